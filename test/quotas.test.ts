// What each plugin makes of a server's quota signals. The forms themselves are tested in the core.
import { AuthError, oauth2 } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { poll } from '@kit/poll'
import { hedge, retry } from '@kit/retry'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const spent = (reset) => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${reset}` })
const PLENTY = { 'x-ratelimit-remaining': '7', 'x-ratelimit-reset': '20' }
const reply = (status, headers = {}) => new Response(null, { status, headers })

/** Makes one call, which gets `replies` in turn and then a 200. */
async function play(plugin, replies, init = {}) {
  const times = []
  const fetchHandler = async () => replies[times.push(performance.now()) - 1] ?? reply(200)
  const call = createClient({ fetchHandler, plugins: [plugin] })('/', init).catch((error) => error)
  await vi.runAllTimersAsync()
  const result = await call
  return { times, outcome: result.status ?? result.kind }
}

describe('retry', () => {
  it.each([
    [429, spent(3), 3000],
    [403, spent(3), 3000],
    [403, { ...PLENTY, 'retry-after': '2.5' }, 2500],
    [429, { 'retry-after-ms': '20' }, 20],
    [503, spent(3), 3000],
    [503, PLENTY, 200],
    [429, PLENTY, 200],
    [429, spent(1_500_000_000), 200],
  ])('repeats a %i with %j after %i ms', async (status, headers, delay) => {
    const result = await play(retry({ jitter: 0 }), [reply(status, headers)])
    expect(result).toEqual({ times: [0, delay], outcome: 200 })
  })

  it.each([
    ['an ordinary 403', 403, PLENTY, {}],
    ['a success with nothing remaining', 200, spent(3), {}],
    ['a reset beyond maxDelay', 403, spent(31), {}],
    ['an absurd reset', 429, spent('9'.repeat(400)), {}],
    ["a quota's 403 if retryOn has no 429", 403, spent(3), { retryOn: [503] }],
  ])('returns %s at once', async (_name, status, headers, options) => {
    const result = await play(retry(options), [reply(status, headers)])
    expect(result).toEqual({ times: [0], outcome: status })
  })

  it('repeats a write only if a quota refused it, with no redirect before', async () => {
    const post = async (response) =>
      (
        await play(retry({ shouldRetry: ({ response }) => !response.ok }), [response], {
          method: 'POST',
        })
      ).outcome
    const redirected = Object.defineProperty(reply(403, spent(1)), 'redirected', { value: true })
    expect(await post(reply(403, spent(1)))).toBe(200)
    expect(await post(reply(403, PLENTY))).toBe(403)
    expect(await post(redirected)).toBe(403)
    expect(await post(reply(503, spent(1)))).toBe(503)
  })

  it.each([
    [3, 3250],
    [30, 30_000],
  ])('spreads the return after a reset of %i s, within maxDelay', async (reset, expected) => {
    vi.spyOn(Math, 'random').mockReturnValue(0.5)
    expect((await play(retry(), [reply(429, spent(reset))])).times).toEqual([0, expected])
  })
})

it.each([
  [spent(3), 200],
  [PLENTY, 403],
])('hedge, when its second request gets a 403 with %j, gives %i', async (headers, outcome) => {
  const slow = new Promise((resolve) => setTimeout(resolve, 500, reply(200)))
  const result = await play(hedge({ delay: 100 }), [slow, reply(403, headers)])
  expect(result).toEqual({ times: [0, 100], outcome })
})

it.each([
  [202, spent(7), [0, 7000], 200],
  [202, { ...spent(7), 'retry-after': '2' }, [0, 7000], 200],
  [202, PLENTY, [0, 1000], 200],
  [403, spent('2.5s'), [0, 2500], 200],
  [202, spent('6m0s'), [0], 'maxRetryAfter'],
  [200, spent('6m0s'), [0], 200],
])('poll, after a %i with %j, sends at %j', async (status, headers, times, outcome) => {
  const plugin = poll({ until: ({ response }) => response.status === 200 })
  expect(await play(plugin, [reply(status, headers)])).toEqual({ times, outcome })
})

it.each([
  [spent(3), 200],
  [PLENTY, 503],
])('cache, after a 403 with %j, answers an outage with %i', async (headers, expected) => {
  const stored = reply(200, { 'cache-control': 'max-age=1, stale-if-error=600' })
  const replies = [stored, reply(403, headers), reply(503)]
  const client = createClient({ fetchHandler: async () => replies.shift(), plugins: [cache()] })
  const statuses = []
  while (replies.length) {
    const response = await client('https://api.example.com/')
    await response.text()
    statuses.push(response.status)
    await vi.advanceTimersByTimeAsync(2000)
  }
  expect(statuses).toEqual([200, 403, expected])
})

describe('the token endpoint', () => {
  const grant = () => Response.json({ access_token: 'granted', expires_in: 100 })

  function setUp(...replies) {
    const endpoint = vi.fn(async () => replies.shift() ?? grant())
    const plugin = oauth2({
      tokenUrl: 'https://auth.example.com/token',
      clientId: ({ headers }) => headers['x-app'] ?? 'app',
      clientSecret: 'secret',
      fetchHandler: endpoint,
    })
    const client = createClient({
      baseUrl: 'https://api.example.com',
      plugins: [plugin],
      fetchHandler: async () => reply(200),
    })
    return { client, endpoint }
  }

  it.each([
    [429, { 'retry-after': '60' }, 60_000],
    [503, { 'retry-after': '1.5' }, 1500],
    [403, spent(9), 9000],
    [429, { 'retry-after': '86400' }, 300_000],
  ])('is left alone after a %i with %j for %i ms', async (status, headers, pause) => {
    const { client, endpoint } = setUp(reply(status, headers))
    const retryAt = Date.now() + pause
    await rejection(client('/'))
    vi.advanceTimersByTime(pause - 1)
    const error = await rejection(client('/'))
    expect(error).toBeInstanceOf(AuthError)
    expect(error).toMatchObject({ status, transient: true, retryAt })
    expect(endpoint).toHaveBeenCalledOnce()
    vi.advanceTimersByTime(1)
    expect((await client('/')).status).toBe(200)
  })

  it('is asked again at once after an ordinary 403', async () => {
    const { client } = setUp(reply(403, PLENTY))
    expect((await rejection(client('/'))).transient).toBe(false)
    expect((await client('/')).status).toBe(200)
  })

  it('is still asked for another client ID', async () => {
    const { client } = setUp(reply(429, spent(60)))
    await rejection(client('/'))
    expect((await client('/', { headers: { 'x-app': 'other' } })).status).toBe(200)
  })

  it('is left alone even if the refusal has a broken body', async () => {
    const body = new ReadableStream({ pull: (output) => output.error(new Error('cut')) })
    const { client, endpoint } = setUp(new Response(body, { status: 429, headers: spent(60) }))
    await rejection(client('/'))
    expect((await rejection(client('/'))).status).toBe(429)
    expect(endpoint).toHaveBeenCalledOnce()
  })

  it('is not missed while the old token is valid', async () => {
    const { client, endpoint } = setUp(grant(), reply(429, spent(120)))
    for (const step of [0, 60_000, 30_000]) {
      vi.advanceTimersByTime(step)
      expect((await client('/')).status).toBe(200)
    }
    vi.advanceTimersByTime(10_000)
    expect((await rejection(client('/'))).status).toBe(429)
    expect(endpoint).toHaveBeenCalledTimes(2)
  })
})
