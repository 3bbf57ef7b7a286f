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
