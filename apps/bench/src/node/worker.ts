// Runs one client, a round at a time, when it is told to.
import { deepStrictEqual } from 'node:assert'
import { inFlight } from '../rounds'
import { CLIENTS, type Get } from './clients'
import { REPLIES } from './replies'

export interface Order {
  baseUrl: string
  path: string
  calls: number
}

export interface Measured {
  /** In microseconds, on all threads. */
  cpu: number
  seconds: number
}

let client: Promise<Get> | undefined
// No two URLs are alike, so no client saves work by sharing a request.
let id = 0

process.on('disconnect', () => process.exit())
process.on('message', async ({ baseUrl, path, calls }: Order) => {
  client ??= CLIENTS[`${process.argv[2]}`]?.(baseUrl)
  const get = (await client) as Get
  if (!id) deepStrictEqual(await get(`${path}/${id++}`), REPLIES[path])
  // While the others had their turns, connections may have closed and the engine dropped compiled code.
  await inFlight(16, Math.max(16, calls / 3), () => get(`${path}/${id++}`))
  const startedAt = performance.now()
  const before = process.cpuUsage()
  await inFlight(16, calls, () => get(`${path}/${id++}`))
  const { user, system } = process.cpuUsage(before)
  process.send?.({ cpu: user + system, seconds: (performance.now() - startedAt) / 1000 })
})
