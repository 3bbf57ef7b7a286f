import { getEventListeners } from 'node:events'
import { createApi, reconnect } from '@kit/api'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, NetworkError } from '@kit/core'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'
import { collect, feedOf, SSE } from './support/feeds'

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(Math, 'random').mockReturnValue(0)
})
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const url = 'http://127.0.0.1:1'
const EVENT = 'data: a\n\n'

/** Plays the replies and then a 204. Gives the times between requests, and the error if any. */
async function play(replies, options = {}, settings = {}) {
  const times = []
  const fetchHandler = async () => {
    const reply = replies[times.push(Date.now()) - 1] ?? 204
    if (typeof reply === 'function') return reply()
    if (typeof reply === 'number') return new Response(null, { status: reply })
    return new Response(reply, { headers: SSE })
  }
  const feed = feedOf({ url }, { fetchHandler, ...settings }, { delay: undefined, ...options })
  const ended = collect(feed).then(
    () => undefined,
    (error) => error,
  )
  await vi.runAllTimersAsync()
  return { error: await ended, gaps: times.slice(1).map((time, index) => time - times[index]) }
}

it('backs off, and starts over after a connection with an event', async () => {
  const { gaps } = await play([...Array(7).fill(503), EVENT, 503, 503])
  expect(gaps).toEqual([1000, 2000, 4000, 8000, 16_000, 20_000, 20_000, 1000, 1000, 2000])
})

it('adds jitter, within maxDelay', async () => {
  Math.random.mockReturnValue(0.999_999)
  const { gaps } = await play([503, 503, 503, 'retry: 9000\n\n'], { maxDelay: 4000 })
  expect(gaps).toEqual([1500, 3000, 4000, 11_000])
})

it("obeys the server's retry from then on, unless it is malformed or half-received", async () => {
  const { gaps } = await play([`retry: 300\n${EVENT}`, `retry: 1.5\n${EVENT}`, 'retry: 5', 503])
  expect(gaps).toEqual([300, 300, 300, 600])
})

it('makes no hot loop of retry: 0 or a server that closes at once', async () => {
  const { gaps, error } = await play(Array(9).fill('retry: 0\n\n'), { maxFailures: 5 })
  expect(gaps).toEqual([100, 200, 400, 800])
  expect(error.message).toMatch('No event in 5 connections in a row')
})

it.each([12, 400])('does not overflow the timer for a retry of %i digits', async (digits) => {
  expect((await play([`retry: ${'9'.repeat(digits)}\n\n`])).gaps).toEqual([2 ** 31 - 1])
})

it('obeys Retry-After beyond maxDelay, and backs off all the same when it is 0', async () => {
  const refusal = (seconds) => () =>
    new Response(null, { status: 429, headers: { 'retry-after': seconds } })
  expect((await play([refusal('120'), refusal('0')])).gaps).toEqual([120_000, 2000])
})

it('waits out an open circuit', async () => {
  const client = createClient({ plugins: [circuitBreaker({ threshold: 1, reset: 600_000 })] })
  const causes = []
  const onReconnect = ({ error }) => causes.push(error?.name)
  expect((await play([503, EVENT], { onReconnect }, { client })).error).toBeUndefined()
  expect(causes).toEqual(['HttpError', 'CircuitOpenError', undefined])
})

it('gives up with the last error after 20 failures in a row, unless told otherwise', async () => {
  const replies = Array(30).fill(502)
  const { gaps, error } = await play(replies)
  expect([gaps.length, error.status]).toEqual([19, 502])
  expect((await play(replies, { maxFailures: Infinity })).error).toBeUndefined()
})

it.each([
  ['stays open', () => new Response(new ReadableStream({ start: closeLater }), { headers: SSE })],
  ['closes and sets the pace', 'retry: 5000\n\n'],
])('does not give up on a quiet feed that %s', async (_how, reply) => {
  const { gaps, error } = await play(Array(4).fill(reply), { maxFailures: 1 })
  expect([gaps, error]).toEqual([Array(4).fill(5000), undefined])
})

function closeLater(stream) {
  setTimeout(() => stream.close(), 4000)
}

it('does not wait for a bad certificate to get better', async () => {
  const cause = Object.assign(new Error('expired'), { code: 'CERT_HAS_EXPIRED' })
  const { gaps, error } = await play([
    () => Promise.reject(new TypeError('fetch failed', { cause })),
  ])
  expect(gaps).toEqual([])
  expect(error).toBeInstanceOf(NetworkError)
})

it('ends with what onReconnect throws', async () => {
  const onReconnect = () => Promise.reject('stop')
  expect(await play([EVENT], { onReconnect })).toEqual({ gaps: [], error: 'stop' })
})

it.each(
  ['call', 'API', 'options'].flatMap((where) => [
    [where, 200],
    [where, 503],
  ]),
)('ends the wait at an abort in the %s after a %i, and leaves nothing', async (where, status) => {
  const controller = new AbortController()
  const at = (place) => (place === where ? { signal: controller.signal } : {})
  const fetchHandler = vi.fn(async () => new Response(EVENT, { status }))
  const api = createApi({ fetchHandler, ...at('API') })
  const feed = reconnect((again) => api.get('/', { ...at('call'), ...again }), at('options'))
  const ended = rejection(collect(feed))
  await vi.advanceTimersByTimeAsync(1500)
  expect(vi.getTimerCount()).toBe(1)
  controller.abort('enough')
  expect(await ended).toBe('enough')
  expect(fetchHandler).toHaveBeenCalledTimes(2)
  expect([vi.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([0, []])
})

it('leaves no listener on signals that outlive the feed', async () => {
  const signals = [new AbortController().signal, new AbortController().signal]
  const { gaps } = await play([EVENT, 503], { signal: signals[0] }, { signal: signals[1] })
  expect(gaps).toHaveLength(2)
  expect(signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([])
})

it('ends at an abort while the function is busy, and sends nothing later', async () => {
  const controller = new AbortController()
  const { signal } = new AbortController()
  const fetchHandler = vi.fn(hang)
  const ready = deferred()
  const call = (again) =>
    ready.promise.then(() => createApi({ fetchHandler, signal }).get('/', again))
  const ended = rejection(collect(reconnect(call, { signal: controller.signal })))
  controller.abort('enough')
  expect(await ended).toBe('enough')
  ready.resolve()
  await vi.runAllTimersAsync()
  expect([fetchHandler.mock.calls, getEventListeners(signal, 'abort')]).toEqual([[], []])
})
