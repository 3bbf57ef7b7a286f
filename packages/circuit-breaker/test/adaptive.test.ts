import { circuitBreaker } from '@kit/circuit-breaker'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { settle, stateOf, waitFor } from '../src/machine'
import { resolvePolicy } from '../src/options'
import { setup } from './upstream'

const OPTIONS = { threshold: 3, reset: 1000, adaptive: true }
const adaptive = resolvePolicy(OPTIONS)
const plain = resolvePolicy({ ...OPTIONS, adaptive: false })

/** How many failures open a circuit, when one begins `every` so often and each `takes` so long. */
function failuresToOpen(policy, { every, takes }) {
  let circuit
  for (let count = 1; count <= 20; count++) {
    const start = count * every
    circuit = settle(policy, circuit, 'failure', start, start + takes)
    if (circuit.tripped) return count
    expect(circuit.failures?.length ?? 0).toBeLessThanOrEqual(policy.threshold)
  }
}

it.each([
  ['quick, however far apart', { every: 60_000, takes: 999 }, 3],
  ['slow, and one for each `reset`', { every: 1000, takes: 2000 }, 3],
  ['slow, and each right after the last', { every: 2000, takes: 2000 }, 3],
  ['slow, with short pauses between them', { every: 2999, takes: 2000 }, 3],
  ['slow, with long pauses between them', { every: 3000, takes: 2000 }, 6],
  ['slow and overlapping, but rare', { every: 1001, takes: 2000 }, 6],
])('with failures that are %s (%j), opens after %i', (_name, pace, count) => {
  expect(failuresToOpen(adaptive, pace)).toBe(count)
  expect(failuresToOpen(plain, pace)).toBe(3)
})

it('opens as soon as the latest failures are frequent, whatever came before them', () => {
  const states = []
  let circuit
  for (const start of [0, 10_000, 20_000, 20_100, 20_200]) {
    circuit = settle(adaptive, circuit, 'failure', start, start + 2000)
    states.push(stateOf(circuit, start + 2000))
  }
  expect(states).toEqual(['closed', 'closed', 'closed', 'closed', 'open'])
})

it('forgets the failures at a success', () => {
  const recovered = { tripped: false, since: 1, streak: 0, slices: [] }
  const failing = settle(adaptive, recovered, 'failure', 10, 20)
  expect(settle(adaptive, failing, 'success', 30, 40)).toEqual(recovered)
})

describe('a probe', () => {
  beforeEach(() => vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())

  it.each([
    [0, 100],
    [400, 400],
    [1500, 1500],
    [60_000, 2000],
  ])('after a failure that took %i ms keeps other calls out for %i ms', async (took, held) => {
    const { client, hold, send, state } = setup({ ...OPTIONS, threshold: 1 })
    const failure = hold()
    await vi.advanceTimersByTimeAsync(took)
    await failure.answer(503)
    expect((await rejection(client('/200'))).retryAfter).toBe(1000)
    await vi.advanceTimersByTimeAsync(1000)
    hold()
    await vi.advanceTimersByTimeAsync(held - 1)
    expect((await rejection(client('/200'))).retryAfter).toBe(1)
    await vi.advanceTimersByTimeAsync(1)
    await send(200)
    expect(state()).toBe('closed')
  })
})

describe('in a store that is shared with breakers that are not adaptive', () => {
  const probed = { tripped: true, until: 0, probing: [0], passed: 0 }

  it('goes on from their circuits', () => {
    const failing = { tripped: false, since: 0, streak: 2, slices: [] }
    expect(settle(adaptive, failing, 'failure', 0, 2000).tripped).toBe(true)
    expect(waitFor(adaptive, probed, 0)).toBe(1000)
  })

  it('leaves them circuits that mean what they always did', () => {
    const first = settle(adaptive, undefined, 'failure', 0, 2000)
    const second = settle(adaptive, first, 'failure', 10_000, 12_000)
    const opened = settle(plain, second, 'failure', 20_000, 22_000)
    expect(opened).toEqual({ tripped: true, until: 23_000, probing: [], passed: 0 })
    expect(waitFor(plain, { ...probed, probeTime: 100 }, 0)).toBe(1000)
  })
})

it('refuses an `adaptive` that is not a boolean', () => {
  expect(() => circuitBreaker({ adaptive: 'false' })).toThrow('adaptive must be a boolean')
})
