import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { hang, rejection } from '#test'

const ORIGIN = 'https://api.example.com'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

function setup(circuitBreaker, handler = hang) {
  const fetchHandler = vi.fn(handler)
  const client = createClient(recommended({ circuitBreaker })).extend({ fetchHandler })
  let made = 0
  return { client, fetchHandler, call: () => rejection(client(`${ORIGIN}/${made++}`)) }
}

it.each([
  [undefined, 10],
  [{ threshold: undefined, probes: 2 }, 10],
  [{ adaptive: false }, 5],
  [{ threshold: 3 }, 3],
  [{ reset: 5000 }, 5],
  [{ threshold: 3, adaptive: true }, 6],
])('with %j, timeouts a minute apart open the circuit after %i', async (options, count) => {
  const { client, call } = setup(options)
  const states = []
  while (states.length < count) {
    await vi.advanceTimersByTimeAsync(50_000)
    call()
    await vi.advanceTimersByTimeAsync(10_000)
    states.push(client.circuit.state(ORIGIN))
  }
  expect(states.indexOf('open') + 1).toBe(count)
})

it('fails fast after five timeouts of calls that are made one after another', async () => {
  const { call, fetchHandler } = setup()
  for (let count = 0; count < 5; count++) {
    call()
    await vi.advanceTimersByTimeAsync(10_000)
  }
  expect(await call()).toMatchObject({ name: 'CircuitOpenError', retryAfter: 5000 })
  expect(fetchHandler).toHaveBeenCalledTimes(5)
})

it.each([
  ['hangs', hang, 4],
  ['refuses connections', () => Promise.reject(new TypeError('fetch failed')), 12],
])('sends only probes to an origin that %s', async (_name, handler, probes) => {
  const { call, fetchHandler } = setup(undefined, handler)
  async function callFor(seconds) {
    for (let tick = 0; tick < seconds * 4; tick++) {
      call()
      await vi.advanceTimersByTimeAsync(250)
    }
  }
  await callFor(12)
  fetchHandler.mockClear()
  await callFor(60)
  expect(fetchHandler.mock.calls.length).toBeGreaterThan(0)
  expect(fetchHandler.mock.calls.length).toBeLessThanOrEqual(probes)
})
