import { getEventListeners } from 'node:events'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { hang, rejection } from '#test'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const after = (ms, body) => () =>
  new Promise((resolve) => setTimeout(resolve, ms, new Response(body)))

/** Runs the clock until `promise` rejects. */
async function failure(promise) {
  const start = Date.now()
  const outcome = rejection(promise).then((error) => ({ error, at: Date.now() - start }))
  await vi.runAllTimersAsync()
  return outcome
}

it('gives each attempt a fresh timeout, on a handler that ignores its signal', async () => {
  const plugins = [timeout(100), retry({ retries: 2, delay: 10, backoff: 1, jitter: 0 })]
  const { error, at } = await failure(createClient({ fetchHandler: hang, plugins })('/x'))
  expect([error.attempts, error.cause.kind, at]).toEqual([3, 'attempt', 320])
})

it('ends the whole call at the deadline, backoff included', async () => {
  const fetchHandler = vi.fn(hang)
  const plugins = [timeout(100), retry({ delay: 1000 }), deadline(250)]
  const { error, at } = await failure(createClient({ fetchHandler, plugins })('/x'))
  expect([error.kind, at]).toEqual(['deadline', 250])
  expect(fetchHandler).toHaveBeenCalledOnce()
})

it.each([
  ['the body', (response) => response.text()],
  ["a clone's body", (response) => response.clone().text()],
])('shares one limit between the headers and %s', async (_what, read) => {
  const client = createClient({
    fetchHandler: after(70, new ReadableStream()),
    plugins: [timeout(100)],
  })
  expect((await failure(client('/x').then(read))).at).toBe(100)
})

it('lets a caller come back late to a body', async () => {
  const response = await createClient({
    fetchHandler: async () => new Response('kept'),
    plugins: [timeout(100)],
  })('/x')
  expect(vi.getTimerCount()).toBe(0)
  vi.advanceTimersByTime(5000)
  expect(await response.text()).toBe('kept')
  expect(vi.getTimerCount()).toBe(0)
})

it("returns the handler's own response", async () => {
  const response = new Response()
  expect(
    await createClient({ fetchHandler: async () => response, plugins: [timeout(100)] })('/x'),
  ).toBe(response)
})

it('releases a response that comes too late', async () => {
  const cancel = vi.fn()
  await failure(
    createClient({
      fetchHandler: after(200, new ReadableStream({ cancel })),
      plugins: [timeout(100)],
    })('/x'),
  )
  expect(cancel).toHaveBeenCalledOnce()
})

it('takes a limit from the call', async () => {
  const client = createClient({ fetchHandler: after(500), plugins: [timeout(100)] })
  expect((await failure(client('/x', { timeout: 300 }))).at).toBe(300)
  const [response] = await Promise.all([client('/x', { timeout: false }), vi.runAllTimersAsync()])
  expect(response.status).toBe(200)
})

it('reports the timeout even when onTimeout throws', async () => {
  const hooks = { onTimeout: () => Promise.reject(new Error('mine')) }
  const { error } = await failure(
    createClient({ fetchHandler: hang, hooks, plugins: [timeout(1)] })('/x'),
  )
  expect(error.message).toBe('Timed out (attempt, 1 ms): GET /x')
})

it('leaves no listener or timer after 100,000 calls on one signal', {
  timeout: 120_000,
}, async () => {
  const { signal } = new AbortController()
  const client = createClient({ fetchHandler: async () => new Response(), plugins: [timeout(100)] })
  for (let count = 0; count < 100_000; count++) await client('/x', { signal })
  expect(getEventListeners(signal, 'abort')).toEqual([])
  expect(vi.getTimerCount()).toBe(0)
})

it.each([0, -1, Number.NaN, 2 ** 31, '5', undefined])('refuses a limit of %o', (ms) => {
  expect(() => timeout(ms)).toThrow(/^timeout must be a number/)
  expect(() => deadline(ms)).toThrow(/^deadline must be a number/)
})

it("refuses a bad idle time, and a call's bad limit", async () => {
  expect(() => timeout(1, { idle: 0 })).toThrow(/^timeout\.idle/)
  await expect(createClient({ plugins: [timeout(1)] })('/x', { timeout: 2 ** 31 })).rejects.toThrow(
    RangeError,
  )
})
