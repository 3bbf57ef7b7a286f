import { getEventListeners } from 'node:events'
import { createClient } from '@kit/core'
import { mockFetch } from '@kit/testing'
import { TimeoutError, timeout } from '@kit/timeout'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { hang, rejection } from '#test'

const reason = new Error('left the page')
let controller
let signal

beforeEach(() => {
  vi.useFakeTimers()
  controller = new AbortController()
  signal = controller.signal
})
afterEach(() => vi.useRealTimers())

it('answers after the delay and not before', async () => {
  const answered = vi.fn()
  mockFetch({ '*': { delay: 100 } })('/').then(answered)
  await vi.advanceTimersByTimeAsync(99)
  expect(answered).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  expect(answered).toHaveBeenCalledOnce()
})

it('neither records nor answers a call that is already aborted', async () => {
  const mock = mockFetch({ '*': 200 })
  controller.abort(reason)
  await expect(mock('/', { signal })).rejects.toBe(reason)
  expect(mock.calls).toEqual([])
})

it.each([
  ['a delay', { delay: 1000 }],
  ['an endless delay', { delay: Infinity }],
  ['a function that hangs', hang],
])("ends %s with the signal's reason and leaves nothing", async (_name, reply) => {
  const mock = mockFetch({ '*': reply })
  const calls = Array.from({ length: 20 }, () => rejection(mock('/', { signal })))
  await vi.advanceTimersByTimeAsync(10)
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  controller.abort(reason)
  for (const error of await Promise.all(calls)) expect(error).toBe(reason)
  expect(vi.getTimerCount()).toBe(0)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

it('aborts a body that is being read, and cancels its source', async () => {
  const cancel = vi.fn()
  const mock = mockFetch({ '*': () => ({ body: new ReadableStream({ cancel }) }) })
  const reading = rejection((await mock('/', { signal })).text())
  controller.abort(reason)
  expect(await reading).toBe(reason)
  expect(cancel).toHaveBeenCalledOnce()
})

it('cancels an upload on abort', async () => {
  const cancel = vi.fn()
  const body = new ReadableStream({ cancel })
  const call = mockFetch({ '*': 200 })('/', { method: 'POST', body, signal })
  controller.abort(reason)
  await expect(call).rejects.toBe(reason)
  await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce())
})

it('leaves no listener, whether or not the body is read', async () => {
  const mock = mockFetch({ '*': { body: 'a' } })
  await mock('/', { signal })
  await (await mock('/', { signal })).text()
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

it("lets a client's timeout end a route that never answers", async () => {
  const fetchHandler = mockFetch({ '*': { delay: Infinity } })
  const call = rejection(createClient({ fetchHandler, plugins: [timeout(50)] })('/'))
  await vi.advanceTimersByTimeAsync(50)
  expect(await call).toBeInstanceOf(TimeoutError)
  expect(fetchHandler.calls[0].signal.aborted).toBe(true)
})
