import { BoundedMap } from '@kit/core/plugin'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { admit, settle, stateOf, waitFor } from '../src/machine'
import { resolvePolicy } from '../src/options'
import { MAX_CIRCUITS, save } from '../src/table'

const policy = resolvePolicy({ threshold: 2, reset: 100 })
const failing = settle(policy, undefined, 'failure', 0, 0)
const open = settle(policy, failing, 'failure', 0, 0)

it('stores nothing for a healthy origin', () => {
  expect(settle(policy, undefined, 'success', 0, 1)).toBeUndefined()
  expect(settle(policy, failing, 'success', 0, 1)).toBeUndefined()
  const recovered = settle(policy, admit(policy, open, 100), 'success', 100, 100)
  expect(settle(policy, recovered, 'success', 600_100, 600_100)).toBeUndefined()
  const table = new Map([['a', failing]])
  save(table, 'a', undefined, 0)
  expect(table.size).toBe(0)
})

it('forgets the oldest circuit that is not open when the table is full', () => {
  const table = new Map([['down', open]])
  for (let n = 0; n < MAX_CIRCUITS; n++) save(table, `${n}`, failing, 0)
  expect(table.size).toBe(MAX_CIRCUITS)
  expect(['down', '0', '1'].map((key) => table.has(key))).toEqual([true, false, true])
})

it('keeps its bound when every circuit is open', () => {
  const table = new BoundedMap(MAX_CIRCUITS)
  for (let n = 0; n <= MAX_CIRCUITS; n++) save(table, `${n}`, open, 0)
  expect(table.size).toBe(MAX_CIRCUITS)
  expect(table.has('0')).toBe(false)
})

it('stays small, keeps its word on waits and can recover, after any history', () => {
  const options = fc.record({
    threshold: fc.integer({ min: 1, max: 3 }),
    probes: fc.integer({ min: 1, max: 3 }),
    failureRate: fc.constantFrom(undefined, 0.5),
  })
  const step = fc.tuple(
    fc.constantFrom('start', 'start', 'success', 'failure', 'unknown'),
    fc.constantFrom(0, 0, 1, 40, 100),
    fc.nat(),
  )
  const history = fc.array(step, { maxLength: 80, size: 'max' })
  const property = fc.property(options, history, (chosen, steps) => {
    const rules = { ...chosen, reset: 100, window: 200 }
    const inFlight = []
    let circuit
    let now = 0
    for (const [action, elapsed, pick] of steps) {
      now += elapsed
      const wait = waitFor(rules, circuit, now)
      expect(wait).toBeLessThanOrEqual(rules.reset)
      expect(waitFor(rules, circuit, now + wait)).toBe(0)
      if (action === 'start' && !wait) {
        circuit = admit(rules, circuit, now)
        inFlight.push(now)
      } else if (action !== 'start' && inFlight.length) {
        const [start] = inFlight.splice(pick % inFlight.length, 1)
        circuit = settle(rules, circuit, action, start, now)
      }
      expect(circuit?.probing?.length ?? 0).toBeLessThanOrEqual(rules.probes)
      expect(circuit?.slices?.length ?? 0).toBeLessThanOrEqual(10)
    }
    // Whatever is still in flight hangs for good.
    now += rules.reset
    for (let probe = 0; probe < rules.probes; probe++) {
      expect(waitFor(rules, circuit, now)).toBe(0)
      circuit = settle(rules, admit(rules, circuit, now), 'success', now, now)
    }
    expect(stateOf(circuit, now)).toBe('closed')
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
