import { request } from '@kit/api'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe, latest } from '@kit/dedupe'
import { poll } from '@kit/poll'
import { retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { hang } from '#test'
import { json, never, ok, reset, status } from './support/answers'
import { after, respond } from './support/clock'
import { both, bothTimed, data, loadFetchff } from './support/fetchff'
import { count, errorName, observe, sides } from './support/observe'

const times = (side) => side.times
const ended = (side) => side.ended
const twice = async (call) => [await call(), await call()]
const together = (call) => Promise.all([call(), call()])

describe('timeouts', () => {
  it('has none by default, where fetchff has 30 seconds', async () => {
    expect(sides(await bothTimed(hang, {}), ended)).toEqual([30_000, undefined])
  })

  it('does not adapt to a slow connection, where fetchff allows 60 seconds', async () => {
    vi.stubGlobal('navigator', { connection: { effectiveType: '2g' } })
    const run = await bothTimed(hang, { plugins: [timeout(30_000)] })
    expect(sides(run, ended)).toEqual([60_000, 30_000])
  })

  it('fails with a TimeoutError in both', async () => {
    const run = await both(never, { timeout: 20 }, { plugins: [timeout(30_000)] })
    expect(sides(run, errorName)).toEqual(['TimeoutError', 'TimeoutError'])
  })

  it('is turned off by false, and refuses 0', async () => {
    const plugins = [timeout(1000)]
    const run = await bothTimed(hang, { old: { timeout: 0 }, kit: { timeout: false }, plugins })
    expect(sides(run, ended)).toEqual([undefined, undefined])
    expect(sides(await both(ok, { timeout: 0 }, { plugins }), errorName)).toEqual([
      undefined,
      'RangeError',
    ])
  })

  it('limits all attempts with deadline, where resetTimeout: false limits the first', async () => {
    const run = await bothTimed((number) => (number === 1 ? respond(503)() : hang()), {
      old: { timeout: 500, retry: { retries: 1, delay: 100, resetTimeout: false } },
      plugins: [deadline(500), retry({ retries: 1, delay: 100 })],
    })
    expect(sides(run, ended)).toEqual([undefined, 500])
  })
})

describe('retries', () => {
  const retried = (answer, settings, policy) =>
    both(
      answer,
      { ...settings, retry: { retries: 1, delay: 1, ...policy } },
      { plugins: [retry()] },
    )

  it('retries three times once the plugin is listed, and fetchff never by default', async () => {
    const run = await bothTimed(respond(503), { plugins: [retry({ jitter: false })] })
    expect(sides(run, times)).toEqual([[0], [0, 200, 600, 1400]])
  })

  it("waits as fetchff does with fetchff's numbers and no jitter", async () => {
    const run = await bothTimed(respond(503), {
      old: { retry: { retries: 3 } },
      plugins: [retry({ retries: 3, delay: 1000, backoff: 1.5, jitter: false })],
    })
    expect(sides(run, times)).toEqual(Array(2).fill([0, 1000, 2500, 4750]))
  })

  it('caps a wait at 30 seconds in both', async () => {
    const policy = { retry: { retries: 2, delay: 25_000, backoff: 2, jitter: false } }
    const run = await bothTimed(respond(503), { old: policy, kit: policy, plugins: [retry()] })
    expect(sides(run, times)).toEqual(Array(2).fill([0, 25_000, 55_000]))
  })

  it('retries the same statuses, except 409', async () => {
    for (const code of [408, 425, 429, 500, 502, 503, 504])
      expect(sides(await retried(status(code)), count)).toEqual([2, 2])
    expect(sides(await retried(status(409)), count)).toEqual([2, 1])
    expect(sides(await retried(status(409), {}, { retryOn: [409] }), count)).toEqual([2, 2])
  })

  it('retries a network error, and ends with a RetryLimitError', async () => {
    const run = await retried(reset)
    expect(sides(run, count)).toEqual([1, 2])
    expect(sides(run, errorName)).toEqual(['TypeError', 'RetryLimitError'])
  })

  it('retries a timeout', async () => {
    const policy = { timeout: 500, retry: { retries: 1, delay: 100, jitter: false } }
    const run = await bothTimed(hang, { old: policy, kit: policy, plugins: [retry(), timeout(1)] })
    expect(sides(run, times)).toEqual([[0], [0, 600]])
  })

  it('leaves a network error alone when shouldRetry says so', async () => {
    const shouldRetry = ({ error }) => (error ? false : undefined)
    const options = { kit: { retry: { shouldRetry } }, plugins: [retry()] }
    const run = await both(reset, { retry: { retries: 1 } }, options)
    expect(sides(run, count)).toEqual([1, 1])
  })

  it.each(['POST', 'PATCH'])('does not repeat a %s, whatever shouldRetry says', async (method) => {
    const run = await retried(status(503), { method }, { shouldRetry: () => true })
    expect(sides(run, count)).toEqual([2, 1])
  })

  it.each([
    ['an Idempotency-Key', 503, { headers: { 'Idempotency-Key': 'a' } }, {}],
    ['a 429', 429, {}, {}],
    ['its method in methods', 503, {}, { methods: ['POST'] }],
  ])('repeats a POST with %s', async (_name, code, settings, policy) => {
    const run = await retried(status(code), { method: 'POST', ...settings }, policy)
    expect(sides(run, count)).toEqual([2, 2])
  })

  it('gives shouldRetry an unparsed response and an attempt that counts from 1', async () => {
    const shouldRetry = vi.fn(() => false)
    await retried(status(503), {}, { shouldRetry })
    const [[result, attempt], [context]] = shouldRetry.mock.calls
    expect([result.data, attempt]).toEqual([{ code: 503 }, 0])
    expect(context).toMatchObject({ response: expect.any(Response), attempt: 1 })
  })

  it('leaves the decision to the default for undefined and null, and fetchff for null', async () => {
    const decide = async (value) =>
      sides(await retried(status(503), {}, { shouldRetry: () => value }), count)
    expect(await decide(undefined)).toEqual([1, 2])
    expect(await decide(null)).toEqual([2, 2])
  })

  it('runs onRetry before the wait and fetchff after it, both counting from 1', async () => {
    const seen = []
    let sentAt
    const note = (attempt) => void seen.push([attempt, Date.now() - sentAt])
    const answer = () => {
      sentAt = Date.now()
      return respond(503)()
    }
    await bothTimed(answer, {
      old: { retry: { retries: 1, delay: 100 }, onRetry: (_response, attempt) => note(attempt) },
      kit: { hooks: { onRetry: (_request, { attempt }) => note(attempt) } },
      plugins: [retry({ retries: 1, delay: 100 })],
    })
    expect(seen).toEqual([
      [1, 100],
      [1, 0],
    ])
  })

  it.each([
    ['waits out a Retry-After in both', { 'retry-after': '5' }, [0, 5000], [0, 5000]],
    ['gives up at a Retry-After beyond maxDelay', { 'retry-after': '60' }, [0, 60_000], [0]],
    [
      'waits out an X-RateLimit-Reset-After in both',
      { 'x-ratelimit-reset-after': '5' },
      [0, 5000],
      [0, 5000],
    ],
  ])('%s', async (_name, headers, old, kit) => {
    const policy = { retry: { retries: 1, delay: 100, jitter: false } }
    const run = await bothTimed(respond(429, headers), {
      old: policy,
      kit: policy,
      plugins: [retry()],
    })
    expect(sides(run, times)).toEqual([old, kit])
  })

  it('waits as fetchff does with a higher maxDelay, or a delay that reads the header', async () => {
    const run = (headers, policy) =>
      bothTimed(respond(429, headers), {
        old: { retry: { retries: 1 } },
        plugins: [retry({ retries: 1, ...policy })],
      })
    const long = await run({ 'retry-after': '60' }, { maxDelay: 60_000 })
    expect(sides(long, times)).toEqual(Array(2).fill([0, 60_000]))
    const delay = ({ response }) => response.headers.get('x-ratelimit-reset-after') * 1000
    expect(sides(await run({ 'x-ratelimit-reset-after': '5' }, { delay }), times)).toEqual(
      Array(2).fill([0, 5000]),
    )
  })

  it('stops retrying at the budget, unless it is lifted', async () => {
    const policy = { retry: { retries: 200, delay: 1, backoff: 1 } }
    const sent = async (plugin) => {
      const run = await bothTimed(respond(503), { old: policy, kit: policy, plugins: [plugin] })
      return sides(run, (side) => side.times.length)
    }
    expect(await sent(retry())).toEqual([201, expect.toSatisfy((number) => number < 201)])
    expect(await sent(retry({ budget: false }))).toEqual([201, 201])
  })
})

describe('the cache', () => {
  const cached = (answer, settings, options) =>
    both(answer, settings, {
      plugins: [cache({ ttl: 60_000 })],
      act: twice,
      ...options,
      old: { cacheTime: 60, ...options?.old },
    })
  const callsAt =
    (...waits) =>
    async (call) => {
      for (const wait of waits) await after(wait).then(call)
    }

  it('counts ttl in milliseconds, and fetchff cacheTime in seconds', async () => {
    const run = await bothTimed(respond(), {
      old: { cacheTime: 10 },
      plugins: [cache({ ttl: 10_000 })],
      act: callsAt(0, 5000, 7000),
    })
    expect(sides(run, times)).toEqual(Array(2).fill([0, 12_000]))
  })

  it('refreshes a stale entry when it is asked for, and fetchff by a timer', async () => {
    const run = await bothTimed(respond(), {
      old: { cacheTime: 60, staleTime: 10 },
      plugins: [cache({ ttl: 10_000, staleWhileRevalidate: 50_000 })],
      act: callsAt(0, 20_000),
    })
    expect(sides(run, times)).toEqual([
      [0, 10_000],
      [0, 20_000],
    ])
  })

  it('takes ttl: Infinity for a cacheTime of -1', async () => {
    const run = await bothTimed(respond(), {
      old: { cacheTime: -1 },
      plugins: [cache({ ttl: Infinity })],
      act: callsAt(0, 100_000),
    })
    expect(sides(run, times)).toEqual([[0], [0]])
  })

  it.each(['no-store', 'no-cache', 'max-age=0'])('lets %s win over ttl', async (directive) => {
    const run = await cached(json({}, 200, { 'cache-control': directive }))
    expect(sides(run, count)).toEqual([1, 2])
  })

  it('stores what the server allows without a ttl, unless caching is false', async () => {
    const answer = json({}, 200, { 'cache-control': 'max-age=600' })
    const run = (kit) => both(answer, {}, { kit, plugins: [cache()], act: twice })
    expect(sides(await run({}), count)).toEqual([2, 1])
    expect(sides(await run({ caching: false }), count)).toEqual([2, 2])
  })

  it('does not store the response to a POST', async () => {
    expect(sides(await cached(ok, { method: 'POST' }), count)).toEqual([1, 2])
  })

  it('does not store an error under ttl', async () => {
    const run = await cached(status(404), { strategy: 'softFail' }, { old: { cacheErrors: true } })
    expect(sides(run, count)).toEqual([1, 2])
  })

  it('drops an entry after a write to its URL', async () => {
    const act = async (call) => [await call(), await call({ method: 'PUT' }), await call()]
    expect(sides(await cached(ok, {}, { act }), count)).toEqual([2, 3])
  })

  it('parses a hit anew and runs its hooks, where fetchff returns the same result', async () => {
    const [old, kit] = [{ onResponse: vi.fn() }, { onResponse: vi.fn() }]
    const run = await cached(ok, {}, { old, kit })
    expect(sides(run, count)).toEqual([1, 1])
    expect(sides(run, ({ value: [a, b] }) => a.data === b.data)).toEqual([true, false])
    expect([old.onResponse.mock.calls.length, kit.onResponse.mock.calls.length]).toEqual([1, 2])
  })

  it('shares an entry by key, but not between credentials', async () => {
    const as = (first, second) => ({
      old: { cacheKey: 'a' },
      kit: { caching: { key: 'a' } },
      act: async (call) => [
        await call({ headers: { authorization: first } }, '/one'),
        await call({ headers: { authorization: second } }, '/two'),
      ],
    })
    expect(sides(await cached(ok, {}, as('ada', 'ada')), count)).toEqual([1, 1])
    expect(sides(await cached(ok, {}, as('ada', 'bob')), count)).toEqual([1, 2])
  })

  it('ignores a header that the server does not name in Vary, unless key has it', async () => {
    const act = async (call) => [
      await call({ headers: { 'accept-language': 'en' } }),
      await call({ headers: { 'accept-language': 'de' } }),
    ]
    expect(sides(await cached(ok, {}, { act }), count)).toEqual([2, 1])
    const key = ({ url, headers }) => `${url} ${headers['accept-language']}`
    expect(sides(await cached(ok, {}, { act, kit: { caching: { key } } }), count)).toEqual([2, 2])
  })

  it.each(['x-tenant-id', 'x-user-id'])('needs partition to keep %s values apart', async (name) => {
    const act = async (call) => [
      await call({ headers: { [name]: 'a' } }),
      await call({ headers: { [name]: 'b' } }),
    ]
    expect(sides(await cached(ok, {}, { act }), count)).toEqual([2, 1])
    const kit = { caching: { partition: ({ headers }) => headers[name] } }
    expect(sides(await cached(ok, {}, { act, kit }), count)).toEqual([2, 2])
  })

  it.each([
    ['bust', 'cacheBuster'],
    ['skip', 'skipCache'],
  ])('takes %s for %s', async (kit, old) => {
    const options = { old: { [old]: () => true }, kit: { caching: { [kit]: () => true } } }
    expect(sides(await cached(ok, {}, options), count)).toEqual([2, 2])
  })

  it('invalidates by URL, where deleteCache takes a key', async () => {
    const { fetchf, deleteCache } = loadFetchff()
    const client = createClient({ plugins: [cache({ ttl: 60_000 })] })
    const around = (call, drop) =>
      observe(ok, async (url) => [
        await call(url),
        await call(url),
        await drop(url),
        await call(url),
      ])
    const old = await around(
      (url) => fetchf(url, { cacheKey: 'a', cacheTime: 60 }),
      () => deleteCache('a'),
    )
    const kit = await around(
      (url) => request(url, { client }),
      (url) => client.cache.invalidate(url),
    )
    expect([count(old), count(kit)]).toEqual([2, 2])
  })
})

describe('shared calls', () => {
  const shared = (settings, options, act = together) =>
    both(ok, settings, { old: { dedupeTime: 60_000 }, plugins: [dedupe(options)], act })

  it('shares calls in flight, each with its own data', async () => {
    const run = await shared({})
    expect(sides(run, count)).toEqual([1, 1])
    expect(sides(run, ({ value: [a, b] }) => a.data === b.data)).toEqual([true, false])
  })

  it('reuses a finished call only with a window, which dedupeTime never does', async () => {
    expect(sides(await shared({}, {}, twice), count)).toEqual([2, 2])
    expect(sides(await shared({}, { window: 60_000 }, twice), count)).toEqual([2, 1])
  })

  it('shares a POST only when methods lists it', async () => {
    expect(sides(await shared({ method: 'POST' }), count)).toEqual([1, 2])
    expect(sides(await shared({ method: 'POST' }, { methods: ['POST'] }), count)).toEqual([1, 1])
  })
})

describe('superseded calls', () => {
  const superseded = (settings, second, kit = { latest: true }) =>
    both(ok, settings, {
      old: { cancellable: true },
      kit,
      plugins: [latest()],
      act: async (call) => {
        const [older] = await Promise.allSettled([call(), call(second)])
        return older.value ?? { rejection: older.reason }
      },
    })

  it('resolves with cancelled and no error, where fetchff has error.isCancelled', async () => {
    const { old, kit } = await superseded({ defaultResponse: 'default' })
    expect(old.value).toMatchObject({ data: 'default', error: { isCancelled: true } })
    expect(kit.value).toMatchObject({ data: 'default', error: null, cancelled: true })
  })

  it('skips onError and logs a warning, the reverse of fetchff', async () => {
    const seen = []
    const logger = { warn: () => seen.push('warn') }
    await superseded({ logger, onError: () => void seen.push('onError') })
    expect(seen).toEqual(['onError', 'warn'])
  })

  it('rejects under rejectCancelled with a SupersededError, not an AbortError', async () => {
    const run = await superseded({ rejectCancelled: true })
    expect(sides(run, ({ value }) => value.rejection.name)).toEqual([
      'AbortError',
      'SupersededError',
    ])
  })

  it('cancels a call with another query, unless key has the query', async () => {
    const second = { params: { q: 'b' } }
    expect(sides(await superseded({}, second), data)).toEqual([{ id: 1 }, null])
    const byUrl = { latest: { key: ({ url }) => url } }
    expect(sides(await superseded({}, second, byUrl), data)).toEqual([{ id: 1 }, { id: 1 }])
  })
})

describe('polling', () => {
  const polled = (answer, old, kit) =>
    bothTimed(answer, {
      old: { pollingInterval: 10_000, ...old },
      kit: { poll: { interval: 10_000, ...kit } },
      plugins: [poll()],
    })

  it('stops at the same round, but until reads the body itself', async () => {
    const run = await polled(
      (number) => Response.json({ number }),
      { shouldStopPolling: (result, attempt) => result.data.number === 2 && attempt === 2 },
      {
        until: async ({ response, attempt }) =>
          (await response.json()).number === 2 && attempt === 2,
      },
    )
    expect(sides(run, times)).toEqual(Array(2).fill([0, 10_000]))
    expect(sides(run, data)).toEqual(Array(2).fill({ number: 2 }))
  })

  it('does not poll without until', async () => {
    const run = await polled(respond(), { maxPollingAttempts: 2 }, { maxAttempts: 2 })
    expect(sides(run, times)).toEqual([[0, 10_000], [0]])
  })

  it('stops after 100 rounds by default', async () => {
    const run = await polled(
      respond(),
      { pollingInterval: 1000 },
      { interval: 1000, until: () => false },
    )
    expect(sides(run, (side) => side.times.length)).toEqual([121, 100])
  })

  it('rejects when the rounds run out, unless until accepts the last', async () => {
    const old = { maxPollingAttempts: 2 }
    const run = await polled(respond(), old, { maxAttempts: 2, until: () => false })
    expect(sides(run, errorName)).toEqual([undefined, 'PollLimitError'])
    const accepted = await polled(respond(), old, { until: ({ attempt }) => attempt === 2 })
    expect(sides(accepted, data)).toEqual(Array(2).fill({ status: 200 }))
  })

  it('goes on after a failed round, unless until accepts it', async () => {
    const answer = (number) => respond(number === 1 ? 500 : 200)()
    const old = { shouldStopPolling: () => true }
    const run = await polled(answer, old, { until: ({ response }) => response?.ok })
    expect(sides(run, errorName)).toEqual(['ResponseError', undefined])
    const stopped = await polled(answer, old, { until: ({ response }) => !response?.ok })
    expect(stopped.kit.error.name).toBe('HttpError')
  })

  it('starts at once, and fetchff waits pollingDelay before each round', async () => {
    const old = { pollingDelay: 500, maxPollingAttempts: 2 }
    const run = await polled(respond(), old, { until: ({ attempt }) => attempt === 2 })
    expect(sides(run, times)).toEqual([
      [500, 11_000],
      [0, 10_000],
    ])
  })

  it('runs onResponse for the last round only, and onPoll for each', async () => {
    const [old, kit, onPoll] = [vi.fn(), vi.fn(), vi.fn()]
    await both(
      ok,
      {},
      {
        old: { pollingInterval: 1, maxPollingAttempts: 3, onResponse: old },
        kit: {
          poll: { interval: 1, until: ({ attempt }) => attempt === 3 },
          onResponse: kit,
          hooks: { onPoll },
        },
        plugins: [poll()],
      },
    )
    expect([old, kit, onPoll].map((hook) => hook.mock.calls.length)).toEqual([3, 1, 3])
  })
})
