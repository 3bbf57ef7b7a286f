import { expect, it } from 'vitest'
import { figuresOf } from '../src/figures'
import { simulate } from '../src/fleet'
import { POLICIES } from '../src/policies'

const measure = async (fault, policy, scenario = {}) =>
  figuresOf(await simulate({ fault, rate: 0.02, ...scenario }, POLICIES[policy]))

it('repeats a run exactly from its seed', async () => {
  const run = (seed) =>
    simulate({ fault: 'flaky', rate: 0.02, seconds: 10, seed }, POLICIES['plain retries'])
  const first = await run(1)
  expect(await run(1)).toEqual(first)
  expect(await run(2)).not.toEqual(first)
})

it('comes out of a stall with recommended(), and not with plain retries', async () => {
  const none = await measure('stall', 'no retries')
  const plain = await measure('stall', 'plain retries')
  const preset = await measure('stall', 'recommended()')
  expect([none.load, none.peak]).toEqual([1, 1])
  expect(plain.recovery).toBe(Infinity)
  expect(plain.load).toBeGreaterThan(3)
  expect(preset.recovery).toBeLessThanOrEqual(none.recovery + 5)
  expect(preset.served).toBeGreaterThan(none.served - 0.01)
  expect(preset.peak).toBeLessThanOrEqual(1.25)
})

it('recovers from 503s at once, with at most 1.25 times the load over the run', async () => {
  const { recovery, load, peak } = await measure('down', 'recommended()')
  expect(recovery).toBeLessThanOrEqual(5)
  expect(load).toBeLessThanOrEqual(1.25)
  expect(peak).toBeLessThan(2.2)
})

it('still hides nearly all scattered failures', async () => {
  expect((await measure('flaky', 'no retries')).served).toBeLessThan(0.96)
  expect((await measure('flaky', 'recommended()')).served).toBeGreaterThan(0.99)
})

it('cuts a slow tail with hedge for a little more load', async () => {
  const without = await measure('tail', 'recommended()', { rate: 0.05, seconds: 60 })
  const hedged = await measure('tail', 'recommended() + hedge', { rate: 0.05, seconds: 60 })
  expect(hedged.p99).toBeLessThan(without.p99 / 3)
  expect(hedged.load).toBeLessThan(1.15)
})

it('recovers from a stall within 5 s of no retries, when clients call often enough to trip', async () => {
  const none = await measure('stall', 'no retries', { rate: 0.05 })
  const preset = await measure('stall', 'recommended()', { rate: 0.05 })
  expect(none.recovery).toBeLessThan(Infinity)
  expect(preset.recovery).toBeLessThanOrEqual(none.recovery + 5)
  expect(preset.served).toBeGreaterThan(none.served - 0.005)
  expect(preset.load).toBeLessThanOrEqual(1)
})

it('recovers within 5 s from a stall that overflows a short queue', async () => {
  const scenario = { rate: 0.05, queueSeconds: 5 }
  const { recovery, load } = await measure('stall', 'recommended()', scenario)
  expect(recovery).toBeLessThanOrEqual(5)
  expect(load).toBeLessThan(1.2)
})

it.each(['host refuses', 'host hangs'])(
  'serves 99 calls in 100 with failover: %s',
  async (fault) => {
    const served = async (policy) => (await measure(fault, policy, { seconds: 40 })).served
    expect(await served('recommended()')).toBeLessThan(0.5)
    expect(await served('recommended() + failover')).toBeGreaterThanOrEqual(0.99)
    expect(await served('recommended() + failover by load')).toBeGreaterThanOrEqual(0.99)
  },
)
