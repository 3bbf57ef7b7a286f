import { createClient } from '@kit/core'
import { chaos, mockFetch } from '@kit/testing'
import { afterEach, expect, it, vi } from 'vitest'
import { rejection } from '#test'

afterEach(() => vi.useRealTimers())

const clientWith = (options, fetchHandler = mockFetch({ '*': 200 })) =>
  createClient({ fetchHandler, plugins: [chaos(options)] })

function outcomes(count, options) {
  const client = clientWith({ statusRate: 0.3, statuses: [500, 503], resetRate: 0.1, ...options })
  const outcome = () =>
    client('/').then(
      ({ status }) => status,
      ({ name }) => name,
    )
  return Promise.all(Array.from({ length: count }, outcome))
}

it('gives the same faults for the same seed, whatever the latency', async () => {
  const first = await outcomes(50, { seed: 7 })
  expect(await outcomes(50, { seed: 7, latency: [0, 10] })).toEqual(first)
  expect(await outcomes(50, { seed: 8 })).not.toEqual(first)
})

it('injects faults at the given rates', async () => {
  const seen = await outcomes(2000)
  const rates = { 200: 0.6, 500: 0.15, 503: 0.15, NetworkError: 0.1 }
  for (const [kind, rate] of Object.entries(rates)) {
    const share = seen.filter((outcome) => `${outcome}` === kind).length / seen.length
    expect(Math.abs(share - rate)).toBeLessThan(0.03)
  }
})

it("returns the handler's own response by default and when turned off", async () => {
  const response = new Response()
  const handler = async () => response
  expect(await clientWith(undefined, handler)('/')).toBe(response)
  expect(await clientWith({ resetRate: 1 }, handler)('/', { chaos: false })).toBe(response)
})

it('spreads latency over its range', async () => {
  vi.useFakeTimers()
  const mock = mockFetch({ '*': 200 })
  const client = clientWith({ latency: [100, 200] }, mock)
  for (let call = 0; call < 40; call++) client('/')
  await vi.advanceTimersByTimeAsync(99)
  expect(mock.calls).toHaveLength(0)
  await vi.advanceTimersByTimeAsync(51)
  expect(mock.calls.length).toBeGreaterThan(10)
  expect(mock.calls.length).toBeLessThan(30)
  await vi.advanceTimersByTimeAsync(50)
  expect(mock.calls).toHaveLength(40)
})

it("ends latency with the signal's reason and clears its timer", async () => {
  vi.useFakeTimers()
  const controller = new AbortController()
  const call = rejection(clientWith({ latency: 1000 })('/', { signal: controller.signal }))
  expect(vi.getTimerCount()).toBe(1)
  controller.abort('enough')
  expect(await call).toBe('enough')
  expect(vi.getTimerCount()).toBe(0)
})

it.each([
  [{ seed: 0.5 }, 'seed'],
  [{ latency: 2 ** 31 }, 'latency'],
  [{ latency: [5, 1] }, 'latency'],
  [{ statusRate: 20 }, 'statusRate'],
  [{ resetRate: -1 }, 'resetRate'],
  [{ stallRate: Number.NaN }, 'stallRate'],
  [{ resetRate: 0.6, stallRate: 0.6 }, 'add up to 1'],
  [{ statuses: [] }, 'statuses'],
  [{ statuses: [42] }, 'statuses'],
])('refuses %o', (options, message) => {
  expect(() => chaos(options)).toThrow(message)
})

it('accepts rates that pass 1 only by rounding, and sits just inside progress', () => {
  const plugin = chaos({ statusRate: 0.33, resetRate: 0.56, stallRate: 0.11 })
  expect(plugin).toMatchObject({ name: 'chaos', order: 1410 })
})
