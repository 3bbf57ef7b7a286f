// CPU for each JSON call, as a multiple of bare fetch's, with 16 calls in flight.
import { deepStrictEqual } from 'node:assert'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createClients, type GetUser } from './clients'
import { printTable } from './markdown'
import { inFlight, median, ratio, runRounds } from './rounds'
import { USER } from './user'

const ROUNDS = 21

async function measure(
  clients: Record<string, GetUser>,
  calls: number,
): Promise<Map<string, string>> {
  // No two URLs are alike, so no client saves work by sharing a request.
  let id = 0
  for (const getUser of Object.values(clients)) deepStrictEqual(await getUser(id++), USER)
  const runs = Object.entries(clients).map(([name, getUser]) => [
    name,
    () => inFlight(16, calls, () => getUser(id++)),
  ])
  const times = await runRounds(Object.fromEntries(runs), ROUNDS)
  return new Map(
    [...times].map(([name, own]) => [
      name,
      `${ratio(times, name, 'bare fetch').toFixed(2)} (${(median(own) / calls).toFixed(0)} µs)`,
    ]),
  )
}

const nativeFetch = fetch
const body = JSON.stringify(USER)
globalThis.fetch = async () =>
  new Response(body, { headers: { 'content-type': 'application/json' } })
const inMemory = await measure(createClients('http://127.0.0.1', false), 1500)
globalThis.fetch = nativeFetch

const server = fork(new URL('user-server.ts', import.meta.url))
const [{ port }] = await once(server, 'message')
const loopback = await measure(createClients(`http://127.0.0.1:${port}`, true), 400)
server.disconnect()

printTable(
  ['Client', 'In-memory handler', 'Loopback server'],
  [...loopback].map(([name, cell]) => [name, inMemory.get(name) ?? '', cell]),
)
