// The caller and the plugins further out see the first base, whichever host answers.

import { createApi, paginate } from '@kit/api'
import { apiKey, bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { dedupe } from '@kit/dedupe'
import { progress } from '@kit/progress'
import { requestId, tracing } from '@kit/telemetry'
import { timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { handlers, serve } from '#test'
import { clientOf, DEAD, named, text } from './hosts'

const FIRST = `${DEAD.url}/v1`

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  /** A dead first host, and a second with another path. `answer` also gets the second's base. */
  async function start(answer, plugins = []) {
    const b = await serve((req, res) => answer(req, res, `${b.url}/api`))
    return { ...b, client: clientOf([FIRST, `${b.url}/api`], { fetchHandler, plugins }) }
  }

  it("gives the handler's own response, with its URLs under the first base", async () => {
    const { client, url } = await start(
      (_req, res, base) =>
        res
          .writeHead(201, {
            location: `${base}/orders/7`,
            'content-location': '/api/orders/7?full',
            link: `<${base}/orders?page=2>; rel=next; title="<${base}>", <?page=9>, </help>, <https://other.test/api>`,
            'set-cookie': ['a=1', 'b=2'],
          })
          .end('made'),
      [timeout(20_000)],
    )
    const response = await client('/orders#top', { method: 'POST' })
    expect(response).toBeInstanceOf((await fetchHandler(url)).constructor)
    for (const it of [response.clone(), response]) {
      expect([it.url, it.redirected]).toEqual([`${FIRST}/orders`, false])
      expect(Object.fromEntries(it.headers)).toMatchObject({
        location: `${FIRST}/orders/7`,
        'content-location': `${FIRST}/orders/7?full`,
        link: `<${FIRST}/orders?page=2>; rel=next; title="<${url}/api>", <?page=9>, <${url}/help>, <https://other.test/api>`,
      })
      expect(it.headers.getSetCookie?.() ?? it.headers.raw()['set-cookie']).toEqual(['a=1', 'b=2'])
      expect(await it.text()).toBe('made')
    }
  })

  it('keeps those URLs when a plugin further in rebuilds the response', async () => {
    const answer = (_req, res, base) => res.writeHead(200, { link: `<${base}/é>` }).end('text')
    const { client } = await start(answer, [progress({ onDownload() {} })])
    const { url, headers } = await client('/doc')
    expect([url, headers.get('link')]).toEqual([`${FIRST}/doc`, `<${FIRST}/%E9>`])
  })

  it('leaves a redirect to another listed host as it is, which would otherwise loop', async () => {
    const leader = await named('leader')
    const follower = await serve((_req, res) => res.writeHead(307, { location: leader.url }).end())
    const plugins = [apiKey({ value: 'key', origins: [leader.url] })]
    const client = clientOf([follower, leader], { fetchHandler, plugins })
    expect(await text(client('/', { method: 'POST' }))).toBe('leader')
    expect(leader.requests[0].headers['x-api-key']).toBe('key')
  })

  it('has the cache and dedupe share one entry between hosts', async () => {
    const hosts = [await named('a'), await named('b')]
    const plugins = [cache({ ttl: 60_000 }), dedupe()]
    const client = clientOf(hosts, { fetchHandler, plugins, strategy: 'leastLoad' })
    await text(client('/first'))
    const answers = await Promise.all([text(client('/doc')), text(client('/doc'))])
    const hit = await client('/doc')
    expect([...answers, await hit.text(), hit.url]).toEqual(['b', 'b', 'b', `${hosts[0].url}/doc`])
    expect(hosts.map(({ requests }) => requests.length)).toEqual([1, 1])
  })

  it.each([
    ['POST', 201],
    ['POST', 303],
    ['PUT', 303],
  ])("has the cache invalidate what a %s's %i names", async (method, status) => {
    let version = 1
    const { client } = await start(
      (req, res, base) => {
        if (req.method === 'GET') return res.end(`${version}`)
        version++
        res.writeHead(status, { location: `${base}/doc` }).end()
      },
      [cache({ ttl: 60_000 })],
    )
    expect(await text(client('/doc'))).toBe('1')
    await text(client('/edits', { method }))
    expect(await text(client('/doc'))).toBe('2')
  })

  it('has the cache invalidate what an answer that was dropped names', async () => {
    let version = 1
    const b = await serve((req, res) => {
      if (req.method === 'GET') return res.end(`${version}`)
      version++
      res.writeHead(502, { 'content-location': `${b.url}/doc` }).end()
    })
    const plugins = [cache({ ttl: 60_000 })]
    const client = clientOf([DEAD, b, await named('c')], { fetchHandler, plugins })
    expect(await text(client('/doc'))).toBe('1')
    expect(await text(client('/edits', { method: 'PUT' }))).toBe('c')
    expect(await text(client('/doc'))).toBe('2')
  })

  it('has a write invalidate an entry that was reached by a redirect', async () => {
    let version = 1
    const { client } = await start(
      (req, res, base) => {
        if (req.url === '/api/latest') return res.writeHead(301, { location: `${base}/doc` }).end()
        if (req.method === 'PUT') version++
        res.end(`${version}`)
      },
      [cache({ ttl: 60_000 })],
    )
    expect(await text(client('/latest'))).toBe('1')
    await text(client('/doc', { method: 'PUT' }))
    expect(await text(client('/latest'))).toBe('2')
  })

  it("refreshes a token on the second host's 401, even after a redirect", async () => {
    const refresh = vi.fn(() => 'new')
    const { client } = await start(
      (req, res) => {
        if (req.url === '/api/old') return res.writeHead(302, { location: '/api/me' }).end()
        res.writeHead(req.headers.authorization === 'Bearer new' ? 200 : 401).end()
      },
      [bearer({ token: 'old', refresh })],
    )
    expect((await client('/old')).status).toBe(200)
    expect(refresh).toHaveBeenCalledOnce()
  })

  it("takes an API key along the second host's redirects, until they leave its base", async () => {
    const { client, requests } = await start(
      (req, res, base) => {
        const location = { '/api/1': `${base}/2`, '/api/2': '/api/3', '/api/3': '/out' }[req.url]
        res.writeHead(location ? 302 : 200, location && { location }).end()
      },
      [apiKey({ value: 'key' })],
    )
    expect((await client('/1')).status).toBe(200)
    expect(requests.map(({ url, headers }) => `${url} ${headers['x-api-key']}`)).toEqual([
      ...['/api/1 key', '/api/2 key', '/api/3 key', '/out undefined'],
    ])
  })

  it('gives the second host no credentials when a call names it', async () => {
    const { client, url, requests } = await start(
      (_req, res) => res.end(),
      [bearer({ token: 't' })],
    )
    await client(`${url}/api/me`)
    expect(requests[0].headers.authorization).toBeUndefined()
  })

  it('pages through links that name the second host, with credentials', async () => {
    const { client, requests } = await start(
      (req, res, base) => {
        const next = {
          '/api/items': `${base}/items?page=2`,
          '/api/items?page=2': '/api/items?page=3',
        }
        if (next[req.url]) res.setHeader('link', `<${next[req.url]}>; rel="next"`)
        res.setHeader('content-type', 'application/json').end(JSON.stringify(req.url))
      },
      [bearer({ token: 't' })],
    )
    const api = createApi({ client })
    const pages = []
    for await (const { data } of paginate((page) => api.get('/items', page), { by: 'link' }))
      pages.push(data)
    expect(pages).toEqual(['/api/items', '/api/items?page=2', '/api/items?page=3'])
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill('Bearer t'))
  })

  it('sends the trace and the request ID to the second host, and traces each host', async () => {
    const traced = []
    const startSpan = (_name, { attributes }) => void traced.push(attributes['url.full'])
    const api = {
      trace: { getTracer: () => ({ startSpan }) },
      propagation: { inject: (_context, carrier, { set }) => set(carrier, 'traceparent', 'trace') },
    }
    const plugins = [tracing({ api }), requestId({ generate: () => 'id' })]
    const { client, url, requests } = await start((_req, res) => res.end(), plugins)
    await client('/me')
    await client('/v1/me', { baseUrl: DEAD.url })
    const headers = { traceparent: 'trace', 'x-request-id': 'id' }
    expect(requests).toMatchObject([{ headers }, { headers }])
    expect(traced.slice(0, 2)).toEqual([`${FIRST}/me`, `${url}/api/me`])
  })
})

describe('a mock from the second host', () => {
  const location = 'https://b.test/7'
  const answerWith = (mock) => {
    const fetchHandler = async (url) => (url.includes('a.test') ? { status: 503 } : mock)
    return clientOf(['https://a.test', 'https://b.test'], { fetchHandler })('/me')
  }

  it.each([
    ['a record', { Location: location }, 'https://a.test/7'],
    ['a Map', new Map([['location', location]]), 'https://a.test/7'],
    ['only get', { get: () => location }, location],
  ])('may have headers as %s', async (_name, headers, expected) => {
    expect((await answerWith({ status: 201, headers })).headers.get('location')).toBe(expected)
  })

  it('may be frozen', async () => {
    const mock = Object.freeze({ status: 200, url: location, headers: { location } })
    expect(await answerWith(mock)).toBe(mock)
  })

  it.each([
    ['/me', false],
    ['/moved', true],
  ])("may lack redirected, as React Native's does: %s", async (path, redirected) => {
    const response = await answerWith({ status: 200, url: `https://b.test${path}` })
    expect(response).toMatchObject({ url: `https://a.test${path}`, redirected })
  })
})
