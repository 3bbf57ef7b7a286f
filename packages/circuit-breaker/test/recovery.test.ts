import { CircuitOpenError } from '@kit/circuit-breaker'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { hang, rejection } from '#test'
import { ORIGIN, setup } from './upstream'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

async function halfOpen(options) {
  const breaker = setup({ threshold: 1, reset: 1000, ...options })
  await breaker.send(500)
  vi.advanceTimersByTime(1000)
  return breaker
}

it('closes when the probe succeeds', async () => {
  const { send, state, onCircuitClose } = await halfOpen()
  expect(state()).toBe('half-open')
  await send(200, 200)
  expect(state()).toBe('closed')
  expect(onCircuitClose.mock.calls).toEqual([[expect.anything(), { key: ORIGIN }]])
})

it('opens for a whole new cool-down when the probe fails', async () => {
  const { client, hold, onCircuitOpen } = await halfOpen()
  const probe = hold()
  vi.advanceTimersByTime(400)
  await probe.answer(503)
  expect((await rejection(client('/200'))).retryAfter).toBe(1000)
  expect(onCircuitOpen).toHaveBeenCalledTimes(2)
})

it('sends only as many calls as `probes`, and needs them all to succeed', async () => {
  const { client, hold, state, onCircuitOpen } = await halfOpen({ probes: 2 })
  const [first, second] = [hold(), hold()]
  await first.answer(200)
  expect(state()).toBe('half-open')
  await expect(client('/200')).rejects.toThrow(CircuitOpenError)
  await second.answer(200)
  expect(state()).toBe('closed')
  expect(onCircuitOpen).toHaveBeenCalledTimes(1)
})

it('ignores a probe from a round that has failed', async () => {
  const { hold, send, state } = await halfOpen({ probes: 2 })
  const late = hold()
  await send(500)
  vi.advanceTimersByTime(1000)
  await send(200)
  await late.answer(200)
  expect(state()).toBe('half-open')
})

it('gives the place of a probe that hangs to another after `reset`', async () => {
  const { client, hold, send, state } = await halfOpen()
  const hung = hold()
  vi.advanceTimersByTime(999)
  expect((await rejection(client('/200'))).retryAfter).toBe(1)
  vi.advanceTimersByTime(1)
  await send(200)
  await hung.answer(500)
  expect(state()).toBe('closed')
})

it('keeps the new probe in place when the one that it replaced is aborted', async () => {
  const { client, hold } = await halfOpen()
  const controller = new AbortController()
  const hung = hold({ signal: controller.signal })
  vi.advanceTimersByTime(1000)
  hold()
  controller.abort()
  await rejection(hung.call)
  await vi.advanceTimersByTimeAsync(0)
  await expect(client('/200')).rejects.toThrow(CircuitOpenError)
})

it('recovers when the upstream is slower than `reset`', async () => {
  const { hold, state } = await halfOpen()
  const slow = hold()
  vi.advanceTimersByTime(1500)
  hold()
  await slow.answer(200)
  expect(state()).toBe('closed')
})

it('frees the place of a probe whose `isFailure` throws, or is aborted', async () => {
  const isFailure = vi.fn()
  const { client, send, state } = await halfOpen({ isFailure })
  isFailure.mockRejectedValueOnce(new Error('bug'))
  await expect(client('/200')).rejects.toThrow('bug')
  const controller = new AbortController()
  isFailure.mockImplementationOnce(() => {
    controller.abort('stop')
    return hang()
  })
  expect(await rejection(client('/200', { signal: controller.signal }))).toBe('stop')
  await vi.advanceTimersByTimeAsync(0)
  await send(200)
  expect(state()).toBe('closed')
})

it.each([200, 500])('ignores a %i of a call that began before it opened', async (status) => {
  const { client, hold, send, state, onCircuitOpen } = setup({ threshold: 1, reset: 1000 })
  const [whileOpen, whileHalfOpen, afterRecovery] = [hold(), hold(), hold()]
  await send(500)
  vi.advanceTimersByTime(600)
  await whileOpen.answer(status)
  expect((await rejection(client('/200'))).retryAfter).toBe(400)
  vi.advanceTimersByTime(400)
  await whileHalfOpen.answer(status)
  expect(state()).toBe('half-open')
  await send(200, 200)
  await afterRecovery.answer(status)
  expect(state()).toBe('closed')
  expect(onCircuitOpen).toHaveBeenCalledTimes(1)
})

it('is not moved by a change of the wall clock', async () => {
  const { client, send } = setup({ threshold: 1 })
  await send(500)
  vi.setSystemTime(Date.now() + 3_600_000)
  expect((await rejection(client('/200'))).retryAt).toBe(Date.now() + 30_000)
})
