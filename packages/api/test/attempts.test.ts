import { gzipSync } from 'node:zlib'
import { createApi, events } from '@kit/api'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { BodyLimitError, createClient, NetworkError } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const TYPE = { 'content-type': 'application/json' }

/** Cuts the replies whose number `isCut` accepts. */
const serveCutting = (isCut, headers, status = 200) =>
  serve((req, res, { number }) => {
    res.writeHead(status, { ...TYPE, 'content-length': 7, ...headers })
    if (isCut(number)) res.write('{"n', () => req.socket.destroy())
    else res.end(`{"n":${number}}`)
  })

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const apiOf = (baseUrl, ...plugins) =>
    createApi({
      baseUrl,
      client: createClient({ fetchHandler, plugins: [retry({ delay: 0 }), ...plugins] }),
    })

  it.each([undefined, 'json', 'text', 'blob', 'arrayBuffer'])(
    'repeats a read whose body is cut, with parse: %s',
    async (parse) => {
      const { url, requests } = await serveCutting((number) => number < 3)
      const { data } = await apiOf(url).get('/', { parse })
      expect(data.n ? data : await new Response(data).json()).toEqual({ n: 3 })
      expect(requests).toHaveLength(3)
    },
  )

  it('does not repeat a write whose reply is cut, and keeps its status', async () => {
    const { url, requests } = await serveCutting(() => true, {}, 201)
    const { error, status } = await apiOf(url).post('/', { strategy: 'softFail' })
    expect(error).toBeInstanceOf(NetworkError)
    expect([status, requests.length]).toEqual([201, 1])
  })

  it('gives the status of an error reply whose body is cut', async () => {
    const { url, requests } = await serveCutting(() => true, {}, 404)
    expect([(await rejection(apiOf(url).get('/'))).status, requests.length]).toEqual([404, 1])
  })

  it('opens a circuit on cut bodies', async () => {
    const { url, requests } = await serveCutting(() => true)
    const error = await rejection(apiOf(url, circuitBreaker({ threshold: 2 })).get('/'))
    expect([error.name, requests.length]).toEqual(['CircuitOpenError', 2])
  })

  it('shares one series of attempts, and caches the whole reply', async () => {
    const { url } = await serveCutting((number) => number < 2, { 'cache-control': 'max-age=60' })
    const api = apiOf(url, dedupe(), cache())
    const results = [...(await Promise.all([api.get('/'), api.get('/')])), await api.get('/')]
    expect(results.map(({ data }) => data.n)).toEqual([2, 2, 2])
  })

  it('leaves a stream a stream', async () => {
    const { url } = await serve((_req, res) => res.write('data: first\n\n'))
    const { data } = await apiOf(url).get('/', { parse: events() })
    const { value } = await data[Symbol.asyncIterator]().next()
    expect(value.data).toBe('first')
  })

  it('refuses a body over maxBytes once, and frees its connection', async () => {
    const { url, requests } = await serve((_req, res) => res.write('0123456789'))
    expect(await rejection(apiOf(url).get('/', { maxBytes: 9 }))).toBeInstanceOf(BodyLimitError)
    await vi.waitFor(() => expect(requests.map(({ closed }) => closed)).toEqual([true]))
  })

  it('gives the handler’s own response, used up, with all of its headers', async () => {
    const { url } = await serve((_req, res) =>
      res.writeHead(200, { ...TYPE, 'content-encoding': 'gzip' }).end(gzipSync('[1]')),
    )
    const spy = vi.fn(fetchHandler)
    const { data, response, headers } = await apiOf(url).get('/', { fetchHandler: spy })
    expect(response).toBe(await spy.mock.results[0].value)
    expect([data, headers.get('content-encoding'), response.bodyUsed]).toEqual([[1], 'gzip', true])
    // node-fetch gives nothing where fetch rejects.
    expect(await response.text().catch(() => '')).toBe('')
  })

  it.each([
    ['reads a clone', async (response) => void (await response.clone().json())],
    ['wraps the stream', (response) => new Response(response.body, response)],
    ['reads the text', async (response) => new Response(await response.text(), response)],
  ])('lets a hook that %s have the body', async (_case, transform) => {
    const { url } = await serveCutting(() => false)
    function transformResponse(_request, response) {
      expect(response.bodyUsed).toBe(false)
      return transform(response)
    }
    expect((await apiOf(url).get('/', { hooks: { transformResponse } })).data).toEqual({ n: 1 })
  })
})

it('repeats a read whose body stalls', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const fetchHandler = vi.fn(async () => Response.json('whole'))
  fetchHandler.mockResolvedValueOnce(new Response(new ReadableStream()))
  const client = createClient({ fetchHandler, plugins: [retry(), timeout(1000)] })
  const call = createApi({ client }).get('http://api.test/')
  await vi.runAllTimersAsync()
  expect((await call).data).toBe('whole')
})
