import { rateLimit } from '@kit/limit'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { busiest, ok, repeat, setup, tick, tooMany, useFakeClock } from './support'

useFakeClock()

it('spreads requests evenly by default', async () => {
  const { client, times } = setup([rateLimit({ limit: 4 })], ok)
  repeat(5, () => client('/'))
  await tick(2000)
  expect(times()).toEqual([0, 250, 500, 750, 1000])
})

it('sends a burst at once, and saves up no more than one', async () => {
  const { client, times } = setup([rateLimit({ limit: 10, burst: 3 })], ok)
  repeat(4, () => client('/'))
  await tick(9000)
  repeat(4, () => client('/'))
  await tick(1000)
  expect(times()).toEqual([0, 0, 0, 100, 9000, 9000, 9000, 9100])
})

it('reaches a rate that is finer than timers are', async () => {
  const { client, sent } = setup([rateLimit({ limit: 500, interval: 100 })], ok)
  repeat(600, () => client('/'))
  await tick(100)
  expect(sent.length).toBeGreaterThan(400)
})

it('does not overflow a timer with a wait above 2^31 ms', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const { client, sent } = setup([rateLimit({ limit: 1, interval: 2 ** 32 })], ok)
  repeat(2, () => client('/'))
  await tick(5000)
  expect(sent).toHaveLength(1)
  expect(Math.max(...timers.mock.calls.map(([, delay]) => delay))).toBeLessThan(2 ** 31)
  timers.mockRestore()
})

it('resumes one at a time after a pause', async () => {
  const answer = (number) => (number === 1 ? tooMany('2') : ok())
  const { client, times } = setup([rateLimit({ limit: 10, burst: 5 })], answer)
  await client('/')
  repeat(3, () => client('/'))
  await tick(3000)
  expect(times()).toEqual([0, 2000, 2100, 2200])
})

it('counts every attempt, and not the time in the queue toward a timeout', async () => {
  const plugins = [timeout(50), rateLimit({ limit: 1 }), retry({ delay: 0 })]
  const { client, times } = setup(plugins, (number) => (number < 3 ? tooMany() : ok()))
  const call = client('/')
  await tick(3000)
  expect((await call).status).toBe(200)
  expect(times()).toEqual([0, 1000, 2000])
})

it.each([
  ['limit', fc.constant(undefined)],
  ['limit + burst - 1', fc.integer({ min: 1, max: 30 })],
])('never starts more than %s in a sliding interval', async (_bound, bursts) => {
  const options = fc.record({
    limit: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 99, max: 320 })),
    interval: fc.integer({ min: 1, max: 400 }),
    burst: bursts,
  })
  // Waves of calls, sized and spaced in tenths of the limit and of the interval.
  const wave = fc.record({ size: fc.nat(15), gap: fc.nat(20), cancel: fc.boolean() })
  const waves = fc.array(wave, { minLength: 1, maxLength: 4 })
  const property = fc.asyncProperty(options, waves, async ({ limit, interval, burst }, script) => {
    const { client, times } = setup([rateLimit({ limit, interval, burst })], () => ({}))
    const calls = []
    for (const { size, gap, cancel } of script) {
      const controller = new AbortController()
      repeat(1 + Math.ceil((size * limit) / 10), (index) => {
        const call = client('/', { signal: controller.signal, rateLimit: { priority: index % 3 } })
        calls.push(cancel ? call.catch(() => {}) : call)
      })
      await tick(Math.round((gap * interval) / 10))
      if (cancel) controller.abort()
    }
    await vi.runAllTimersAsync()
    await Promise.all(calls)
    expect(busiest(times(), interval)).toBeLessThanOrEqual(limit + (burst ?? 1) - 1)
  })
  await fc.assert(property, { seed: 1110, numRuns: 50 })
})
