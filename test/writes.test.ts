// A redirect or a lost answer can lie between a write and the status that the client sees.
import { apiKey, bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { deferred, handlers, rejection, serve } from '#test'

const redirect = (status, location) => (res) => res.writeHead(status, { location }).end()
const answer = (status) => (res) => res.writeHead(status).end()
const lose = (res) => res.socket.destroy()

/** Each write raises the version, and takes the next of `replies`. `routes` answer other paths. */
async function serveDocument(replies = [], routes = {}) {
  const state = { version: 0 }
  const server = await serve((req, res) => {
    if (routes[req.url]) return routes[req.url](res, state)
    if (req.method === 'GET') return res.end(`v${state.version}`)
    ;(replies[state.version++] ?? answer(204))(res)
  })
  return { ...server, state }
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  function clientFor({ url }, ...plugins) {
    const client = createClient({ baseUrl: url, fetchHandler, plugins })
    return { client, read: async (path = '/doc') => (await client(path)).text() }
  }

  it.each([
    ['retry', 429, () => [retry({ delay: 0 })]],
    ['retry under apiKey', 429, () => [retry({ delay: 0 }), apiKey({ value: 'k' })]],
    ['a refresh', 401, () => [bearer({ token: 'old', refresh: () => 'new' })]],
  ])('%s does not repeat a POST whose redirect ends in %i', async (_plugin, status, plugins) => {
    const server = await serveDocument([redirect(303, '/receipt')], { '/receipt': answer(status) })
    const response = await clientFor(server, ...plugins()).client('/doc', { method: 'POST' })
    expect([response.status, server.state.version]).toEqual([status, 1])
  })

  it('keeps one idempotency key across a redirect that apiKey follows', async () => {
    const server = await serveDocument([lose, redirect(307, '/standby')])
    const { client } = clientFor(
      server,
      apiKey({ value: 'k' }),
      retry({ delay: 0, idempotencyKey: true }),
    )
    await client('/doc', { method: 'POST' })
    const keys = server.requests.map(({ headers }) => headers['idempotency-key'])
    expect(keys).toEqual([expect.any(String), keys[0], keys[0]])
  })

  it('sends a shared write once after a redirect that apiKey follows', async () => {
    const server = await serveDocument([], { '/old': redirect(307, '/doc') })
    const { client } = clientFor(server, apiKey({ value: 'k' }), dedupe({ methods: ['POST'] }))
    await Promise.all([1, 2].map(() => client('/old', { method: 'POST' })))
    expect(server.state.version).toBe(1)
  })

  it('does not retry a 429 after a plugin further in has lost an answer', async () => {
    const server = await serveDocument([lose, answer(429)])
    const wrap = (next) => (request) => next(request).catch(() => next(request))
    const { client } = clientFor(server, retry({ delay: 0 }), {
      name: 'failover',
      order: 850,
      wrap,
    })
    expect((await client('/doc', { method: 'POST' })).status).toBe(429)
    expect(server.requests).toHaveLength(2)
  })

  it.each([
    ['a lost answer and a 404', [lose, answer(404)], 'v2'],
    ['a 500 and a 409', [answer(500), answer(409)], 'v2'],
    ["a gateway's 504", [answer(504)], 'v1', { retry: false }],
    ['a redirect to a 404', [redirect(303, '/gone')], 'v1'],
    ['a 429 and a 409', [answer(429), answer(409)], 'v0'],
    ["the origin's own 503", [answer(503)], 'v0', { retry: false }],
  ])(
    'after a write with %s, reads the right version',
    async (_what, replies, expected, init = {}) => {
      const server = await serveDocument(replies, { '/gone': answer(404) })
      const { client, read } = clientFor(server, cache({ ttl: 60_000 }), retry({ delay: 0 }))
      await read()
      await client('/doc', { method: 'PUT', ...init })
      expect(await read()).toBe(expected)
    },
  )

  it('invalidates after a lost answer that a plugin turns into a 503', async () => {
    const server = await serveDocument([lose])
    const wrap = (next) => (request) =>
      next(request).catch(() => new Response(null, { status: 503 }))
    const { client, read } = clientFor(server, cache({ ttl: 60_000 }), {
      name: 'soft',
      order: 900,
      wrap,
    })
    await read()
    await client('/doc', { method: 'PUT' })
    expect(await read()).toBe('v1')
  })

  it('invalidates where an earlier attempt was redirected', async () => {
    const me = vi.fn(answer(409)).mockImplementationOnce(redirect(307, '/doc'))
    const server = await serveDocument([answer(502)], { '/me': me })
    const { client, read } = clientFor(server, cache({ ttl: 60_000 }), retry({ delay: 0 }))
    await read()
    expect((await client('/me', { method: 'PUT' })).status).toBe(409)
    expect(await read()).toBe('v1')
  })

  describe.each([
    ['the cache', () => cache({ ttl: 60_000 })],
    ["dedupe's window", () => dedupe({ window: 60_000 })],
  ])('%s', (_plugin, makePlugin) => {
    it.each([200, 404])(
      "forgets where apiKey's redirects of a write end, in a %i",
      async (status) => {
        const target = await serveDocument([], {
          '/doc': (res) => res.writeHead(reply).end(`v${front.state.version}`),
        })
        const front = await serveDocument([redirect(303, '/latest')], {
          '/latest': redirect(302, `${target.url}/doc`),
        })
        const { client, read } = clientFor(front, apiKey({ value: 'k' }), makePlugin())
        let reply = 200
        const urls = [`${target.url}/doc`, '/latest']
        for (const url of urls) await read(url)
        reply = status
        expect(await (await client('/edit', { method: 'POST' })).text()).toBe('v1')
        for (const url of urls) expect(await read(url)).toBe('v1')
      },
    )

    it.each([
      ['a read that was redirected to the write', true],
      ['a write that was redirected to the read', false],
    ])('forgets %s, on another origin', async (_what, isReadRedirected) => {
      const target = await serveDocument()
      const front = await serveDocument([], { '/me': redirect(307, `${target.url}/doc`) })
      const { client, read } = clientFor(front, makePlugin())
      const urls = ['/me', `${target.url}/doc`]
      const [readUrl, writeUrl] = isReadRedirected ? urls : urls.reverse()
      expect([await read(readUrl), await read(readUrl)]).toEqual(['v0', 'v0'])
      expect(target.requests).toHaveLength(1)
      await client(writeUrl, { method: 'PUT' })
      expect(await read(readUrl)).toBe('v1')
    })
  })

  it('does not store a redirected read that a write to its final URL has overtaken', async () => {
    const [arrived, held] = [deferred(), deferred()]
    let version = 0
    const server = await serve(async (req, res) => {
      if (req.url === '/me') return redirect(302, '/doc')(res)
      if (req.method === 'PUT') return res.end(`v${++version}`)
      const body = `v${version}`
      arrived.resolve()
      await held.promise
      res.end(body)
    })
    const { client, read } = clientFor(server, cache({ ttl: 60_000 }))
    const early = read('/me')
    await arrived.promise
    await client('/doc', { method: 'PUT' })
    held.resolve()
    expect([await early, await read('/me')]).toEqual(['v0', 'v1'])
  })

  it('keeps the entry when an open circuit refuses the write', async () => {
    const server = await serveDocument([], { '/down': answer(500) })
    const { client, read } = clientFor(
      server,
      cache({ ttl: 60_000 }),
      circuitBreaker({ threshold: 1 }),
    )
    await read()
    await client('/down')
    expect(await rejection(client('/doc', { method: 'PUT' }))).toMatchObject({ outage: true })
    expect(await read()).toBe('v0')
  })
})
