import { getEventListeners } from 'node:events'
import { createClient, KitError, NetworkError } from '@kit/core'
import { hedge, retry } from '@kit/retry'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const pass = (ms) => vi.advanceTimersByTimeAsync(ms)

/** Requests wait in `sent` until the test ends them with a status, a `reset` or a `refusal`. */
function manual(options = {}, plugins = []) {
  const sent = []
  const fetchHandler = (url, { signal }) => {
    const { promise, resolve, reject } = deferred()
    const errors = {
      reset: new TypeError('fetch failed'),
      refusal: new KitError('Refused', { method: 'GET', url }),
    }
    const end = (how, body = `${how}`) => {
      if (errors[how]) reject(errors[how])
      else resolve(new Response(body, { status: how }))
      return pass(0)
    }
    sent.push({ signal, end })
    return promise
  }
  const client = createClient({
    baseUrl: 'https://api.example.com',
    fetchHandler,
    plugins: [hedge({ delay: 100, ...options }), ...plugins],
  })
  return { sent, call: (init) => client('/', init) }
}

it.each([200, 503])('passes on a prompt %i and leaves no timer or listener', async (status) => {
  const { sent, call } = manual()
  const { signal } = new AbortController()
  const response = call({ signal })
  await pass(99)
  await sent[0].end(status)
  expect((await response).status).toBe(status)
  expect(sent).toHaveLength(1)
  expect(vi.getTimerCount()).toBe(0)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

// Each step is the number of a request and how it ends.
it.each([
  ['GET', '1:200', '200'],
  ['GET', '2:200', '200'],
  ['GET', '2:404', '404'],
  ['GET', '1:refusal', 'KitError'],
  ['GET', '1:503 2:200', '200'],
  ['GET', '2:429 1:200', '200'],
  ['GET', '1:reset 2:200', '200'],
  ['GET', '2:refusal 1:200', '200'],
  ['GET', '1:503 2:502', '502'],
  ['GET', '1:503 2:refusal', '503'],
  ['GET', '2:503 1:reset', '503'],
  ['GET', '2:503 1:refusal', 'KitError'],
  ['GET', '1:reset 2:refusal', 'NetworkError'],
  ['GET', '2:refusal 1:reset', 'NetworkError'],
  ['DELETE', '2:404 1:200', '200'],
  ['PUT', '1:409 2:201', '201'],
])('answers a %s whose requests end as %s with %s', async (method, steps, expected) => {
  const { sent, call } = manual()
  const result = call({ method }).then(
    (response) => response.text(),
    (error) => error.name,
  )
  await pass(100)
  const unanswered = new Set(sent)
  for (const [number, how] of steps.split(' ').map((step) => step.split(':'))) {
    unanswered.delete(sent[number - 1])
    await sent[number - 1].end(Number(how) || how)
  }
  expect(await result).toBe(expected)
  for (const { signal } of unanswered) expect(signal.aborted).toBe(true)
})

it.each([
  ['in the same tick', false],
  ['later', true],
])('releases a loser that answers %s', async (_when, isLate) => {
  const { sent, call } = manual()
  const cancel = vi.fn()
  const response = call()
  await pass(100)
  sent[0].end(200)
  if (isLate) await response
  await sent[1].end(200, new ReadableStream({ cancel }))
  expect(await (await response).text()).toBe('200')
  expect(cancel).toHaveBeenCalledOnce()
})

it('drops a bad answer of over 1 MiB', async () => {
  const { sent, call } = manual()
  const error = rejection(call())
  await pass(100)
  await sent[0].end(503, new Uint8Array(2 ** 20 + 1))
  await sent[1].end('reset')
  expect(await error).toBeInstanceOf(NetworkError)
})

it.each([50, 100])('ends every request on an abort after %i ms', async (ms) => {
  const { sent, call } = manual()
  const controller = new AbortController()
  const error = rejection(call({ signal: controller.signal }))
  await pass(ms)
  controller.abort('gone')
  expect(await error).toBe('gone')
  await pass(1000)
  expect(sent.map(({ signal }) => signal.aborted)).toEqual(ms < 100 ? [true] : [true, true])
})

it.each([
  ['a POST', { method: 'POST' }, 1],
  ['a POST with a key', { method: 'POST', headers: { 'idempotency-key': 'k' } }, 2],
  ["a POST with retry's key", { method: 'POST', retry: { idempotencyKey: true } }, 2],
  ['a stream body', { method: 'PUT', body: new ReadableStream() }, 1],
  ['hedge: false', { hedge: false }, 1],
  ['a longer delay', { hedge: { delay: 1001 } }, 1],
])('counts the requests for %s', async (_what, init, count) => {
  const { sent, call } = manual({}, [retry()])
  call(init)
  await pass(1000)
  expect(sent).toHaveLength(count)
})

it('hedges the listed methods, as far as the budget goes', async () => {
  const { sent, call } = manual({ methods: ['post'], budget: { ratio: 0.2, perSecond: 0 } })
  const onHedge = vi.fn()
  for (let count = 0; count < 10; count++) call({ method: 'POST', hooks: { onHedge } })
  await pass(100)
  expect(sent).toHaveLength(12)
  expect(onHedge.mock.calls.map(([, event]) => event)).toEqual([{ attempt: 2 }, { attempt: 2 }])
})

it('does not wait for a slow hook when the first request answers', async () => {
  const { sent, call } = manual()
  const response = call({ hooks: { onHedge: hang } })
  await pass(100)
  await sent[0].end(200)
  expect((await response).status).toBe(200)
})

it('fails the call and ends its request when the hook throws', async () => {
  const { sent, call } = manual()
  const error = rejection(call({ hooks: { onHedge: () => Promise.reject('broken') } }))
  await pass(100)
  expect(await error).toBe('broken')
  expect(sent.map(({ signal }) => signal.aborted)).toEqual([true])
})

it('names a bad option', async () => {
  expect(() => hedge({ delay: 2 ** 31 })).toThrow('hedge.delay')
  expect(() => hedge({ methods: 'GET' })).toThrow('hedge.methods')
  expect(() => hedge({ budget: { ratio: -1 } })).toThrow('hedge.budget.ratio')
  await expect(manual().call({ hedge: { delay: -1 } })).rejects.toThrow('hedge.delay')
})
