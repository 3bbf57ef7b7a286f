// Weighs the heap during a million calls that share one signal and go to 10,000 origins.
import { ok } from 'node:assert'
import { getEventListeners } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createClient } from '@kit/core'
import { concurrency } from '@kit/limit'
import { recommended } from '@kit/preset'
import { printTable } from './markdown'
import { inFlight } from './rounds'

const CALLS = 1_000_000
const STEP = 200_000
const ORIGINS = 10_000
/** A prime, so that the failures visit every origin, and each gives the breaker something to keep. */
const FAIL_EVERY = 101
/** Only some calls go through `deadline` and `dedupe`, which would make the run far longer. */
const WHOLE_STACK_EVERY = 11

const { signal } = new AbortController()
let made = 0
let sent = 0

const client = createClient({
  plugins: [...recommended({ retry: { delay: 0 } }).plugins, concurrency()],
  // A body would take most of the time. Reading an empty one still links it to the signal.
  fetchHandler: async () => new Response(null, { status: ++sent % FAIL_EVERY ? 200 : 503 }),
})

async function call(): Promise<void> {
  const id = made++
  // A real call lets timers run, which a handler in memory never would.
  if (id % 100 === 0) await nextTurn()
  const skipped = id % WHOLE_STACK_EVERY ? ({ deadline: false, dedupe: false } as const) : {}
  const url = `https://host-${id % ORIGINS}.example.com/${id}`
  const response = await client(url, { signal, ...skipped })
  await response.text()
}

async function weigh(): Promise<(string | number)[]> {
  ok(globalThis.gc, 'This section needs --expose-gc')
  await nextTurn()
  globalThis.gc()
  const megabytes = process.memoryUsage().heapUsed / 1e6
  return [made, megabytes.toFixed(2), getEventListeners(signal, 'abort').length]
}

await inFlight(16, ORIGINS, call)
const rows = [await weigh()]
while (made < CALLS) {
  await inFlight(16, STEP - (made % STEP), call)
  rows.push(await weigh())
}
printTable(['Calls made', 'Heap after collection, MB', 'Listeners on the signal'], rows)
