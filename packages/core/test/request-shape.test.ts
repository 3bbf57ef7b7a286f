import { getEventListeners } from 'node:events'
import { Agent } from 'node:http'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createApi } from '@kit/api'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { Request } from 'node-fetch'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { handlers, hang, rejection, serve } from '#test'

const URL = 'https://api.example.com/items'
const withHeaders = (added) => (request) => ({
  ...request,
  headers: { ...request.headers, ...added },
})
const inPlace = (added) => (request) => void Object.assign(request.headers, added)
const changing = (change, order) => ({
  name: `changer${order}`,
  order,
  wrap: (next) => (request) => next(change(request)),
})

/** The request as a plugin at order 600 sees it, and the headers that the handler gets. */
async function seen({ plugins = [], ...options }, init = {}) {
  const result = {}
  const reader = changing((request) => Object.assign(result, { request }).request, 600)
  const client = createClient({
    ...options,
    headers: { Authorization: 'old' },
    plugins: [reader, ...plugins],
    fetchHandler: async (_url, { headers }) => {
      result.sent = headers
      return new Response()
    },
  })
  await client(URL, init)
  return result
}

describe('a header in another case', () => {
  const added = { AUTHORIZATION: 'new' }

  it.each([
    ['a copy from transformRequest', { hooks: { transformRequest: withHeaders(added) } }],
    ['a change in transformRequest', { hooks: { transformRequest: inPlace(added) } }],
    ['a change in before', { hooks: { before: inPlace(added) } }],
    [
      'a frozen copy',
      { hooks: { transformRequest: (it) => Object.freeze(withHeaders(added)(it)) } },
    ],
    [
      'a Headers',
      { hooks: { transformRequest: (it) => ({ ...it, headers: new Headers(added) }) } },
    ],
    ['a plugin', { plugins: [changing(withHeaders(added), 500)] }],
  ])('replaces the earlier value when it comes from %s', async (_name, options) => {
    const { request, sent } = await seen(options)
    expect([request.headers, sent]).toEqual([{ authorization: 'new' }, { authorization: 'new' }])
  })

  it('replaces the earlier value when it comes from the innermost plugin', async () => {
    const { sent } = await seen({ plugins: [changing(withHeaders(added), 2000)] })
    expect(sent).toEqual({ authorization: 'new' })
  })

  it.each(['transformRequest', 'before'])('gives way to a later %s hook', async (name) => {
    const later = { hooks: { [name]: inPlace({ authorization: 'last' }) } }
    const { sent } = await seen({ hooks: { [name]: inPlace(added) } }, later)
    expect(sent).toEqual({ authorization: 'last' })
  })

  it("gives way to a later one of an API's onRequest hooks", async () => {
    const fetchHandler = vi.fn(async () => new Response())
    const api = createApi({
      fetchHandler,
      headers: { authorization: 'old' },
      onRequest: inPlace(added),
    })
    await api.get(URL, { onRequest: inPlace({ authorization: 'last' }) })
    expect(fetchHandler.mock.calls[0][1].headers.authorization).toBe('last')
  })

  it('reaches the next attempt from onRetry', async () => {
    const { url, requests } = await serve((_req, res) => res.writeHead(503).end())
    const client = createClient({ plugins: [retry({ retries: 1, delay: 0 })] })
    await client(url, { headers: { authorization: 'old' }, hooks: { onRetry: inPlace(added) } })
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(['old', 'new'])
  })
})

it('removes a header set to undefined, and mends the method and the URL', async () => {
  const transformRequest = (request) => ({
    ...withHeaders({ Authorization: undefined, count: 1 })(request),
    method: 'patch',
    url: new globalThis.URL('/other', request.url),
  })
  const { request } = await seen({ hooks: { transformRequest } })
  expect([request.method, request.url]).toEqual(['PATCH', 'https://api.example.com/other'])
  expect(request.headers).toEqual({ count: '1' })
})

it('hands on the very request that needs no mending', async () => {
  const before = vi.fn()
  const { request } = await seen({ hooks: { before } })
  expect(request).toBe(before.mock.calls[0][0])
})

describe.each([
  ['with AbortSignal.any', AbortSignal.any],
  ['without AbortSignal.any', undefined],
])("a hook's signal, %s,", (_name, any) => {
  function setUp() {
    const real = AbortSignal.any
    AbortSignal.any = any
    onTestFinished(() => void Object.assign(AbortSignal, { any: real }))
    return { caller: new AbortController(), hook: new AbortController() }
  }

  it.each([
    ['transformRequest', (signal) => (request) => ({ ...request, signal })],
    ['transformRequest', () => (request) => ({ ...request, signal: undefined })],
    ['before', (signal) => (request) => void Object.assign(request, { signal })],
    ['onRetry', (signal) => (request) => void Object.assign(request, { signal })],
  ])("leaves the caller's abort in charge when set in %s", async (name, makeHook) => {
    const { caller, hook } = setUp()
    const signals = []
    async function fetchHandler(_url, { signal }) {
      if (signals.push(signal) === 2) caller.abort('gone')
      return new Response(null, { status: 503 })
    }
    const client = createClient({ fetchHandler, plugins: [retry({ delay: 0 })] })
    const hooks = { [name]: makeHook(hook.signal) }
    expect(await rejection(client(URL, { method: 'PUT', signal: caller.signal, hooks }))).toBe(
      'gone',
    )
    expect(signals.at(-1).reason).toBe('gone')
  })

  describe.each(handlers)('on %s', (_handler, fetchHandler) => {
    it.each(['caller', 'hook'])("ends a read of the body at the %s's abort", async (who) => {
      const controllers = setUp()
      const { url, requests } = await serve((_req, res) => res.write('a'))
      const response = await createClient({ fetchHandler })(url, {
        signal: controllers.caller.signal,
        hooks: { transformRequest: (it) => ({ ...it, signal: controllers.hook.signal }) },
      })
      const reading = rejection(response.text())
      controllers[who].abort()
      expect((await reading).name).toBe('AbortError')
      await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
    })
  })
})

it("leaves no listener on the caller's signal, and keeps a hook's timeout from the collector", async () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const { signal } = new AbortController()
  const transformRequest = (request) => ({ ...request, signal: AbortSignal.timeout(200) })
  const call = createClient({ fetchHandler: hang, hooks: { transformRequest } })(URL, { signal })
  setTimeout(collect)
  expect((await rejection(call)).name).toBe('TimeoutError')
  await vi.waitFor(() => expect(getEventListeners(signal, 'abort')).toEqual([]), 10_000)
})

it("ends a later hook's wait, and runs no plugin, when a hook's signal aborts", async () => {
  const hook = new AbortController()
  const wrapped = vi.fn()
  const hooks = {
    transformRequest: (request) => ({ ...request, signal: hook.signal }),
    before() {
      hook.abort('gone')
      return hang()
    },
  }
  const client = createClient({ hooks, plugins: [{ name: 'spy', wrap: () => wrapped }] })
  expect(await rejection(client(URL))).toBe('gone')
  expect(wrapped).not.toHaveBeenCalled()
})

it("keeps the agent of node-fetch's Request", async () => {
  const agent = new Agent()
  const fetchHandler = vi.fn(async () => new Response())
  await createClient({ fetchHandler })(new Request(URL, { agent }))
  expect(fetchHandler.mock.calls[0][1].agent).toBe(agent)
})
