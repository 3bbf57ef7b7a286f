// Runs one client, a round at a time, when it is told to.
import { deepStrictEqual } from 'node:assert'
import { inFlight } from '../rounds'
import { CLIENTS, type Get } from './clients'
import { REPLIES } from './replies'

export interface Order {
  baseUrl: string
  path: string
  calls: number
  /** The calls before the first round, in which the engine compiles the client. */
  warmUp: number
}

export interface Measured {
  /** In microseconds, on all threads. */
  cpu: number
  seconds: number
}

let client: Promise<Get> | undefined
// No two URLs are alike, so no client saves work by sharing a request.
let id = 0
let counted: NodeJS.CpuUsage | undefined

process.on('disconnect', () => process.exit())
process.on('message', async ({ baseUrl, path, calls, warmUp }: Order) => {
  client ??= CLIENTS[`${process.argv[2]}`]?.(baseUrl)
  const get = (await client) as Get
  if (!id) {
    deepStrictEqual(await get(`${path}/${id++}`), REPLIES[path])
    await inFlight(16, warmUp, () => get(`${path}/${id++}`))
  }
  const startedAt = performance.now()
  await inFlight(16, calls, () => get(`${path}/${id++}`))
  const seconds = (performance.now() - startedAt) / 1000
  // Since the end of the last turn, so that a collection that outlasts a turn is counted too.
  const { user, system } = process.cpuUsage(counted)
  counted = process.cpuUsage()
  process.send?.({ cpu: user + system, seconds })
})
