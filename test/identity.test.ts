// Every plugin that shares data, a token or a cancellation goes by the same idea of a visitor.
import { apiKey, bearer, combineAuth, oauth2 } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { anonymous } from '@kit/core/plugin'
import { dedupe, latest } from '@kit/dedupe'
import { poll } from '@kit/poll'
import nodeFetch from 'node-fetch'
import { describe, expect, it, vi } from 'vitest'
import { serve } from '#test'

const baseUrl = 'https://api.example.com'
const text = async (call) => (await call).text()
const outcomes = async (calls) => (await Promise.allSettled(calls)).map(({ status }) => status)

class Route {}

/** Each gives the URL and the options of one visitor's calls. */
describe.each([
  ['a cookie', (name) => ['/me', { headers: { cookie: name } }]],
  ['a key in the query', (name) => [`/me?api_key=${name}`, {}]],
  ['user info', (name) => [`https://${name}:pw@api.example.com/me`, {}]],
  ['a dispatcher', () => ['/me', { dispatcher: new Route() }]],
  ['an agent', () => ['/me', { agent: new Route() }]],
])('two visitors who differ in %s', (_name, make) => {
  const visitors = [make('ann'), make('bob')]

  it.each([
    ['a fixed token', 'old'],
    ['a token function', () => 'old'],
  ])('each refresh %s for themselves', async (_kind, token) => {
    let issued = 0
    const client = createClient({
      baseUrl,
      plugins: [bearer({ token, refresh: async () => `new${++issued}` })],
      fetchHandler: async (_url, { headers: { authorization } }) =>
        new Response(authorization, { status: authorization === 'Bearer old' ? 401 : 200 }),
    })
    const readAll = () => Promise.all(visitors.map((call) => text(client(...call))))
    expect(await readAll()).toEqual(['Bearer new1', 'Bearer new2'])
    if (token === 'old') expect(await readAll()).toEqual(['Bearer new1', 'Bearer new2'])
  })

  it('do not cancel each other', async () => {
    const fetchHandler = async () => new Response()
    const client = createClient({ baseUrl, fetchHandler, plugins: [latest()] })
    const calls = [...visitors, visitors[1]].map(([url, init]) =>
      client(url, { ...init, latest: true }),
    )
    expect(await outcomes(calls)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
  })
})

it.each([
  ['a key in the query', (name) => `${baseUrl}/me?api_key=${name}`],
  ['user info', (name) => `https://${name}:pw@api.example.com/me`],
])('keeps a public response to a URL with %s from other visitors', async (_name, urlOf) => {
  const headers = { 'cache-control': 'public, max-age=60' }
  const fetchHandler = async (url) => new Response(url, { headers })
  const client = createClient({ fetchHandler, plugins: [cache({ shared: true, key: 'me' })] })
  for (const url of ['ann', 'bob', 'ann'].map(urlOf)) expect(await text(client(url))).toBe(url)
})

it("does not store a redirect's target under the call's key, without its credentials", async () => {
  const files = await serve((req, res) => res.setHeader('cache-control', 'max-age=60').end(req.url))
  const api = await serve((req, res) =>
    res.writeHead(302, { location: `${files.url}/${req.headers['x-api-key']}` }).end(),
  )
  const client = createClient({ baseUrl: api.url, plugins: [apiKey({ value: 'app' }), cache()] })
  for (const name of ['ann', 'bob']) {
    const init = { headers: { 'x-api-key': name }, caching: { key: 'report' } }
    expect(await text(client('/report', init))).toBe(`/${name}`)
  }
})

it.each([
  ['the cache', () => cache({ ttl: 60_000 })],
  ['dedupe', () => dedupe({ window: 60_000 })],
])(
  'keeps visitors apart in %s after a redirect has dropped their credentials',
  async (_name, make) => {
    const files = await serve((_req, res, { number }) => res.end(`${number}`))
    const api = await serve((_req, res) => res.writeHead(302, { location: files.url }).end())
    let token
    const auth = combineAuth(apiKey({ value: 'app' }), bearer({ token: () => token }))
    const client = createClient({ baseUrl: api.url, plugins: [auth, make()] })
    const answers = []
    for (token of ['ann', 'bob', 'ann']) answers.push(await text(client('/report')))
    expect(answers).toEqual(['1', '2', '1'])
  },
)

it('refreshes a fixed token once for all pages of a list', async () => {
  const refresh = vi.fn(() => 'new')
  const fetchHandler = async (_url, { headers }) =>
    new Response(null, { status: headers.authorization === 'Bearer new' ? 204 : 401 })
  const client = createClient({
    baseUrl,
    fetchHandler,
    plugins: [bearer({ token: 'old', refresh })],
  })
  for (const page of 'abc') expect((await client(`/files?pageToken=${page}`)).status).toBe(204)
  expect(refresh).toHaveBeenCalledOnce()
})

describe('latest', () => {
  const fetchHandler = async () => new Response()
  const signer = (order, hooks) => ({
    name: 'signer',
    order,
    hooks,
    wrap: (next) => async (request) => {
      const Authorization = await request.init.visitor
      return next({ ...request, headers: { ...request.headers, Authorization } })
    },
  })
  function search(options) {
    const client = createClient({ baseUrl, fetchHandler, ...options }).extend({
      plugins: [latest()],
    })
    return outcomes(['ann', 'bob', 'ann'].map((visitor) => client('/', { latest: true, visitor })))
  }

  it.each([
    ["at auth's order", signer(500)],
    ['that lists onAuth', signer(1350, { onAuth() {} })],
    ['in a combination', combineAuth({ ...signer(500), name: 'auth' }, bearer({ token: 'app' }))],
  ])("waits for the credentials of an outsider's plugin %s", async (_name, plugin) => {
    expect(await search({ plugins: [plugin] })).toEqual(['rejected', 'fulfilled', 'fulfilled'])
  })

  it.each([
    ['the client', { hooks: { onAuth() {} } }],
    ['a plugin', { plugins: [{ name: 'audit', hooks: { onAuth() {} } }] }],
    [
      'a plugin that wraps',
      { plugins: [{ name: 'audit', order: 700, wrap: (next) => next, hooks: { onAuth() {} } }] },
    ],
  ])('cancels as usual when %s listens to onAuth', async (_name, options) => {
    expect(await search(options)).toEqual(['rejected', 'rejected', 'fulfilled'])
  })
})

describe('an anonymous handler', () => {
  it.each([
    ['shares', anonymous, 1],
    ['is needed to share', (send) => (url, init) => send(url, init), 2],
  ])('%s cache entries between clients', async (_name, declare, count) => {
    const { url, requests } = await serve()
    const map = new Map()
    const store = {
      get: (key) => map.get(key),
      set: (key, value) => map.set(key, value),
      delete() {},
    }
    for (const send of [nodeFetch, fetch]) {
      const plugins = [cache({ store, ttl: 60_000 })]
      expect(await text(createClient({ fetchHandler: declare(send), plugins })(url))).toBe('ok')
    }
    expect(requests).toHaveLength(count)
  })

  it("sends oauth2's token requests, one for each agent", async () => {
    const sent = []
    const fetchHandler = anonymous(async (url, { agent, headers, ...init }) => {
      sent.push([url, agent.name, 'cf' in init])
      return Response.json({ access_token: agent.name, with: headers.authorization })
    })
    const auth = oauth2({ tokenUrl: `${baseUrl}/token`, clientId: 'id', clientSecret: 'secret' })
    const client = createClient({ baseUrl, fetchHandler, cf: {}, plugins: [auth] })
    const [ann, bob] = ['ann', 'bob'].map((name) => Object.assign(new Route(), { name }))
    for (const agent of [ann, bob, ann])
      expect((await (await client('/me', { agent })).json()).with).toBe(`Bearer ${agent.name}`)
    expect(sent.filter(([url]) => url.endsWith('/token'))).toEqual([
      [`${baseUrl}/token`, 'ann', false],
      [`${baseUrl}/token`, 'bob', false],
    ])
  })
})

describe("an outsider's plugin", () => {
  it('is passed over by poll if it reuses answers', async () => {
    let sent = 0
    const memo = {
      name: 'memo',
      order: 650,
      reuses: true,
      wrap: () => async () => new Response('0'),
    }
    const fetchHandler = async () => new Response(`${++sent}`)
    const client = createClient({ fetchHandler, plugins: [poll({ interval: 0 }), memo] })
    expect(await text(client('/', { poll: { until: ({ attempt }) => attempt === 2 } }))).toBe('2')
  })

  it.each([
    [true, 1],
    [false, 2],
  ])('with perCaller: %s lets calls with unlike options send %i', async (perCaller, count) => {
    const fetchHandler = vi.fn(async () => new Response())
    const client = createClient({ fetchHandler, plugins: [dedupe(), { name: 'label', perCaller }] })
    await Promise.all(['a', 'b'].map((label) => client('/', { label })))
    expect(fetchHandler).toHaveBeenCalledTimes(count)
  })
})
