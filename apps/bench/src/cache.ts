// Times a cache hit, with its JSON read, against one through undici's cache interceptor.
import { deepStrictEqual, strictEqual } from 'node:assert'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { Agent, interceptors, fetch as undiciFetch } from 'undici'
import { printTable } from './markdown'
import { inFlight, median, ratio, runRounds } from './rounds'

const CALLS = 1000
const ROUNDS = 15
const UNDICI = "undici's `fetch` and cache interceptor"

const data = Array.from({ length: 20 }, (_, id) => ({ id, name: `Item ${id}`, active: true }))
const json = JSON.stringify(data)
const headers = { 'content-type': 'application/json', 'cache-control': 'max-age=3600' }
let served = 0
const server = createServer((_, response) => {
  served++
  response.writeHead(200, headers).end(json)
}).listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/items?page=1`

const dispatcher = new Agent().compose(interceptors.cache())
const client = createClient({ plugins: [cache()] })
const calls: Record<string, () => Promise<{ json(): Promise<unknown> }>> = {
  [UNDICI]: () => undiciFetch(url, { dispatcher }),
  "Node's `fetch` and that interceptor": () => fetch(url, { dispatcher } as RequestInit),
  '`cache()`': () => client(url),
  'Floor: `new Response` alone': async () => new Response(json, { headers }),
}

for (const call of Object.values(calls)) deepStrictEqual(await (await call()).json(), data)
const misses = served
const times = await runRounds(
  Object.fromEntries(
    Object.entries(calls).map(([name, call]) => [
      name,
      () => inFlight(16, CALLS, async () => (await call()).json()),
    ]),
  ),
  ROUNDS,
)
strictEqual(served, misses, 'Every timed call must be a hit')
server.close()
await dispatcher.close()

printTable(
  ['A hit through', 'CPU, µs', 'Speed over undici'],
  [...times].map(([name, rounds]) => [
    name,
    median(rounds) / CALLS,
    ratio(times, UNDICI, name).toFixed(2),
  ]),
)
