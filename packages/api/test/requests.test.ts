import { Readable } from 'node:stream'
import { createApi, request, ValidationError } from '@kit/api'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const echo = async (url, init) => Response.json({ url, ...init })
const sent = async (url, options) => (await request(url, { fetchHandler: echo, ...options })).data

describe('path parameters', () => {
  it.each([
    ['/users/:id', { id: 'a/b?c#d $&' }, '/users/a%2Fb%3Fc%23d%20%24%26'],
    ['/:a/:ab/:a.json', { a: 0, ab: 12n }, '/0/12/0.json'],
    [':id/x', { id: ':id' }, '%3Aid/x'],
    ['/items/:id:cancel', { id: 1 }, '/items/1:cancel'],
    [
      'http://a.test:8080/items:batchGet/12:30?to=/:x#/:y',
      {},
      'http://a.test:8080/items:batchGet/12:30?to=/:x#/:y',
    ],
  ])('fill %s', async (path, pathParams, url) => {
    expect((await sent(path, { pathParams })).url).toBe(url)
  })

  it.each([undefined, null, '', '.', '..', {}])('refuse %o', async (id) => {
    const error = await rejection(sent('/users/:id', { pathParams: { id } }))
    expect(error).toBeInstanceOf(ValidationError)
    expect(error.message).toBe('Missing or invalid pathParams.id: GET /users/:id')
  })

  it('do not come from a prototype', async () => {
    await expect(sent('/:constructor')).rejects.toThrow(ValidationError)
    await expect(sent('/:__proto__')).rejects.toThrow(ValidationError)
  })
})

describe('params', () => {
  it.each([
    [{ a: [1, 2] }, {}, 'a[]=1&a[]=2'],
    [{ a: [1, 2] }, { arrayFormat: 'repeat' }, 'a=1&a=2'],
    [{ a: ['x,y', undefined, 2], b: [] }, { arrayFormat: 'comma' }, 'a=x%2Cy,2'],
    [{ a: [1, 2] }, { arrayFormat: 'indexed' }, 'a[0]=1&a[1]=2'],
    [{ f: { tags: ['x'], 'a]': { b: true } } }, {}, 'f[tags][]=x&f[a%5D][b]=true'],
    [{ sort: [{ by: 'a' }, { by: 'b' }] }, {}, 'sort[0][by]=a&sort[1][by]=b'],
    [
      { gone: undefined, none: [], empty: null, at: new Date(0) },
      {},
      'empty=&at=1970-01-01T00%3A00%3A00.000Z',
    ],
    [{ 'a&b': 'é =&' }, {}, 'a%26b=%C3%A9%20%3D%26'],
    [new URLSearchParams('a=1&a=2'), {}, 'a=1&a=2'],
    [
      [
        ['a', 1],
        ['b', 2],
        ['a', 3],
      ],
      { serializeParams: JSON.stringify },
      '{"a":[1,3],"b":2}',
    ],
    [JSON.parse('{"__proto__":{"polluted":1}}'), {}, '__proto__[polluted]=1'],
    [
      JSON.parse('{"__proto__":{"x":1}}'),
      { serializeParams: JSON.stringify },
      '{"__proto__":{"x":1}}',
    ],
  ])('write %j with %j', async (params, options, query) => {
    expect((await sent('/x', { params, ...options })).url).toBe(`/x?${query}`)
  })

  it('keep an existing query and fragment', async () => {
    expect((await sent('/x?a=1#top?', { params: { b: '$&' } })).url).toBe('/x?a=1&b=%24%26#top?')
    expect((await sent('/x', { params: { b: [] } })).url).toBe('/x')
  })

  it('refuse a cycle and a depth past the limit, but not a value used twice', async () => {
    const loop = { a: {} }
    loop.a.back = loop.a
    await expect(sent('/x', { params: loop })).rejects.toThrow('a[back] is a cycle')
    const deep = Array.from({ length: 34 }).reduce((inner) => ({ n: inner }), 1)
    await expect(sent('/x', { params: deep })).rejects.toThrow('deeper than 32')
    const twice = { n: 1 }
    expect((await sent('/x', { params: { a: { b: twice, c: twice } } })).url).toBe(
      '/x?a[b][n]=1&a[c][n]=1',
    )
  })
})

describe.each(handlers)('bodies on %s', (_name, fetchHandler) => {
  async function post(options) {
    const { url, requests } = await serve()
    await request(url, { fetchHandler, method: 'POST', ...options })
    return { type: requests[0].headers['content-type'], body: requests[0].body }
  }
  const typeIs = (type) => ({ headers: { 'Content-Type': type } })
  const FORM = 'application/x-www-form-urlencoded'

  it.each([
    [{ body: { a: 'é' } }, 'application/json', '{"a":"é"}'],
    [{ body: [1], ...typeIs('application/vnd.api+json') }, 'application/vnd.api+json', '[1]'],
    [
      {
        body: new (class {
          a = 1
        })(),
      },
      'application/json',
      '{"a":1}',
    ],
    [{ body: { a: [1] }, bodyFormat: 'form', ...typeIs('application/json') }, FORM, 'a[]=1'],
    [{ body: { a: '&' }, ...typeIs(FORM) }, FORM, 'a=%26'],
    [{ body: '{"raw":1}', ...typeIs('application/json') }, 'application/json', '{"raw":1}'],
    [{ body: new TextEncoder().encode('bytes') }, undefined, 'bytes'],
    [{ body: new Blob(['blob'], { type: 'a/b' }) }, 'a/b', 'blob'],
    [typeIs('application/json'), 'application/json', ''],
  ])('send %j', async (options, type, body) => {
    expect(await post(options)).toEqual({ type, body })
  })

  it('send a stream as it is', async () => {
    expect((await post({ body: Readable.from([Buffer.from('flow')]), duplex: 'half' })).body).toBe(
      'flow',
    )
  })

  it.each([{ bodyFormat: 'multipart' }, typeIs('multipart/form-data')])(
    'send multipart for %j',
    async (options) => {
      const { type, body } = await post({
        body: { tags: ['é'], file: new File(['data'], 'a.txt') },
        ...options,
      })
      const form = await new Response(body, typeIs(type)).formData()
      expect([form.get('tags[]'), form.get('file').name, await form.get('file').text()]).toEqual([
        'é',
        'a.txt',
        'data',
      ])
    },
  )
})

describe('levels', () => {
  it('let the nearer win, and merge headers, params and hooks', async () => {
    const trail = []
    const level = (name) => ({
      credentials: name,
      headers: { [`x-${name}`]: '1', 'X-Last': name },
      params: { [name]: 1, last: name },
      onRequest: [() => trail.push(`onRequest ${name}`)],
      hooks: { before: () => trail.push(`before ${name}`) },
    })
    const api = createApi({
      fetchHandler: echo,
      baseUrl: '/v1',
      ...level('api'),
      endpoints: { it: { path: '/it', baseUrl: '/v2', ...level('endpoint') } },
    })
    const { data } = await api.it({ ...level('call'), credentials: undefined })
    expect(data).toEqual({
      url: '/v2/it?api=1&endpoint=1&call=1&last=call',
      credentials: 'endpoint',
      headers: {
        accept: 'application/json, text/plain, */*',
        'x-api': '1',
        'x-endpoint': '1',
        'x-call': '1',
        'x-last': 'call',
      },
    })
    expect(trail).toEqual(
      ['onRequest', 'before'].flatMap((hook) =>
        ['api', 'endpoint', 'call'].map((name) => `${hook} ${name}`),
      ),
    )
  })

  it("keep the API's headers and params from another origin", async () => {
    const client = createClient({
      baseUrl: 'https://a.test',
      fetchHandler: echo,
      headers: { accept: 'mine' },
    })
    const api = createApi({ client, headers: { key: 'secret' }, params: { key: 'secret' } })
    expect((await api.get('/x')).data).toEqual({
      url: 'https://a.test/x?key=secret',
      headers: { accept: 'mine', key: 'secret' },
    })
    expect(JSON.stringify((await api.get('https://b.test/x')).data)).not.toContain('secret')
    expect(api.client).toBe(client)
  })

  it("show the client's own hooks the finished request", async () => {
    const transformRequest = vi.fn()
    const client = createClient({ fetchHandler: echo, hooks: { transformRequest } })
    await createApi({ client }).post('/:id', { pathParams: { id: 1 }, body: [1] })
    expect(transformRequest.mock.calls).toMatchObject([
      [{ url: '/1', method: 'POST', body: '[1]' }],
    ])
  })

  it('can be changed for later calls', async () => {
    const api = createApi({ fetchHandler: echo, endpoints: { it: { path: '/old' } } })
    api.config.baseUrl = '/v2'
    api.endpoints.it.path = '/new'
    api.endpoints.added = { path: '/added', method: 'delete' }
    const results = await Promise.all([api.it(), api.request('added'), api.request('toString')])
    expect(results.map(({ data }) => [data.url, data.method])).toEqual([
      ['/v2/new', undefined],
      ['/v2/added', 'DELETE'],
      ['/v2/toString', undefined],
    ])
  })

  it("reach the client's plugins", async () => {
    const { url, requests } = await serve((_req, res, { number }) =>
      res.writeHead(number < 3 ? 503 : 200).end('[1]'),
    )
    const client = createClient({ plugins: [retry({ retries: 0, delay: 0 }), dedupe()] })
    const api = createApi({
      client,
      baseUrl: url,
      endpoints: { it: { path: '/', retry: { retries: 2 } } },
    })
    const [first, second] = await Promise.all([api.it(), api.it()])
    expect([first.data, second.data, requests.length]).toEqual([[1], [1], 3])
  })
})

it.each(['get', 'request', 'config', 'endpoints', 'client', 'then', 'constructor'])(
  'refuses an endpoint named %s',
  (name) => {
    expect(() => createApi({ endpoints: { [name]: { path: '/' } } })).toThrow(
      `cannot be named ${name}`,
    )
  },
)
