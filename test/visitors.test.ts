// One server-side client, 200 visitors, the same URLs. The API sends no `Vary`, so only the kit's
// own idea of who is asking keeps one visitor's data from another.
import { AsyncLocalStorage } from 'node:async_hooks'
import { apiKey, bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { describe, expect, it, vi } from 'vitest'
import { deferred, handlers, serve } from '#test'

const VISITORS = Array.from({ length: 200 }, (_, index) => `visitor-${index}`)
const TWICE = [...VISITORS, ...VISITORS.toReversed()]
const current = new AsyncLocalStorage()
const appKey = () => apiKey({ value: 'the same for all' })

/** How a visitor is known: the header that the API reads, and what puts the name there. */
const WAYS = {
  'a bearer token': {
    header: 'authorization',
    auth: () => bearer({ token: async () => current.getStore() }),
  },
  // Nothing in this name says that it holds a credential.
  'an API key with a name of its own': {
    header: 'x-shopper',
    auth: () => apiKey({ name: 'X-Shopper', value: async () => current.getStore() }),
  },
  'a cookie header': {
    header: 'cookie',
    auth: appKey,
    settings: (name) => ({ headers: { cookie: `id=${name}` } }),
  },
  'a fetch handler that adds a cookie': {
    header: 'cookie',
    auth: appKey,
    settings: (name, send) => ({
      fetchHandler: (url, init) =>
        send(url, { ...init, headers: { ...init.headers, cookie: `id=${name}` } }),
    }),
  },
}

describe.each(handlers)('200 visitors on %s', (_name, fetchHandler) => {
  /** The API holds its answers until `open` resolves, so that all visitors are in flight at once. */
  async function setUp({ header, auth, settings = () => ({}) }) {
    const open = deferred()
    const { url, requests } = await serve(async (req, res) => {
      const credential = req.headers[header] ?? ''
      if (credential.includes('expired')) return res.writeHead(401).end()
      await open.promise
      res.setHeader('cache-control', 'max-age=600')
      res.end(`${req.url} of ${/visitor-\d+/.exec(credential)}`)
    })
    const [hits, joins] = [[], []]
    const client = createClient({
      baseUrl: url,
      fetchHandler,
      plugins: [auth(), cache(), dedupe()],
      hooks: {
        onCache: (_request, { status }) => status === 'hit' && hits.push(current.getStore()),
        onDedupe: () => joins.push(current.getStore()),
      },
    })
    const clients = new Map(
      VISITORS.map((name) => [name, client.extend(settings(name, fetchHandler))]),
    )

    async function expectOwnData(names, path) {
      const read = async (name) => (await clients.get(name)(path)).text()
      const pages = await Promise.all(names.map((name) => current.run(name, read, name)))
      expect(pages).toEqual(names.map((name) => `${path} of ${name}`))
    }
    return { open, requests, hits, joins, expectOwnData }
  }
  const eventually = (check) => vi.waitFor(check, 20_000)

  it.each(Object.keys(WAYS))('each see only their own data, by %s', async (way) => {
    const { open, requests, hits, joins, expectOwnData } = await setUp(WAYS[way])

    const cold = expectOwnData(TWICE, '/me')
    await eventually(() => expect(requests.length + joins.length).toBe(400))
    open.resolve()
    await cold
    expect(joins.toSorted()).toEqual(VISITORS.toSorted())
    expect([requests.length, hits.length]).toEqual([200, 0])

    // Hits for one page, among misses for another.
    await Promise.all([expectOwnData(VISITORS, '/basket'), expectOwnData(TWICE, '/me')])
    expect(hits.toSorted()).toEqual(TWICE.toSorted())
    expect(requests).toHaveLength(400)
  })

  it('each refresh their own expired token, once', async () => {
    const tokens = new Map(VISITORS.map((name) => [name, `expired ${name}`]))
    const refresh = vi.fn(async () => {
      tokens.set(current.getStore(), current.getStore())
      return current.getStore()
    })
    const { open, requests, hits, joins, expectOwnData } = await setUp({
      header: 'authorization',
      auth: () => bearer({ token: () => tokens.get(current.getStore()), refresh }),
    })

    const cold = expectOwnData(TWICE, '/me')
    // Each of the 400 calls is sent or joined twice: with the expired token, then with the new one.
    await eventually(() => expect(requests.length + joins.length).toBe(800))
    open.resolve()
    await cold
    await expectOwnData(VISITORS, '/me')
    expect(refresh).toHaveBeenCalledTimes(200)
    expect(new Set(joins).size).toBe(200)
    expect(hits.toSorted()).toEqual(VISITORS.toSorted())
  })
})
