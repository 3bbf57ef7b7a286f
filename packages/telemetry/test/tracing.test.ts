import { apiKey, bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { concurrency } from '@kit/limit'
import { poll } from '@kit/poll'
import { hedge } from '@kit/retry'
import { requestId, tracing } from '@kit/telemetry'
import { deadline, timeout } from '@kit/timeout'
import * as api from '@opentelemetry/api'
import { describe, expect, it, vi } from 'vitest'
import { handlers, hang, rejection, serve } from '#test'
import { quickRetry, statuses } from './replies'
import { inSpan, startSdk } from './sdk'

const { ERROR, UNSET } = api.SpanStatusCode
const ok = async () => new Response('ok')
const traced = (settings, ...plugins) =>
  createClient({ ...settings, plugins: [tracing(), ...plugins] })
const traceparentOf = (span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`
const resendsOf = (span) => span.attributes['http.request.resend_count']
const eventsOf = (span) => span.events.map(({ name }) => name)

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('makes a client span of each attempt, under the caller’s', async () => {
    const { spans } = startSdk()
    const { url, requests } = await serve(statuses(503))
    const caller = await inSpan(() => traced({ fetchHandler }, quickRetry())(`${url}/a?q=hush`))
    const shared = {
      'http.request.method': 'GET',
      'server.address': '127.0.0.1',
      'server.port': Number(new URL(url).port),
      'url.full': `${url}/a?q=REDACTED`,
    }
    expect(spans().map(({ attributes }) => attributes)).toEqual([
      { ...shared, 'http.response.status_code': 503, 'error.type': '503' },
      { ...shared, 'http.response.status_code': 200, 'http.request.resend_count': 1 },
    ])
    expect(spans().map(({ status }) => status)).toEqual([{ code: ERROR }, { code: UNSET }])
    for (const span of spans()) {
      expect([span.name, span.kind]).toEqual(['GET', api.SpanKind.CLIENT])
      expect(span.parentSpanContext).toEqual(caller.spanContext())
    }
    expect(requests.map(({ headers }) => headers.traceparent)).toEqual(spans().map(traceparentOf))
    expect(caller.events).toMatchObject([{ name: 'kit.retry', attributes: { 'kit.attempt': 1 } }])
  })

  it('names a network error by its code', async () => {
    const { spans } = startSdk()
    const { url } = await serve((req) => req.socket.destroy())
    await rejection(traced({ fetchHandler })(url))
    expect(spans()[0].attributes['error.type']).toMatch(/^(ECONNRESET|UND_ERR_SOCKET)$/)
    expect(spans()[0].status.code).toBe(ERROR)
  })
})

describe.each([
  ['the registered SDK', {}],
  ['the API module', { api }],
])('with %s', (_name, options) => {
  it('waits for an SDK that starts late, then measures in seconds', async () => {
    let now = 0
    const fetchHandler = vi.fn(async () => {
      now += 300
      return new Response('', { status: 404 })
    })
    const client = createClient({ fetchHandler, plugins: [tracing(options)] })
    await client('https://api.example.com')
    expect(fetchHandler.mock.calls[0][1]).toEqual({})

    const { spans, metric } = startSdk()
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
    await client('https://api.example.com').finally(() => clock.mockRestore())
    expect(fetchHandler.mock.calls[1][1].headers.traceparent).toBe(traceparentOf(spans()[0]))
    const { descriptor, dataPoints } = await metric()
    expect(descriptor).toMatchObject({ name: 'http.client.request.duration', unit: 's' })
    expect(dataPoints).toMatchObject([{ value: { count: 1, sum: 0.3 } }])
    expect(dataPoints[0].value.buckets.boundaries).toEqual([
      0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10,
    ])
    expect(dataPoints[0].attributes).toEqual({
      'http.request.method': 'GET',
      'server.address': 'api.example.com',
      'server.port': 443,
      'http.response.status_code': 404,
      'error.type': '404',
    })
  })

  it('propagates without a context manager', async () => {
    const { spans } = startSdk({ register: { contextManager: null } })
    const { url, requests } = await serve()
    await createClient({ plugins: [tracing(options)] })(url)
    expect(requests[0].headers.traceparent).toBe(traceparentOf(spans()[0]))
  })
})

it.each([timeout, deadline])('reports running out of time as an error', async (limit) => {
  const { spans } = startSdk()
  await rejection(traced({ fetchHandler: hang }, limit(5))('/'))
  await vi.waitFor(() => expect(spans()[0].attributes['error.type']).toBe('TimeoutError'))
})

it('ends a hedge’s loser without an error', async () => {
  const { spans } = startSdk()
  const { url } = await serve((_req, res, { number }) => number > 1 && res.end())
  const caller = await inSpan(() => traced({}, hedge({ delay: 1 }))(url))
  await vi.waitFor(() => expect(spans()).toHaveLength(2))
  expect(spans().map(({ status }) => status.code)).toEqual([UNSET, UNSET])
  expect(spans().filter(({ attributes }) => attributes['kit.cancelled'])).toHaveLength(1)
  expect(eventsOf(caller)).toEqual(['kit.hedge'])
})

it('counts a replay with a new token as a resend, but not a poll’s next round', async () => {
  const { spans } = startSdk()
  const { url } = await serve(statuses(401))
  await traced(
    { baseUrl: url },
    bearer({ token: 'a', refresh: () => 'b' }),
    poll({ interval: 1, until: ({ attempt }) => attempt === 2 }),
  )('/')
  expect(spans().map(resendsOf)).toEqual([undefined, 1, undefined])
})

it('keeps each queued call under its own caller', async () => {
  const { spans } = startSdk()
  const { url } = await serve()
  const client = traced({ baseUrl: url }, concurrency({ max: 1 }))
  const callers = await Promise.all(
    ['/a', '/b', '/c'].map((path) => inSpan(async () => (await client(path)).text())),
  )
  expect(spans().map((span) => span.parentSpanContext)).toEqual(callers.map((c) => c.spanContext()))
  expect(spans().map(resendsOf)).toEqual([undefined, undefined, undefined])
})

it('leaves cache and dedupe working, and puts their events on the caller’s span', async () => {
  const { spans } = startSdk()
  const { url } = await serve()
  const client = traced({}, cache({ ttl: 60_000 }), dedupe(), requestId())
  const read = () => inSpan(async () => (await client(url)).text())
  const together = await Promise.all([read(), read()])
  expect(together.map(eventsOf).sort()).toEqual([['kit.cache'], ['kit.dedupe', 'kit.cache']])
  expect((await read()).events).toMatchObject([{ attributes: { 'kit.cache.status': 'hit' } }])
  expect(spans()).toHaveLength(1)
})

it('reports a circuit that opens, refuses and closes', async () => {
  startSdk()
  const { url } = await serve(statuses(503))
  const client = traced({}, circuitBreaker({ threshold: 1, reset: 60_000 }))
  vi.useFakeTimers({ toFake: ['Date', 'performance'] })
  const caller = await inSpan(async () => {
    await client(url)
    await rejection(client(url))
    vi.advanceTimersByTime(60_001)
    await client(url)
  }).finally(() => vi.useRealTimers())
  expect(eventsOf(caller)).toEqual(['kit.circuit.open', 'kit.circuit.refused', 'kit.circuit.close'])
})

it('hides a key that auth put in the query, even one listed to be shown', async () => {
  const { spans } = startSdk()
  const plugins = [
    tracing({ showQuery: ['k', 'page'] }),
    apiKey({ value: 'hush', in: 'query', name: 'k' }),
  ]
  await createClient({ fetchHandler: ok, baseUrl: 'https://api.example.com', plugins })('/?page=2')
  expect(spans()[0].attributes['url.full']).toBe('https://api.example.com/?page=2&k=REDACTED')
})

it('reports an unknown method as _OTHER, and no server for a relative URL', async () => {
  const { spans } = startSdk()
  const client = traced({ fetchHandler: ok })
  await client('/a', { method: 'PURGE' })
  await client.extend({ plugins: [tracing({ knownMethods: ['PURGE'] })] })('/', { method: 'PURGE' })
  expect(spans().map(({ name }) => name)).toEqual(['HTTP', 'PURGE'])
  expect(spans()[0].attributes).toEqual({
    'http.request.method': '_OTHER',
    'http.request.method_original': 'PURGE',
    'http.response.status_code': 200,
    'url.full': '/a',
  })
})

it('lets a call keep its own traceparent, go without one, or go untraced', async () => {
  const { spans } = startSdk()
  const { url, requests } = await serve()
  const client = traced({})
  await client(url, { headers: { traceparent: 'mine' } })
  await client(url, { tracing: { propagate: false } })
  await client(url, { tracing: false })
  expect(requests.map(({ headers }) => headers.traceparent)).toEqual(['mine', undefined, undefined])
  expect(spans()).toHaveLength(2)
})

it('makes the span active for the fetch handler', async () => {
  const { spans } = startSdk()
  const fetchHandler = async () => new Response(traceparentOf(api.trace.getActiveSpan()))
  expect(await (await traced({ fetchHandler })('/')).text()).toBe(traceparentOf(spans()[0]))
})

it.each(['onStart', 'onEnd'])('fails no call when a span processor throws in %s', async (step) => {
  const fault = vi.fn(() => JSON.parse('{'))
  startSdk({ processors: [{ onStart() {}, onEnd() {}, [step]: fault }] })
  expect((await traced({ fetchHandler: ok })('/')).status).toBe(200)
  expect(fault).toHaveBeenCalledOnce()
})

it('refuses bad options', () => {
  expect(() => tracing({ api: {} })).toThrow('@opentelemetry/api')
  expect(() => tracing({ knownMethods: 'GET' })).toThrow('knownMethods')
})
