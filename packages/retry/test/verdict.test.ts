import { createClient, NetworkError } from '@kit/core'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { bytesOf, drain, fileHandler } from './file-server'

const URL = 'http://files.test/a'
const FILE = bytesOf(100)
const clientOf = (fetchHandler, options, ...plugins) =>
  createClient({ fetchHandler, plugins: [retry({ delay: 0, ...options }), ...plugins] })
const failing = (code, message = 'failed') =>
  vi.fn(async () => {
    throw new TypeError('fetch failed', { cause: Object.assign(new Error(message), { code }) })
  })

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const padding = 'x'.repeat(1_000_000)

  it.each([
    ['json()', (response) => response.json()],
    ['a clone', (response) => response.clone().json()],
    ['the stream', (response) => new Response(response.body).json()],
    ['twice', async (response) => (await response.text()) && response.json()],
  ])('shouldRetry reads a large body by %s, and the caller still gets it', async (_, read) => {
    const { url } = await serve((_req, res, { number }) =>
      res.end(JSON.stringify({ number, padding })),
    )
    const seen = []
    const response = await clientOf(fetchHandler, {
      shouldRetry: async ({ response }) => (await read(response)).number < 2,
    })(url, { hooks: { onRetry: async (_, { response }) => seen.push(await response.json()) } })
    expect([...seen, await response.json()]).toEqual([1, 2].map((number) => ({ number, padding })))
    expect(response.url).toBe(`${url}/`)
  })

  it('shouldRetry sees the handler’s own fields, and an unread response stays as it is', async () => {
    const { url } = await serve()
    const spy = vi.fn(fetchHandler)
    const shouldRetry = vi.fn()
    const response = await clientOf(spy, { shouldRetry })(url)
    expect(response).toBe(await spy.mock.results[0].value)
    const seen = shouldRetry.mock.calls[0][0].response
    expect(seen).toBeInstanceOf(response.constructor)
    expect(seen.headers).toBe(response.headers)
    await expect(seen.text()).rejects.toThrow('before it ends')
    expect(await response.text()).toBe('ok')
  })

  it('tries a redirect loop once', async () => {
    const { url, requests } = await serve((_req, res) =>
      res.writeHead(302, { location: '/' }).end(),
    )
    const error = await rejection(clientOf(fetchHandler)(url))
    expect(error).toBeInstanceOf(NetworkError)
    expect(error.message).toContain('ERR_TOO_MANY_REDIRECTS')
    expect(requests).toHaveLength(21)
  })

  it.each([
    ['a redirect that was forbidden', (url) => [url, { redirect: 'error' }]],
    ['TLS to a port without it', (url) => [url.replace('http', 'https')]],
  ])('tries %s once', async (_case, argumentsOf) => {
    const { url } = await serve((_req, res) => res.writeHead(302, { location: '/' }).end())
    const spy = vi.fn(fetchHandler)
    expect(await rejection(clientOf(spy)(...argumentsOf(url)))).toBeInstanceOf(NetworkError)
    expect(spy).toHaveBeenCalledOnce()
  })

  it('passes on an abort from the handler’s own signal', async () => {
    const shutdown = new AbortController()
    const { url } = await serve(() => shutdown.abort())
    const spy = vi.fn((to, init) => fetchHandler(to, { ...init, signal: shutdown.signal }))
    expect((await rejection(clientOf(spy)(url))).name).toBe('AbortError')
    expect(spy).toHaveBeenCalledOnce()
  })
})

describe('when shouldRetry reads', () => {
  const readsAll = async ({ response }) => !(await response.arrayBuffer())

  it('a cut body is a failed attempt', async () => {
    const { fetchHandler, requests } = fileHandler(FILE, { after: 5 })
    const response = await clientOf(fetchHandler, { shouldRetry: readsAll })(URL)
    expect([await drain(response), requests.length]).toEqual([{ bytes: FILE }, 2])
  })

  it('a stalled body is a failed attempt', async () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const { fetchHandler, requests } = fileHandler(FILE, { after: 5, ending: 'stall' })
    const call = clientOf(fetchHandler, { shouldRetry: readsAll }, timeout(1000))(URL)
    await vi.runAllTimersAsync()
    expect([await drain(await call), requests[0].closed]).toEqual([{ bytes: FILE }, true])
  })

  it('a cut that it catches is retried only if it does not say no', async () => {
    const { fetchHandler, requests } = fileHandler(FILE, { after: 5 })
    const shouldRetry = (context) => readsAll(context).catch(() => false)
    const error = await rejection(clientOf(fetchHandler, { shouldRetry })(URL))
    expect([error.name, requests.length]).toEqual(['NetworkError', 1])
  })

  it('only the start of a stream, the caller gets all of it', async () => {
    const { fetchHandler, requests } = fileHandler(FILE)
    async function shouldRetry({ response }) {
      const reader = response.body.getReader()
      ;(await reader.read()).value.fill(0)
      await reader.cancel()
    }
    const response = await clientOf(fetchHandler, { shouldRetry })(URL)
    expect(requests[0].given).toBe(10)
    expect(await drain(response)).toEqual({ bytes: FILE })
  })

  it('its own mistake fails the call', async () => {
    const { fetchHandler, requests } = fileHandler(FILE)
    const shouldRetry = ({ response }) => response.json()
    const error = await rejection(clientOf(fetchHandler, { shouldRetry })(URL))
    expect([error.name, requests.length]).toEqual(['SyntaxError', 1])
  })
})

describe('a failure of the network', () => {
  it.each([
    'CERT_HAS_EXPIRED',
    'DEPTH_ZERO_SELF_SIGNED_CERT',
    'ERR_TLS_CERT_ALTNAME_INVALID',
    'UNABLE_TO_VERIFY_LEAF_SIGNATURE',
    'ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED',
  ])('is tried once for %s, unless shouldRetry asks', async (code) => {
    const fetchHandler = failing(code)
    expect((await rejection(clientOf(fetchHandler)(URL))).message).toContain(code)
    expect(fetchHandler).toHaveBeenCalledOnce()
    const insistent = clientOf(fetchHandler, { shouldRetry: () => true })
    expect((await rejection(insistent(URL))).attempts).toBe(4)
  })

  it.each(['ECONNRESET', 'EAI_AGAIN', 'ERR_SSL_DECRYPTION_FAILED_OR_BAD_RECORD_MAC'])(
    'is tried again for %s, which the last error names',
    async (code) => {
      const error = await rejection(clientOf(failing(code))(URL))
      expect(error.message).toBe(`NetworkError after 4 attempts (${code}): GET ${URL}`)
    },
  )

  it('is tried again when it is the handler’s own timeout', async () => {
    const fetchHandler = () => Promise.reject(new DOMException('Too slow', 'TimeoutError'))
    const error = await rejection(clientOf(fetchHandler)(URL))
    expect([error.attempts, error.cause.message]).toEqual([4, `Network error: GET ${URL}`])
  })
})

describe('a 409', () => {
  const keyed = { method: 'POST', retry: { idempotencyKey: true } }
  it.each([
    ['to a resent key is retried', keyed, [new TypeError('fetch failed'), 409, 409, 201], 201],
    ['to a key’s first use is not', keyed, [409, 201], 409],
    ['to a resent request with no key is not', { method: 'PUT' }, [503, 409, 201], 409],
  ])('%s', async (_case, init, outcomes, status) => {
    const turns = outcomes.map((outcome) => (outcome.stack ? outcome : { status: outcome }))
    const { fetchHandler } = fileHandler(FILE, ...turns)
    expect((await clientOf(fetchHandler)(URL, init)).status).toBe(status)
  })
})

it('repeats a QUERY with its body', async () => {
  const { url, requests } = await serve()
  const fetchHandler = vi.fn((to, init) => fetch(to, { ...init, method: 'POST' }))
  fetchHandler.mockResolvedValueOnce(new Response('', { status: 503 }))
  expect((await clientOf(fetchHandler)(url, { method: 'QUERY', body: 'q' })).status).toBe(200)
  expect([fetchHandler.mock.calls[1][1].method, requests[0].body]).toEqual(['QUERY', 'q'])
})
