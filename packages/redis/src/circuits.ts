import type { CircuitStore } from '@kit/circuit-breaker'
import { createBacklog } from './backlog'
import { READ, RESET, SWAP } from './circuit-scripts'
import type { Connection } from './connection'
import { circuitKeys, digest } from './keys'
import type { Settings } from './options'
import type { RedisStores } from './shapes'

type Step<State> = (state: State | undefined, now: number) => State | undefined

interface Seen<State> {
  state: State | undefined
  now: number
}

/** Steps that go to Redis together, and what each of them started from. */
interface Batch {
  steps: Step<unknown>[]
  seen: Promise<Seen<unknown>[]>
}

/**
 * The breaker's rules run in the process, and their result is stored only if nobody changed the
 * circuit meanwhile. A process sends one batch of steps for a circuit at a time, so conflicts are
 * between processes and do not grow with the number of calls.
 */
export function circuitStore(
  connection: Connection,
  { prefix, timeout }: Settings,
): RedisStores['circuitBreaker'] {
  const keys = circuitKeys(prefix)
  const resets = createBacklog(connection, (_group, circuits) => [RESET, keys, ...circuits])
  /** Each busy circuit's newest batch. It takes more steps while it is in `waiting`. */
  const newest = new Map<string, Batch>()
  const waiting = new WeakSet<Batch>()

  async function commit(
    circuit: string,
    steps: Step<unknown>[],
    ttl: number,
  ): Promise<Seen<unknown>[]> {
    let reply = await connection.run(READ, keys, circuit)
    const giveUpAt = performance.now() + timeout
    for (;;) {
      const [text = '', now] = (reply as unknown[]).map(String)
      const { seen, result } = applySteps(steps, text, Number(now))
      if (result === text) return seen
      reply = await connection.run(SWAP, keys, circuit, text, result, Math.ceil(ttl))
      if (!reply) return seen
      if (performance.now() > giveUpAt) throw new Error('The circuit keeps changing in Redis')
    }
  }

  function openBatch(circuit: string, ttl: number): Batch {
    const send = async (): Promise<Seen<unknown>[]> => {
      waiting.delete(batch)
      try {
        return await commit(circuit, batch.steps, ttl)
      } finally {
        if (newest.get(circuit) === batch) newest.delete(circuit)
      }
    }
    const ahead: Promise<unknown> = newest.get(circuit)?.seen ?? Promise.resolve()
    const batch: Batch = { steps: [], seen: ahead.then(send, send) }
    newest.set(circuit, batch)
    waiting.add(batch)
    return batch
  }

  return {
    async update<State>(key: string, step: Step<State>, ttl: number): Promise<Seen<State>> {
      const circuit = digest(key)
      let batch = newest.get(circuit)
      if (!batch || !waiting.has(batch)) batch = openBatch(circuit, ttl)
      const place = batch.steps.push(step as Step<unknown>) - 1
      return (await batch.seen)[place] as Seen<State>
    },
    reset(key?: string): Promise<void> {
      resets.add(keys[0], key === undefined ? key : digest(key))
      return resets.flush(keys[0])
    },
  } satisfies CircuitStore
}

/** Runs the steps in turn on a stored state. A damaged one counts as none, and is replaced. */
function applySteps(
  steps: Step<unknown>[],
  text: string,
  now: number,
): { seen: Seen<unknown>[]; result: string } {
  try {
    let state: unknown = text ? JSON.parse(text) : undefined
    const seen = steps.map((step) => {
      const before = { state, now }
      state = step(state, now)
      return before
    })
    return { seen, result: JSON.stringify(state) ?? '' }
  } catch (error) {
    if (!text) throw error
    return applySteps(steps, '', now)
  }
}
