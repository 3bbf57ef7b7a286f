// Times a call that is one of 1,000 against one of 10,000, all started at once on one signal.
import { strictEqual } from 'node:assert'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createClient, type Plugin } from '@kit/core'
import { concurrency } from '@kit/limit'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { printTable } from './markdown'
import { median, ratio, runRounds } from './rounds'

type Call = (url: string, init: RequestInit) => Promise<Response>

const FEW = 1000
const MANY = 10_000
const ROUNDS = 5

let held = Promise.resolve()
let sent = 0

/** Its answers have no body, whose cost would hide the client's. */
async function fetchHandler(): Promise<Response> {
  sent++
  await held
  return new Response(null)
}

const clientWith = (plugins: Plugin[]): Call => createClient({ fetchHandler, plugins })

const CASES: { name: string; call: Call; maxInFlight?: number }[] = [
  { name: 'In flight: the handler alone', call: fetchHandler },
  { name: 'In flight: `retry`, `timeout`', call: clientWith([retry(), timeout(60_000)]) },
  { name: 'Queued: `concurrency`', call: clientWith([concurrency({ max: 10 })]), maxInFlight: 10 },
]

const { signal } = new AbortController()

/** Makes `MANY` calls, in waves of `width` that get no answer until all have started. */
async function inWaves(width: number, call: Call, maxInFlight = width): Promise<void> {
  for (let done = 0; done < MANY; done += width) {
    sent = 0
    held = nextTurn().then(() => strictEqual(sent, maxInFlight))
    const calls = Array.from({ length: width }, async (_, id) => {
      await call(`https://api.example.com/items/${id}`, { signal })
    })
    await Promise.all(calls)
  }
}

const rows = []
for (const { name, call, maxInFlight } of CASES) {
  const times = await runRounds(
    { few: () => inWaves(FEW, call, maxInFlight), many: () => inWaves(MANY, call, maxInFlight) },
    ROUNDS,
  )
  const each = [...times.values()].map((rounds) => (median(rounds) / MANY).toFixed(1))
  rows.push([name, ...each, ratio(times, 'many', 'few').toFixed(2)])
}
printTable(['Calls', 'One of 1,000, µs', 'One of 10,000, µs', 'Ratio'], rows)
