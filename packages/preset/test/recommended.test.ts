import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, hang, rejection, serve } from '#test'

afterEach(() => vi.useRealTimers())

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('joins identical calls and retries them together', async () => {
    const { url, requests } = await serve((_req, res, { number }) =>
      res.writeHead(number < 2 ? 503 : 200).end('ok'),
    )
    const client = createClient({ ...recommended({ retry: { delay: 0 } }), fetchHandler })
    const texts = await Promise.all([1, 2, 3].map(async () => (await client(url)).text()))
    expect([texts, requests.length]).toEqual([['ok', 'ok', 'ok'], 2])
  })

  it('keeps the other defaults of a plugin that is adjusted', async () => {
    const { url, requests } = await serve((_req, res) => res.writeHead(503).end())
    await createClient({
      ...recommended({ retry: { delay: 0, retries: undefined } }),
      fetchHandler,
    })(url)
    expect(requests).toHaveLength(2)
  })

  it('takes a number of retries', async () => {
    const { url, requests } = await serve((_req, res) => res.writeHead(503).end())
    await createClient({ ...recommended({ retry: 0 }), fetchHandler })(url)
    expect(requests).toHaveLength(1)
  })

  it('stops calling an origin that is down', async () => {
    const { url } = await serve((_req, res) => res.writeHead(503).end())
    const client = createClient({ ...recommended({ retry: false }), fetchHandler })
    for (let count = 0; count < 20; count++) await client(url).catch(() => {})
    expect(client.circuit.state(url)).toBe('open')
  })
})

it.each([
  [{}, 'attempt', 10_000],
  [{ timeout: false }, 'deadline', 30_000],
  [{ retry: false }, 'attempt', 10_000],
  [{ retry: false, timeout: { idle: 5 } }, 'attempt', 10_000],
  [{ timeout: false, deadline: 50 }, 'deadline', 50],
])('with %j, a call that hangs ends at its %s limit', async (options, kind, ms) => {
  vi.useFakeTimers()
  const call = rejection(createClient(recommended(options))('/x', { fetchHandler: hang }))
  await vi.runAllTimersAsync()
  expect(await call).toMatchObject({ kind, ms })
})

it.each([
  ['a network error', 2, {}, () => Promise.reject(new TypeError('fetch failed'))],
  ['a timeout', 1, {}, hang],
  ['a timeout, with its own shouldRetry,', 2, { shouldRetry: () => undefined }, hang],
])('after %s makes %i attempts in all', async (_name, attempts, retry, handler) => {
  vi.useFakeTimers()
  const fetchHandler = vi.fn(handler)
  const call = rejection(createClient(recommended({ retry }))('/x', { fetchHandler }))
  await vi.runAllTimersAsync()
  await call
  expect(fetchHandler).toHaveBeenCalledTimes(attempts)
})

it('leaves out what is false, and refuses what it does not know', () => {
  const { plugins } = recommended({ dedupe: false, circuitBreaker: false })
  expect(plugins.map(({ name }) => name)).toEqual(['deadline', 'retry', 'timeout'])
  expect(() => recommended({ baseUrl: '/' })).toThrow('no option baseUrl')
})
