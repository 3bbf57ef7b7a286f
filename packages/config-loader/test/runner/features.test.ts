import { AuthError } from '@kit/auth'
import { CircuitOpenError } from '@kit/circuit-breaker'
import { ConfigError } from '@kit/config-loader'
import { createClient, HttpError, NetworkError } from '@kit/core'
import { PollLimitError } from '@kit/poll'
import { retry } from '@kit/retry'
import { TimeoutError } from '@kit/timeout'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, rejection } from '#test'
import { json, one, start } from './setup'

const down = (_req, res) => json(res, { code: 'down' }, 503)
const oauth2 = (url) => ({
  type: 'oauth2',
  tokenUrl: `${url}/token`,
  clientId: 'id',
  clientSecret: 'hush-hush',
})

afterEach(() => vi.useRealTimers())

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('retries as the top says, unless a request replaces it or turns it off', async () => {
    const config = {
      retry: { retries: 2, delay: 1 },
      requests: {
        a: { path: '/a' },
        b: { path: '/b', retry: { retries: 1, delay: 1 } },
        c: { path: '/c', retry: false },
      },
    }
    const hooks = { onRetry: vi.fn() }
    const { runner, requests } = await start(config, down, { fetchHandler, hooks })
    const { a } = await runner.runAll({}, { continueOnError: true })
    expect(requests.map(({ url }) => url).join('')).toBe('/a/a/a/b/b/c')
    expect(hooks.onRetry).toHaveBeenCalledTimes(3)
    expect(a).toBeInstanceOf(HttpError)
    expect([a.status, a.data]).toEqual([503, { code: 'down' }])
  })

  it.each([{ timeout: '20ms' }, { axiosConfig: { timeout: 20 } }])(
    'times out a stalled body for %j',
    async (def) => {
      const { runner } = await start(one(def), (_req, res) => res.write('['), { fetchHandler })
      await expect(runner.run('it')).rejects.toBeInstanceOf(TimeoutError)
    },
  )

  it('reports a broken connection as a network error', async () => {
    const { runner } = await start(one({}), (req) => req.socket.destroy(), { fetchHandler })
    await expect(runner.run('it')).rejects.toBeInstanceOf(NetworkError)
  })

  it('shares the top circuit, and keeps a request’s own apart', async () => {
    const circuitBreaker = { threshold: 1 }
    const requests = { a: { path: '/a' }, b: { path: '/b' }, c: { path: '/c', circuitBreaker } }
    const { runner } = await start({ circuitBreaker, requests }, down, { fetchHandler })
    const results = await runner.runAll({}, { continueOnError: true })
    expect(Object.values(results).map((error) => error.constructor)).toEqual([
      HttpError,
      CircuitOpenError,
      HttpError,
    ])
  })

  it('shares the top cache, which holds the reply before its steps', async () => {
    const path = '/items'
    const config = {
      cache: { ttl: '1m' },
      requests: {
        a: { path, transform: [{ pick: ['id'] }] },
        b: { path },
        c: { path, cache: false },
      },
    }
    const answer = (_req, res, seen) => json(res, { id: 1, call: seen.number })
    const { runner } = await start(config, answer, { fetchHandler })
    expect(await runner.runAll()).toEqual({
      a: { id: 1 },
      b: { id: 1, call: 1 },
      c: { id: 1, call: 2 },
    })
  })

  it('joins identical requests, but not one with a timeout of its own', async () => {
    const path = '/items'
    const config = {
      dedupe: { window: '1m' },
      requests: { a: { path }, b: { path }, c: { path, timeout: '1m' } },
    }
    const { runner, requests } = await start(config, undefined, { fetchHandler })
    await runner.runAll({}, { concurrency: 3 })
    expect(requests).toHaveLength(2)
  })

  const poll = {
    until: { field: 'job.state', op: 'eq', value: 'done' },
    interval: 1,
    maxAttempts: 3,
  }

  it('polls until the condition holds, and then transforms', async () => {
    const answer = (_req, res, { number }) =>
      json(res, { job: { state: number < 3 ? 'busy' : 'done', number } })
    const def = { poll, transform: [{ select: 'job.number' }] }
    const { runner } = await start(one(def), answer, { fetchHandler })
    expect(await runner.run('it')).toBe(3)
  })

  it('ends polling at the limit, or at a failed round', async () => {
    const busy = await start(one({ poll }), undefined, { fetchHandler })
    await expect(busy.runner.run('it')).rejects.toBeInstanceOf(PollLimitError)
    const failing = await start(one({ poll }), down, { fetchHandler })
    await expect(failing.runner.run('it')).rejects.toBeInstanceOf(HttpError)
    expect(failing.requests).toHaveLength(1)
  })

  it('does not repeat a write for a poll at the top', async () => {
    const { runner, requests } = await start(one({ method: 'POST' }, { poll }), undefined, {
      fetchHandler,
    })
    await runner.run('it')
    expect(requests).toHaveLength(1)
  })

  it('sends each kind of auth', async () => {
    const config = {
      auth: { type: 'bearer', token: 'tok' },
      requests: {
        top: { path: '/' },
        basic: { path: '/', auth: { type: 'basic', username: 'u', password: 'p' } },
        key: { path: '/', auth: { type: 'apiKey', in: 'query', name: 'k', value: 'a b' } },
        none: { path: '/', auth: false },
      },
    }
    const { runner, requests } = await start(config, undefined, { fetchHandler })
    await runner.runAll()
    expect(requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
      ['/', 'Bearer tok'],
      ['/', 'Basic dTpw'],
      ['/?k=a%20b', undefined],
      ['/', undefined],
    ])
  })

  it('fetches one token for all requests, in sight of the client’s hooks', async () => {
    const paths = []
    const hooks = { before: ({ url }) => paths.push(new URL(url).pathname) }
    const { runner, requests } = await start(
      (url) => ({ auth: oauth2(url), requests: { a: { path: '/a' }, b: { path: '/b' } } }),
      (_req, res) => json(res, { access_token: 'granted' }),
      { fetchHandler, hooks },
    )
    await runner.runAll()
    expect(paths).toEqual(['/a', '/token', '/b'])
    expect(requests.slice(1).map(({ headers }) => headers.authorization)).toEqual([
      'Bearer granted',
      'Bearer granted',
    ])
  })

  it('reports a refused token as an auth error', async () => {
    const refuse = (_req, res) => json(res, { error: 'invalid_client' }, 401)
    const { runner } = await start((url) => one({ auth: oauth2(url) }), refuse, { fetchHandler })
    await expect(runner.run('it')).rejects.toBeInstanceOf(AuthError)
  })
})

it('shares the top rate limit', async () => {
  const fetchHandler = vi.fn(async () => Response.json([]))
  const config = {
    rateLimit: { limit: 1, interval: '1s' },
    requests: { a: { path: '/a' }, b: { path: '/b' } },
  }
  const { runner } = await start(config, undefined, { fetchHandler })
  vi.useFakeTimers()
  const done = runner.runAll({}, { concurrency: 2 })
  await vi.advanceTimersByTimeAsync(900)
  expect(fetchHandler).toHaveBeenCalledTimes(1)
  await vi.advanceTimersByTimeAsync(200)
  expect(await done).toEqual({ a: [], b: [] })
})

it('keeps the client’s plugins, unless the config turns one off', async () => {
  const client = createClient({ plugins: [retry({ retries: 1, delay: 1 })] })
  const config = { requests: { a: { path: '/a' }, b: { path: '/b', retry: false } } }
  const { runner, requests } = await start(config, down, { client })
  await runner.runAll({}, { continueOnError: true })
  expect(requests.map(({ url }) => url)).toEqual(['/a', '/a', '/b'])
})

it('reports at once the options that a plugin refuses', async () => {
  const auth = { type: 'basic', username: 'a:b', password: 'p' }
  const error = await rejection(start(one({ auth })))
  expect(error).toBeInstanceOf(ConfigError)
  expect(error.message).toMatch(/requests\.it\.auth.*colon/)
})
