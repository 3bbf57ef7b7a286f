// Users often stand in for fetch with a hand-made object. Every plugin must make do with one.

import { createApi } from '@kit/api'
import { apiKey, basic, bearer, oauth2 } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, pending, readBody, readHeader, rebuildResponse } from '@kit/core'
import { dedupe, latest } from '@kit/dedupe'
import { failover } from '@kit/failover'
import { concurrency, rateLimit } from '@kit/limit'
import { poll } from '@kit/poll'
import { recommended } from '@kit/preset'
import { progress } from '@kit/progress'
import { hedge, retry } from '@kit/retry'
import { logger, requestId, tracing } from '@kit/telemetry'
import { chaos } from '@kit/testing'
import { deadline, timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'

const baseUrl = 'http://127.0.0.1:1'
const DATA = { name: 'Zoë 🎉' }
const json = async () => DATA
const TYPE = { 'Content-Type': 'application/json', 'X-Total': 7 }

const HEADERS = {
  'a record': () => TYPE,
  'a Map': () => new Map(Object.entries(TYPE)),
  'only get': () => ({ get: (name) => new Headers(TYPE).get(name) }),
}

const MOCKS = {
  'ok, status and json': () => ({ ok: true, status: 200, json }),
  'no status': () => ({ ok: true, json }),
  'no ok': () => ({ status: 200, json }),
  'only json': () => ({ json }),
  frozen: () => Object.freeze({ ok: true, status: 200, json }),
  'a class': () => Object.create({ ok: true, status: 200, json }),
  'one answer for any header': () => ({ ok: true, json, headers: { get: () => 'text/json' } }),
  placeholders: () => ({
    ok: true,
    status: 200,
    headers: new Headers(),
    body: null,
    json,
    text: async () => '',
    arrayBuffer: vi.fn(),
    blob: async () => new Blob(),
    clone: vi.fn(),
  }),
  ...Object.fromEntries(
    Object.entries(HEADERS).map(([name, make]) => [
      `headers as ${name}`,
      () => ({ ok: true, status: 200, json, headers: make() }),
    ]),
  ),
}

const grant = async () => ({ ok: true, json: async () => ({ access_token: 'granted' }) })
const PLUGINS = {
  apiKey: () => [apiKey({ value: 'key' })],
  basic: () => [basic({ username: 'ada', password: 'secret' })],
  bearer: () => [bearer({ token: 'old', refresh: () => 'new' })],
  oauth2: () => [
    oauth2({ tokenUrl: baseUrl, clientId: 'a', clientSecret: 'b', fetchHandler: grant }),
  ],
  cache: () => [cache()],
  'cache with a ttl': () => [cache({ ttl: 60_000 })],
  circuitBreaker: () => [circuitBreaker({ threshold: 1 })],
  dedupe: () => [dedupe({ window: 60_000 })],
  failover: () => [failover({ baseUrls: [baseUrl, 'https://b.test'], strategy: 'leastLoad' })],
  limits: () => [concurrency(), rateLimit({ limit: 1000, burst: 10 })],
  poll: () => [poll({ until: async ({ response }) => !!(await response.json()).name })],
  progress: () => [progress({ onDownload() {}, onUpload() {} })],
  'retry and hedge': () => [retry(), hedge()],
  telemetry: () => [logger({ log() {} }), requestId(), tracing()],
  waits: () => [deadline(20_000), timeout(20_000), latest(), pending(), chaos()],
  recommended: () => [...recommended().plugins, cache({ ttl: 60_000 })],
}

function start(plugins, answer) {
  const fetchHandler = vi.fn(async (...call) => answer(...call))
  return { fetchHandler, client: createClient({ baseUrl, fetchHandler, plugins }) }
}

const textOf = async (mock) => Buffer.from(await readBody({}, mock, 1000)).toString()

describe.each(Object.entries(PLUGINS))('%s', (_name, makePlugins) => {
  it.each(Object.entries(MOCKS))('gives the data of a mock: %s', async (_shape, makeMock) => {
    const { client } = start(makePlugins(), makeMock)
    const read = async (init) => (await client('/me', init)).json()
    const results = await Promise.all([read(), read()])
    results.push(await read(), await read({ method: 'POST', body: 'text' }))
    expect(results).toEqual(Array(4).fill(DATA))
  })

  it.each(['GET', 'PUT'])('refuses a handler that gives nothing for a %s', async (method) => {
    const { client, fetchHandler } = start(makePlugins(), () => undefined)
    const error = await rejection(client('/me', { method }))
    expect([error.name, error.message]).toEqual([
      'TypeError',
      expect.stringMatching('real Response'),
    ])
    expect(fetchHandler).toHaveBeenCalledOnce()
  })

  it.each([401, 404, 429, 503])('gives the status of a bare %i', async (status) => {
    const { client } = start(makePlugins(), () => ({ ok: false, status }))
    expect((await client('/me', { retry: { delay: 0 }, poll: false })).status).toBe(status)
  })
})

it.each(Object.entries(MOCKS))(
  'gives @kit/api the data of a mock: %s',
  async (_shape, makeMock) => {
    const { client } = start(recommended().plugins, makeMock)
    const api = createApi({ client, endpoints: { me: { path: '/me' } } })
    expect((await api.me()).data).toEqual(DATA)
  },
)

it('gives the caller the mock itself, with spies that can still be inspected', async () => {
  const mock = { ok: true, status: 200, json: vi.fn(json) }
  const { client } = start([...recommended().plugins, cache(), pending()], () => mock)
  const response = await client('/me')
  expect(response).toBe(mock)
  await response.json()
  expect(mock.json).toHaveBeenCalledOnce()
  expect(response.clone).toBeUndefined()
})

it.each([
  ['dedupe', () => dedupe({ window: 60_000 })],
  ['cache', () => cache({ ttl: 60_000 })],
])('lets %s save a request', async (_name, make) => {
  const { client, fetchHandler } = start([make()], () => ({ ok: true, json }))
  await (await client('/me')).json()
  expect(await (await client('/me')).json()).toEqual(DATA)
  expect(fetchHandler).toHaveBeenCalledOnce()
})

it("keeps one caller's abort from another that shares its mock", async () => {
  const { client } = start(recommended().plugins, () => ({ ok: true, status: 200, json }))
  const controller = new AbortController()
  const [, other] = await Promise.all([client('/me', { signal: controller.signal }), client('/me')])
  controller.abort()
  expect(await other.json()).toEqual(DATA)
})

it('shares a look-alike whose body can be read only once', async () => {
  const { client } = start([dedupe()], () => {
    const real = Response.json(DATA)
    return { status: 200, headers: real.headers, blob: () => real.blob(), json: () => real.json() }
  })
  const read = async () => (await client('/me')).json()
  expect(await Promise.all([read(), read()])).toEqual([DATA, DATA])
})

it('does not store a mock that says only ok: false', async () => {
  const { client, fetchHandler } = start([cache({ ttl: 60_000 })], () => ({ ok: false, json }))
  await client('/me')
  expect((await client('/me')).ok).toBe(false)
  expect(fetchHandler).toHaveBeenCalledTimes(2)
})

it.each(Object.entries(HEADERS))('reads and copies headers given as %s', (_name, make) => {
  const mock = { status: 200, headers: make() }
  expect([readHeader(mock, 'x-total'), readHeader(mock, 'etag')]).toEqual(['7', undefined])
  const copy = rebuildResponse(mock, null)
  expect([copy.headers.get('x-total'), copy.statusText]).toEqual(['7', ''])
  expect(readHeader(copy, 'content-type')).toBe('application/json')
})

describe("a mock's body", () => {
  const notJson = () => Promise.reject(new SyntaxError('Unexpected token'))
  const chunks = [{ value: Buffer.from('a') }, { value: Buffer.from('b') }, { done: true }]

  it.each([
    ['text before json', { text: async () => 'words', json }, 'words'],
    ['a json that is not async', { json: () => [1] }, '[1]'],
    ['a body that is a string', { body: 'words', text: async () => 'words' }, 'words'],
    [
      'a reader with only read',
      { body: { getReader: () => ({ read: () => chunks.shift() }) } },
      'ab',
    ],
    ['empty text', { text: async () => '', json: notJson }, ''],
    ['a failure that is not JSON', { ok: false, json: notJson }, ''],
    ['a 204', { status: 204 }, ''],
  ])('is read: %s', async (_name, mock, text) => {
    expect(await textOf(mock)).toBe(text)
  })

  it('is no body if JSON cannot hold it', async () => {
    await expect(textOf({ json: async () => 1n })).rejects.toThrow('must return a real Response')
  })

  it('fails as its method does', async () => {
    const error = new Error('terminated')
    expect(await rejection(textOf({ text: () => Promise.reject(error) }))).toBe(error)
  })

  it.each([
    ['no methods', { ok: true, status: 200 }],
    ["axios's shape", { status: 200, data: DATA }],
    ['data in place of a method', { status: 200, json: DATA }],
    ['text that is not a string', { status: 200, text: json }],
  ])('is refused, not retried and no failure of the origin: %s', async (_name, mock) => {
    const plugins = [cache({ ttl: 60_000 }), retry({ delay: 0 }), circuitBreaker({ threshold: 1 })]
    const { client, fetchHandler } = start(plugins, () => mock)
    const error = await rejection(client('/me'))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain('must return a real Response')
    expect(fetchHandler).toHaveBeenCalledOnce()
    expect(client.circuit.state(baseUrl)).toBe('closed')
  })

  it("is refused in the same words when it is the token endpoint's", async () => {
    const fetchHandler = async () => ({ ok: true })
    const auth = oauth2({ tokenUrl: baseUrl, clientId: 'a', clientSecret: 'b', fetchHandler })
    await expect(start([auth], json).client('/me')).rejects.toThrow('must return a real Response')
  })
})
