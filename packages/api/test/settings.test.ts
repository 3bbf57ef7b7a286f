import { createApi, paginate, request, typed, ValidationError } from '@kit/api'
import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { handlers, serve } from '#test'

const echo = async (url, init) => Response.json({ url, ...init })
const sent = async (url, options) => (await request(url, { fetchHandler: echo, ...options })).data

describe('a placeholder', () => {
  it.each([
    ['/Orders(:key)/Items(:n)', { key: 'a/b', n: 0 }, '/Orders(a%2Fb)/Items(0)'],
    ['/v:major/:name.:ext', { major: 2, name: 'a', ext: 'gz' }, '/v2/a.gz'],
    ['/range/:from-:to:export', { from: 1, to: 2 }, '/range/1-2:export'],
    ['/things:batchGet/a:toString', { id: 1 }, '/things:batchGet/a:toString'],
    ['http://me:id@[::a]:80/:id', { id: 1, a: 2 }, 'http://me:id@[::a]:80/1'],
    ['https://:tenant.a.test/x', { tenant: 'acme' }, 'https://acme.a.test/x'],
    ['/x?id=:id&q=user:id&no=:no#a=:id', { id: '&' }, '/x?id=%26&q=user:id&no=:no#a=:id'],
    ['/:id', { id: { toJSON: () => 'c0ffee' } }, '/c0ffee'],
    ['/a(:x)/b(:y)', { x: ':y', y: 1 }, '/a(%3Ay)/b(1)'],
  ])('is filled in %s', async (path, pathParams, url) => {
    expect((await sent(path, { pathParams })).url).toBe(url)
  })

  it.each([undefined, null, '', '.', Number.NaN, {}, Symbol('a'), '\uD83D'])(
    'inside a segment refuses %o',
    async (key) => {
      await expect(sent('/.:key', { pathParams: { key } })).rejects.toThrow(ValidationError)
    },
  )

  it('keeps its inherited value under undefined', async () => {
    const api = createApi({ fetchHandler: echo, pathParams: { a: 1, b: 1 } })
    expect((await api.get('/:a/:b', { pathParams: { a: undefined, b: 2 } })).data.url).toBe('/1/2')
  })
})

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function seen(shared, call) {
    const { url, requests } = await serve()
    await call(createApi({ fetchHandler, baseUrl: url, ...shared }))
    const [{ headers, body }] = requests
    return [headers['content-type'], body]
  }
  const typeIs = (type) => ({ headers: { 'Content-Type': type } })
  const FORM = 'application/x-www-form-urlencoded'

  it.each(['GET', 'HEAD'])('an inherited body is left off a %s', async (method) => {
    const endpoints = { read: { path: '/', method }, add: { path: '/', method: 'POST', body: [1] } }
    for (const body of [{ a: 1 }, z.object({ a: z.number() })]) {
      expect(await seen({ body, endpoints }, (api) => api.read())).toEqual([undefined, ''])
      expect(await seen({ body, endpoints }, (api) => api.add({ method }))).toEqual([undefined, ''])
    }
  })

  it('a body that was given for a GET is refused, and not dropped', async () => {
    const endpoints = { read: { path: '/', body: [1] } }
    await expect(seen({ endpoints }, (api) => api.read())).rejects.toThrow(/GET/)
    await expect(seen({}, (api) => api.get('/', { body: [1] }))).rejects.toThrow(/GET/)
  })

  it.each([
    [{}, { headers: new Headers({ 'content-type': 'a/b' }) }, ['a/b', '']],
    [typeIs('application/json'), {}, [undefined, '']],
    [{}, { body: { a: 1 }, bodyFormat: 'form', ...typeIs('text/plain') }, ['text/plain', 'a=1']],
    [typeIs('text/plain'), { body: { a: 1 }, bodyFormat: 'form' }, [FORM, 'a=1']],
    [{ bodyFormat: 'form' }, { body: [1], ...typeIs('a/b+json') }, ['a/b+json', '[1]']],
    [
      typeIs('application/json'),
      { body: new URLSearchParams('a=1') },
      [`${FORM};charset=UTF-8`, 'a=1'],
    ],
    [{ bodyFormat: 'json' }, { body: false }, ['application/json', 'false']],
  ])('the content type for %j and the call %j is right', async (shared, own, wire) => {
    expect(await seen(shared, (api) => api.post('/', own))).toEqual(wire)
  })

  it("a form goes under the call's own multipart type, with its boundary", async () => {
    const [type, body] = await seen({}, (api) =>
      api.post('/', { body: { a: 1 }, ...typeIs('multipart/related; type="text/plain"') }),
    )
    const [, boundary] = /^multipart\/related; type="text\/plain"; ?boundary=(.+)$/.exec(type)
    expect(body).toMatch(`--${boundary}\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n`)
  })
})

it('takes a URL wherever it takes a URL string', async () => {
  const url = (path) => new URL(path, 'https://a.test')
  const api = createApi({
    fetchHandler: echo,
    baseUrl: url('/v1'),
    endpoints: { it: { path: url('/it/:id'), pathParams: { id: 1 } } },
  })
  const onRequest = vi.fn()
  const results = await Promise.all([
    api.get('/a'),
    api.get(url('/b')),
    api.request(url('/c')),
    request(url('/d'), { fetchHandler: echo }),
    api.it(),
    api.get('/a', { rewriteUrl: () => url('/e'), onRequest }),
  ])
  expect(results.map(({ data }) => data.url.replace('https://a.test', ''))).toEqual([
    '/v1/a',
    '/b',
    '/c',
    '/d',
    '/it/1',
    '/e',
  ])
  expect(onRequest.mock.calls[0][0].url).toBe('https://a.test/e')
})

it("sends an endpoint's own headers and params to its own path on another origin", async () => {
  const level = (name) => ({ headers: { [name]: '1', gone: '1' }, params: { [name]: 1 } })
  const api = createApi({
    fetchHandler: echo,
    baseUrl: 'https://a.test',
    ...level('api'),
    endpoints: { it: { path: 'https://b.test/x', ...level('endpoint') } },
  })
  const { url, headers } = (await api.it({ headers: { Gone: undefined } })).data
  expect([url, Object.keys(headers)]).toEqual([
    'https://b.test/x?endpoint=1',
    ['accept', 'endpoint'],
  ])
  expect(JSON.stringify((await api.it({ path: 'https://c.test' })).data)).not.toContain('endpoint')
})

it("sends a Request's own body", async () => {
  const { url, requests } = await serve()
  await request(new Request(url, { method: 'PUT', body: 'a' }))
  expect(requests).toMatchObject([{ method: 'PUT', body: 'a' }])
})

it('refuses a URL that is undefined, and calls the base for an endpoint with no path', async () => {
  const api = createApi({ fetchHandler: echo, baseUrl: '/users', endpoints: { all: {} } })
  for (const call of [api.delete(undefined), api.request(undefined)])
    await expect(call).rejects.toThrow('The URL must be text')
  expect((await api.all()).data.url).toBe('/users')
})

it.each([
  ['bodyFormat', 'urlencoded', 'json, form or multipart'],
  ['arrayFormat', 'indices', 'brackets, repeat, comma or indexed'],
  ['parse', 'arraybuffer', 'json, text, blob, arrayBuffer or formData'],
])('refuses %s: %j', async (name, value, choices) => {
  await expect(sent('/', { [name]: value })).rejects.toThrow(`${name} must be ${choices}`)
})

describe('a cursor', () => {
  async function secondUrl(cursor) {
    const pages = paginate((page) => request('/', { ...page, fetchHandler: echo }), {
      by: 'cursor',
      cursor: () => cursor,
    })
    await pages.next()
    return (await pages.next()).value.data.url
  }

  it('is written as a value in params is', async () => {
    expect(await secondUrl(new Date(0))).toBe('/?cursor=1970-01-01T00%3A00%3A00.000Z')
    expect(await secondUrl(2n ** 60n)).toBe('/?cursor=1152921504606846976')
  })

  it.each([
    [{ id: 1 }, 'not text or a number'],
    [2 ** 60, 'exactJson'],
  ])('is refused as %j', async (cursor, message) => {
    await expect(secondUrl(cursor)).rejects.toThrow(message)
  })
})

it('sends nothing for an endpoint that has been removed', async () => {
  const fetchHandler = vi.fn(echo)
  const api = createApi({ fetchHandler, endpoints: { a: { path: '/', response: typed() } } })
  api.endpoints.b = { path: '/' }
  await api.request('b')
  api.endpoints = {}
  for (const call of [api.a(), api.request('a'), api.request('b')])
    await expect(call).rejects.toThrow(/^The endpoint [ab] has been removed$/)
  expect(fetchHandler).toHaveBeenCalledOnce()
})

it('refuses plugins that no client would run', () => {
  expect(() => createApi(recommended())).toThrow('client: createClient({ plugins })')
  const preset = recommended()
  expect(createApi({ ...preset, client: createClient(preset) }).client.circuit).toBeDefined()
})

describe("paginate under the API's rewriteUrl", () => {
  /** The URLs of three pages, where `link` makes each `Link` from the URL that was asked for. */
  async function walk(rewriteUrl, pagination, link = () => '') {
    const urls = []
    async function fetchHandler(url) {
      urls.push(url)
      return Response.json([1], { headers: { link: `<${link(url, urls.length + 1)}>; rel=next` } })
    }
    const api = createApi({ fetchHandler, baseUrl: 'https://a.test', rewriteUrl })
    for await (const _ of paginate((page) => api.get('/rows', page), {
      ...pagination,
      maxPages: 3,
    }));
    return urls.map((url) => url.replace('https://', ''))
  }
  const prefix = (url) => url.replace('.test/', '.test/v2/')
  const sign = (url) => `${url}${url.includes('?') ? '&' : '?'}key=k`
  const proxy = (url) => url.replace('a.test', 'proxy.test')
  const echoing = (url, page) => `${url.replace(/&page=\d/, '')}&page=${page}`

  it('rewrites each numbered page once, after its number is set', async () => {
    expect(await walk((url) => sign(prefix(url)), { by: 'page' })).toEqual(
      [1, 2, 3].map((page) => `a.test/v2/rows?page=${page}&key=k`),
    )
  })

  it.each([
    ['a relative link', prefix, (_url, page) => `?p=${page}`, 'a.test/v2/rows?p=3'],
    ['a link to another path', prefix, (_url, page) => `/v2/${page}`, 'a.test/v2/3'],
    ['a link to the old path', prefix, (_url, page) => `/rows?p=${page}`, 'a.test/v2/rows?p=3'],
    ['a link that has the key', sign, echoing, 'a.test/rows?key=k&page=3'],
    ['a link that lacks the key', sign, (_url, page) => `?p=${page}`, 'a.test/rows?p=3&key=k'],
    ['a link past the proxy', proxy, (_url, page) => `https://a.test/${page}`, 'proxy.test/3'],
  ])('ends up rewritten once for %s', async (_kind, rewriteUrl, link, last) => {
    expect((await walk(rewriteUrl, { by: 'link' }, link)).at(-1)).toBe(last)
  })

  it('still refuses a link to a third origin', async () => {
    await expect(walk(proxy, { by: 'link' }, () => 'https://c.test')).rejects.toThrow('origin')
  })
})
