import { Readable } from 'node:stream'
import { createClient, NetworkError } from '@kit/core'
import { RetryLimitError, retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { enterNextRender, handlers, rejection, serve } from '#test'

/** Answers with each outcome in turn, then repeats the last. */
const serveInTurn = (...outcomes) =>
  serve((req, res, { number }) => {
    const outcome = outcomes[number - 1] ?? outcomes.at(-1)
    if (outcome === 'reset') req.socket.destroy()
    else if (outcome !== 'hang') res.writeHead(outcome).end(`reply ${number}`)
  })

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const clientWith = (options) =>
    createClient({ fetchHandler, plugins: [retry({ delay: 0, ...options })] })

  it.each([408, 425, 429, 500, 502, 503, 504, 'reset'])('retries a %s', async (outcome) => {
    const { url } = await serveInTurn(outcome, 200)
    expect(await (await clientWith()(url)).text()).toBe('reply 2')
  })

  it.each([400, 404, 501])('does not retry a %i', async (status) => {
    const { url } = await serveInTurn(status, 200)
    expect((await clientWith()(url)).status).toBe(status)
  })

  it('retries an attempt that timed out', async () => {
    const { url } = await serveInTurn('hang', 200)
    const client = clientWith().extend({ plugins: [timeout(500)] })
    expect((await client(url)).status).toBe(200)
  })

  it('returns the last response, readable, when retries run out', async () => {
    const { url } = await serveInTurn('reset', 503)
    expect(await (await clientWith()(url)).text()).toBe('reply 4')
  })

  it('throws a RetryLimitError when the last attempt threw', async () => {
    const { url } = await serveInTurn(503, 'reset')
    const error = await rejection(clientWith({ retries: 2 })(url))
    expect(error).toBeInstanceOf(RetryLimitError)
    expect(error.attempts).toBe(3)
    expect(error.cause).toBeInstanceOf(NetworkError)
  })

  it.each(['POST', 'PATCH'])('does not repeat a %s, even after a reset', async (method) => {
    const { url, requests } = await serveInTurn(503, 'reset', 200)
    const client = clientWith({ shouldRetry: () => true })
    expect((await client(url, { method })).status).toBe(503)
    expect(await rejection(client(url, { method }))).toBeInstanceOf(NetworkError)
    expect(requests).toHaveLength(2)
  })

  it.each([
    ['with an Idempotency-Key', 503, { headers: { 'Idempotency-Key': 'k' } }],
    ['on a 429', 429, {}],
    ['when it is listed', 503, { retry: { methods: ['post'] } }],
  ])('repeats a POST %s', async (_when, status, init) => {
    const { url } = await serveInTurn(status, 200)
    expect((await clientWith()(url, { method: 'POST', ...init })).status).toBe(200)
  })

  it("makes one idempotency key for each write, and keeps the caller's", async () => {
    const { url, requests } = await serveInTurn('reset', 200)
    const client = clientWith({ idempotencyKey: true })
    await client(url, { method: 'POST' })
    await client(url, { method: 'POST' })
    await client(url, { method: 'POST', headers: { 'idempotency-key': 'mine' } })
    await client(url)
    const [first, again, second, ...rest] = requests.map(
      ({ headers }) => headers['idempotency-key'],
    )
    expect(again).toBe(first)
    expect(second).not.toBe(first)
    expect(rest).toEqual(['mine', undefined])
  })

  const form = new FormData()
  form.set('file', new Blob(['content']))
  it.each([
    ['a string', (url) => [url, { method: 'PUT', body: 'content' }]],
    ['bytes', (url) => [url, { method: 'PUT', body: new TextEncoder().encode('content') }]],
    ['a Blob', (url) => [url, { method: 'PUT', body: new Blob(['content']) }]],
    ['URLSearchParams', (url) => [url, { method: 'PUT', body: new URLSearchParams('a=content') }]],
    ['FormData', (url) => [url, { method: 'PUT', body: form }]],
    ['a Request', (url) => [new Request(url, { method: 'PUT', body: 'content' })]],
  ])('sends %s again', async (_kind, args) => {
    const { url, requests } = await serveInTurn(503, 200)
    await clientWith()(...args(url))
    expect(requests.map(({ body }) => body.includes('content'))).toEqual([true, true])
  })

  it('sends a stream once, as it is', async () => {
    const { url, requests } = await serveInTurn(429, 200)
    const body = Readable.from([Buffer.from('once')])
    const spy = vi.fn(fetchHandler)
    const response = await clientWith()(url, {
      method: 'PUT',
      body,
      duplex: 'half',
      fetchHandler: spy,
    })
    expect(response.status).toBe(429)
    expect(spy.mock.calls[0][1].body).toBe(body)
    expect(requests).toMatchObject([{ body: 'once' }])
  })

  it('releases the response that it drops', async () => {
    const { url, requests } = await serve((_req, res, { number }) =>
      number > 1 ? res.end() : res.writeHead(503).write('endless'),
    )
    await clientWith()(url)
    await vi.waitFor(() => expect(requests[0].closed).toBe(true))
  })

  it.each([
    ['onRetry', (fail) => ({ hooks: { onRetry: fail } })],
    ['shouldRetry', (fail) => ({ retry: { shouldRetry: fail } })],
  ])('releases the response when %s throws', async (_which, init) => {
    const { url, requests } = await serve((_req, res) => res.writeHead(503).write('endless'))
    await expect(
      clientWith()(
        url,
        init(() => Promise.reject(new Error('mine'))),
      ),
    ).rejects.toThrow('mine')
    await vi.waitFor(() => expect(requests).toMatchObject([{ closed: true }]))
  })

  it('lets shouldRetry decide, or leave it to the default', async () => {
    const { url } = await serveInTurn(202, 503, 500, 200)
    const shouldRetry = async ({ response }) => ({ 202: true, 500: false })[response.status]
    expect((await clientWith({ shouldRetry })(url)).status).toBe(500)
  })

  it('takes options from the call', async () => {
    const { url, requests } = await serveInTurn(418)
    const client = clientWith({ retryOn: [418] })
    await client(url, { retry: false })
    await client(url, { retry: { retries: 1, retryOn: undefined } })
    expect(requests).toHaveLength(3)
  })

  it('takes a number for retries', async () => {
    const { url, requests } = await serveInTurn(503)
    await createClient({ fetchHandler, plugins: [retry(0)] })(url)
    await clientWith()(url, { retry: 0 })
    await clientWith()(url, { retry: 1 })
    expect(requests).toHaveLength(4)
  })

  it('does not retry a request that can never be sent', async () => {
    const spy = vi.fn(fetchHandler)
    await expect(
      clientWith({ shouldRetry: () => true })('/relative', { fetchHandler: spy }),
    ).rejects.toThrow(TypeError)
    expect(spy).toHaveBeenCalledOnce()
  })
})

it('marks a retry keepalive in a Next render only, where the signal may be dropped', async () => {
  const fetchHandler = vi.fn(async () => new Response('', { status: 503 }))
  const client = createClient({ fetchHandler, plugins: [retry({ retries: 1, delay: 0 })] })
  await client('/x')
  enterNextRender()
  await client('/x')
  const marked = fetchHandler.mock.calls.map(([, init]) => !!init.keepalive)
  expect(marked).toEqual([false, false, false, true])
})

it('sends the first attempt without a signal and later ones with, for Next to memoise only the first', async () => {
  const fetchHandler = vi.fn(async () => new Response('', { status: 503 }))
  await createClient({ fetchHandler, plugins: [retry({ retries: 1, delay: 0 })] })('/x')
  expect(fetchHandler.mock.calls.map(([, init]) => 'signal' in init)).toEqual([false, true])
})

it.each([
  ['retries', -1],
  ['retries', 1.5],
  ['retries', Infinity],
  ['delay', Number.NaN],
  ['delay', '200'],
  ['backoff', 0.5],
  ['maxDelay', 2 ** 31],
  ['jitter', 2],
  ['retryOn', ['503']],
  ['retryOn', 503],
  ['methods', 'POST'],
  ['budget', { window: 0 }],
])('refuses %s: %o by name', (name, value) => {
  expect(() => retry({ [name]: value })).toThrow(new RegExp(`^retry\\.${name}`))
})

it('does not take a null budget for none', () => {
  expect(() => retry({ budget: null })).toThrow(TypeError)
})
