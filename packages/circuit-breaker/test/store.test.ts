import { CircuitOpenError, circuitBreaker } from '@kit/circuit-breaker'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { deferred, rejection } from '#test'
import { ORIGIN, setup } from './upstream'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Two clients on one store, whose clock is far from theirs. `store.gate` delays or fails it. */
function fleet(options) {
  const states = new Map()
  const store = {
    gate: () => {},
    async update(key, step) {
      await store.gate()
      const state = states.get(key) && JSON.parse(states.get(key))
      const now = performance.now() + 5e12
      states.set(key, JSON.stringify(step(state, now)))
      return { state, now }
    },
    async reset(key) {
      await store.gate()
      if (key === undefined) states.clear()
      else states.delete(key)
    },
  }
  const join = () => setup({ threshold: 2, reset: 1000, store, ...options })
  return { store, one: join(), other: join() }
}

const down = () => Promise.reject(new Error('The store is down'))

it('adds up failures, and raises the hook only where the circuit opened', async () => {
  const { one, other } = fleet()
  await one.send(500)
  await other.send(500)
  vi.advanceTimersByTime(400)
  expect(await rejection(one.send(200))).toMatchObject({ retryAfter: 600, key: ORIGIN })
  expect(one.client.circuit.tripped()).toEqual([
    { key: ORIGIN, state: 'open', retryAt: Date.now() + 600 },
  ])
  expect(one.onCircuitOpen).not.toHaveBeenCalled()
  expect(other.onCircuitOpen).toHaveBeenCalledOnce()
})

it('measures a failure rate over all clients', async () => {
  const { one, other } = fleet({ threshold: 4, failureRate: 0.5 })
  await one.send(200, 200, 500)
  await other.send(500)
  expect(other.state()).toBe('open')
})

it('lets one probe through, whose success closes the circuit for all', async () => {
  const { one, other } = fleet()
  await one.send(500, 500)
  vi.advanceTimersByTime(1000)
  const probe = other.hold()
  await expect(one.send(200)).rejects.toThrow(CircuitOpenError)
  await probe.answer(200)
  await one.send(200)
  expect(other.onCircuitClose).toHaveBeenCalledOnce()
})

it('aborts a wait for the store at once, and frees the place that it is then given', async () => {
  const { store, one, other } = fleet()
  await one.send(500, 500)
  vi.advanceTimersByTime(1000)
  const slow = deferred()
  store.gate = () => slow.promise
  const controller = new AbortController()
  const call = one.client('/200', { signal: controller.signal })
  await vi.advanceTimersByTimeAsync(0)
  controller.abort('gone')
  expect(await rejection(call)).toBe('gone')
  slow.resolve()
  await vi.advanceTimersByTimeAsync(0)
  await other.send(200)
  expect(other.state()).toBe('closed')
})

it('records the verdict of a call that is aborted while the store is told', async () => {
  const { store, one, other } = fleet({ threshold: 1 })
  const controller = new AbortController()
  const { answer } = one.hold({ signal: controller.signal })
  await vi.advanceTimersByTimeAsync(0)
  const slow = deferred()
  store.gate = () => slow.promise
  const call = answer(500)
  await vi.advanceTimersByTimeAsync(0)
  controller.abort('gone')
  expect(await rejection(call)).toBe('gone')
  slow.resolve()
  await expect(other.send(200)).rejects.toThrow(CircuitOpenError)
})

it('goes on from the state that it saw last while the store fails', async () => {
  const { store, one } = fleet()
  await one.send(500, 500)
  store.gate = down
  vi.advanceTimersByTime(999)
  expect(await rejection(one.send(200))).toMatchObject({ retryAfter: 1 })
  vi.advanceTimersByTime(1)
  await one.send(200, 500, 500)
  expect(one.state()).toBe('open')
  await one.client.circuit.reset()
  expect(one.state()).toBe('closed')
})

it.each([[`${ORIGIN}/users`], [undefined]])('resets %s for all clients', async (key) => {
  const { one, other } = fleet()
  await one.send(500, 500)
  await other.client.circuit.reset(key)
  await one.send(200)
  expect(one.state()).toBe('closed')
})

it('fails the call whose hook throws', async () => {
  const { one } = fleet({ threshold: 1 })
  one.onCircuitOpen.mockRejectedValue(new Error('From the hook'))
  await expect(one.send(500)).rejects.toThrow('From the hook')
  expect(one.state()).toBe('open')
})

it.each([null, {}, 'redis'])('refuses %o as a store', (store) => {
  expect(() => circuitBreaker({ store })).toThrow('store must be a CircuitStore')
})
