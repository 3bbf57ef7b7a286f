// A value that is handed to a plugin arrives whole, or is refused in clear words.

import { Readable } from 'node:stream'
import { runInNewContext } from 'node:vm'
import { apiKey, basic, bearer, oauth2 } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, KitError } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { progress } from '@kit/progress'
import { retry } from '@kit/retry'
import { forLoad } from '@kit/sveltekit'
import { requestId, tracing } from '@kit/telemetry'
import { mockFetch } from '@kit/testing'
import { describe, expect, it, vi } from 'vitest'
import { rejection, serve } from '#test'

const baseUrl = 'http://127.0.0.1:1'
const OTHER = 'http://127.0.0.1:2'

function start(makePlugin, reply = 200) {
  const fetchHandler = mockFetch({ '/token': { json: { access_token: 'granted' } }, '*': reply })
  const account = { tokenUrl: `${baseUrl}/token`, clientId: 'a', clientSecret: 'b', fetchHandler }
  const plugins = [makePlugin(account)].flat()
  return { calls: fetchHandler.calls, client: createClient({ baseUrl, fetchHandler, plugins }) }
}

/** A polyfill's `URL`, which is no instance of the global one. */
const foreignUrl = (text) => ({ href: new URL(text).href, toString: () => new URL(text).href })

describe.each([
  ['a URL', (text) => new URL(text)],
  ["a polyfill's URL", foreignUrl],
])('%s', (_kind, toUrl) => {
  const origins = [toUrl(OTHER)]
  const api = {
    metrics: { getMeter() {} },
    propagation: { inject: (_context, carrier, { set }) => set(carrier, 'traceparent', 'trace') },
  }

  it.each([
    ['apiKey', () => apiKey({ value: 'key', origins }), 'x-api-key'],
    ['basic', () => basic({ username: 'a', password: 'b', origins }), 'authorization'],
    ['bearer', () => bearer({ token: 't', origins }), 'authorization'],
    ['oauth2', (account) => oauth2({ ...account, origins }), 'authorization'],
    ['requestId', () => requestId({ propagate: origins }), 'x-request-id'],
    ['tracing', () => tracing({ api, propagate: origins }), 'traceparent'],
  ])('names an origin for %s', async (_name, make, header) => {
    const { client, calls } = start(make)
    await client(OTHER)
    await client('http://127.0.0.1:3')
    expect(calls.slice(-2).map(({ headers }) => header in headers)).toEqual([true, false])
  })

  it('is no origin when it has a path', () => {
    const withPath = [toUrl(`${OTHER}/v1`)]
    expect(() => bearer({ token: 't', origins: withPath })).toThrow('with no path')
    expect(() => requestId({ propagate: withPath })).toThrow('a list of origins')
  })

  it("is oauth2's tokenUrl, or one of its params", async () => {
    const own = { tokenUrl: toUrl(`${OTHER}/token`), params: { resource: toUrl(OTHER) } }
    const { client, calls } = start((account) => oauth2({ ...account, ...own }))
    await client('/me')
    expect(calls[0].url).toBe(`${OTHER}/token`)
    expect(new URLSearchParams(calls[0].body).get('resource')).toBe(`${OTHER}/`)
  })

  it('invalidates a cache entry', async () => {
    const { client, calls } = start(() => cache({ ttl: 60_000 }))
    await (await client('/me')).text()
    await client.cache.invalidate(toUrl(`${baseUrl}/me`))
    await client('/me')
    expect(calls).toHaveLength(2)
  })

  it('names a circuit', async () => {
    const { client } = start(() => circuitBreaker({ threshold: 1 }), 503)
    await client('/me')
    expect(client.circuit.state(toUrl(`${baseUrl}/any`))).toBe('open')
    client.circuit.reset(toUrl(baseUrl))
    expect(client.circuit.state(baseUrl)).toBe('closed')
  })
})

describe.each([
  ['an object', { secret: 'hidden' }],
  ['a function', () => 'hidden'],
])('%s in place of text', (_kind, value) => {
  const later = async () => value

  it.each([
    ['apiKey.value', () => apiKey({ value: later })],
    ['apiKey.value', () => apiKey({ in: 'query', value: later })],
    ['basic.password', () => basic({ username: 'a', password: later })],
    ['bearer.token', () => bearer({ token: later })],
    ['oauth2.clientId', (account) => oauth2({ ...account, clientId: later })],
    ['oauth2.params.claims', (account) => oauth2({ ...account, params: { claims: value } })],
    ['oauth2.params.claims', (account) => oauth2({ ...account, params: { claims: [value] } })],
    ['A request ID', () => requestId({ generate: () => value })],
  ])('is refused as %s', async (option, make) => {
    const { client, calls } = start(make)
    const { message } = await rejection(client('/me'))
    expect(message).toContain(`${option} must`)
    expect(message).not.toContain('hidden')
    expect(calls).toEqual([])
  })

  it("is refused in a mockFetch's reply", () => {
    expect(() => mockFetch({ '*': { body: value } })).toThrow('For data, use json')
    expect(() => mockFetch({ '*': { headers: { a: value } } })).toThrow('must be a string')
  })

  it('is refused as the body that a mockFetch gets', async () => {
    const error = await rejection(mockFetch({ '*': 200 })('/', { method: 'PUT', body: value }))
    expect(error).toBeInstanceOf(KitError)
    expect(error.message).toContain('The body must be')
  })
})

it('sends no "undefined" for a token, a param or a header that is not there', async () => {
  const { client, calls } = start(() => bearer({ token: async () => undefined }), {
    headers: { etag: undefined },
  })
  expect((await client('/me')).headers.has('etag')).toBe(false)
  expect(calls[0].headers).toEqual({})
})

it.each([
  [{ audience: undefined, tenant: null, version: 2 }, 'version=2'],
  [new URLSearchParams('resource=a&resource=b'), 'resource=a&resource=b'],
])("sends oauth2's params %j", async (params, fields) => {
  const { client, calls } = start((account) => oauth2({ ...account, params }))
  await client('/me')
  expect(calls[0].body).toBe(`grant_type=client_credentials&${fields}`)
})

it.each([
  ['a function', async () => ({})],
  ['a promise', Promise.resolve({})],
  ['a Map', new Map([['a', 1]])],
  ['a BigInt', { id: 1n }],
])("refuses %s as a reply's json", (_name, json) => {
  expect(() => mockFetch({ '*': { json } })).toThrow('json must be data')
})

describe.each([
  ['a DataView', (text) => new DataView(Uint8Array.from(Buffer.from(`<${text}>`)).buffer, 1, 3)],
  ["another realm's bytes", (text) => runInNewContext('Uint8Array').from(Buffer.from(text))],
  [
    "another realm's buffer",
    (text) => runInNewContext('Uint8Array').from(Buffer.from(text)).buffer,
  ],
  ['a Node stream', (text) => Readable.from([Buffer.from(text)])],
  [
    'an async iterable',
    async function* (text) {
      yield Buffer.from(text)
    },
  ],
])('%s as a body', (_kind, toBody) => {
  it('arrives whole, is counted, and is never taken for another', async () => {
    const ends = []
    const onUpload = ({ done, loaded }) => done && ends.push(loaded)
    const { client, calls } = start(
      () => [cache({ ttl: 60_000 }), dedupe({ methods: ['PUT'] }), retry(), progress({ onUpload })],
      ({ body }) => ({ body }),
    )
    const echo = async (text) => (await client('/', { method: 'PUT', body: toBody(text) })).text()
    expect(await Promise.all([echo('one'), echo('two')])).toEqual(['one', 'two'])
    expect([calls.length, ends]).toEqual([2, [3, 3]])
  })

  it('reaches a server through the global fetch, and is counted', async () => {
    const { url, requests } = await serve()
    const onUpload = vi.fn()
    await createClient({ plugins: [progress({ onUpload })] })(url, {
      method: 'PUT',
      body: toBody('one'),
    })
    expect(requests[0].body).toBe('one')
    expect(onUpload.mock.lastCall[0]).toMatchObject({ loaded: 3, done: true })
  })

  it("passes through SvelteKit's forLoad", async () => {
    const fetchHandler = mockFetch({ '*': 200 })
    // The first request is the aborted one that asks the page for its copy.
    const inBrowser = (url, init) =>
      init.signal?.aborted ? Promise.reject(new Error('Not in the page')) : fetchHandler(url, init)
    await createClient(forLoad(inBrowser))('/', { method: 'PUT', body: toBody('one') })
    expect(fetchHandler.calls.map(({ body }) => body)).toEqual(['one'])
  })
})
