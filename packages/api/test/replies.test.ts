import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { createApi, ParseError, request, typed, ValidationError } from '@kit/api'
import { BodyLimitError, createClient, HttpError, NetworkError } from '@kit/core'
import { timeout } from '@kit/timeout'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { handlers, rejection, serve } from '#test'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function get({ type, body, status = 200, headers }, options) {
    const { url } = await serve((_req, res) =>
      res.writeHead(status, { ...(type && { 'content-type': type }), ...headers }).end(body),
    )
    return request(url, { fetchHandler, ...options })
  }

  it.each([
    ['application/json', '\uFEFF{"a":1}', { a: 1 }],
    ['Application/Problem+JSON; charset=utf-8', '{"a":1}', { a: 1 }],
    ['application/json', 'false', false],
    ['application/json', '', null],
    ['text/plain', '{"a":1}', '{"a":1}'],
    ['text/plain; charset="iso-8859-1"', Buffer.from('é', 'latin1'), 'é'],
    ['text/plain; charset=nonsense', 'é', 'é'],
    ['application/xml', '<a/>', '<a/>'],
    [undefined, '[1]', [1]],
    ['application/unknown', 'words', 'words'],
  ])('parses %s %j', async (type, body, data) => {
    expect((await get({ type, body })).data).toEqual(data)
  })

  it('parses forms and binary types', async () => {
    expect(
      (await get({ type: 'application/x-www-form-urlencoded', body: 'a=1' })).data.get('a'),
    ).toBe('1')
    const { data } = await get({ type: 'image/png', body: Buffer.from([255, 0]) })
    expect([data.type, ...new Uint8Array(await data.arrayBuffer())]).toEqual(['image/png', 255, 0])
  })

  it('parses as it is told', async () => {
    const reply = { type: 'text/html', body: '[1]' }
    expect((await get(reply, { parse: 'json' })).data).toEqual([1])
    expect((await get(reply, { parse: 'arrayBuffer' })).data.byteLength).toBe(3)
    expect((await get(reply, { parse: (response) => response.text() })).data).toBe('[1]')
    expect((await get({ status: 204 }, { parse: 'text' })).data).toBe('')
  })

  it('gives the facts of the response', async () => {
    const result = await get({ status: 201, body: '1', headers: { etag: 'x' } })
    expect(result).toMatchObject({
      data: 1,
      error: null,
      cancelled: false,
      status: 201,
      statusText: 'Created',
      request: { method: 'GET' },
    })
    expect([result.headers.get('etag'), result.response.status]).toEqual(['x', 201])
  })

  it('keeps `__proto__` in a reply as data', async () => {
    const { data } = await get({ body: '{"__proto__":{"x":1}}' })
    expect([Object.keys(data), data.x]).toEqual([['__proto__'], undefined])
  })

  it('refuses bad JSON without printing it', async () => {
    const error = await rejection(get({ type: 'application/json', body: 'SECRET' }))
    expect(error).toBeInstanceOf(ParseError)
    expect(inspect(error)).not.toContain('SECRET')
  })

  it('limits the decoded size', async () => {
    const reply = { body: gzipSync('x'.repeat(5000)), headers: { 'content-encoding': 'gzip' } }
    await expect(get(reply, { maxBytes: 4999 })).rejects.toThrow(BodyLimitError)
    expect((await get(reply, { maxBytes: 5000 })).data).toHaveLength(5000)
  })

  it.each([
    ['application/json', '{"code":"SECRET"}', { code: 'SECRET' }],
    ['text/html', '<h1>Bad gateway</h1>', '<h1>Bad gateway</h1>'],
    ['application/json', '<h1>Bad gateway</h1>', '<h1>Bad gateway</h1>'],
    ['application/json', '', null],
  ])('makes an HttpError of a 502 with %s %j', async (type, body, data) => {
    const error = await rejection(get({ status: 502, type, body }, { parse: 'blob' }))
    expect(error).toBeInstanceOf(HttpError)
    expect([error.status, error.data]).toEqual([502, data])
    expect(inspect(error) + JSON.stringify(error)).not.toContain('SECRET')
  })

  it('keeps the HttpError when its body is too long or does not fit', async () => {
    const reply = { status: 500, body: 'page' }
    const long = await rejection(get(reply, { maxBytes: 1 }))
    expect([long.status, long.data, long.cause.name]).toEqual([500, null, 'BodyLimitError'])
    const unfit = await rejection(get(reply, { error: z.object({ code: z.string() }) }))
    expect([unfit.status, unfit.data, unfit.cause.value]).toEqual([500, null, 'page'])
  })

  it('makes a NetworkError of a body that is cut short', async () => {
    const { url } = await serve((req, res) =>
      res.writeHead(200, { 'content-length': 9 }).write('1', () => req.socket.end()),
    )
    await expect(request(url, { fetchHandler })).rejects.toThrow(NetworkError)
  })

  it('times out on a body that stalls', async () => {
    const { url, requests } = await serve((_req, res) => res.write('['))
    const client = createClient({ fetchHandler, plugins: [timeout(500)] })
    expect(await rejection(request(url, { client }))).toMatchObject({ name: 'TimeoutError' })
    await vi.waitFor(() => expect(requests[0].closed).toBe(true))
  })

  it("rejects with the signal's reason while the body is read", async () => {
    const { url } = await serve((_req, res) => res.write('['))
    const controller = new AbortController()
    const hooks = { after: () => void setTimeout(() => controller.abort('enough'), 10) }
    expect(await rejection(request(url, { fetchHandler, signal: controller.signal, hooks }))).toBe(
      'enough',
    )
  })
})

describe.each([
  ['zod', z.object({ rows: z.array(z.object({ id: z.number() })), size: z.number().default(10) })],
  [
    'valibot',
    v.objectAsync({
      rows: v.array(v.object({ id: v.number() })),
      size: v.optional(v.number(), 10),
    }),
  ],
])('a %s schema', (_name, schema) => {
  const good = { rows: [{ id: 1 }] }
  const bad = { rows: [{ id: 'SECRET' }, { id: 1 }, {}] }

  function setUp(part, reply) {
    const fetchHandler = vi.fn(async () => Response.json(reply))
    const api = createApi({
      fetchHandler,
      params: { key: 'k' },
      endpoints: { it: { path: '/', method: 'POST', [part]: schema } },
    })
    return { api, fetchHandler }
  }

  it('shapes params, body and response', async () => {
    expect((await setUp('params', 1).api.it({ params: good })).request.url).toBe(
      '/?key=k&rows[0][id]=1&size=10',
    )
    expect((await setUp('body', 1).api.it({ body: good })).request.body).toBe(
      '{"rows":[{"id":1}],"size":10}',
    )
    expect((await setUp('response', good).api.it()).data).toEqual({ ...good, size: 10 })
  })

  it.each(['params', 'body', 'response'])(
    'gives the path of each fault in the %s',
    async (part) => {
      const { api, fetchHandler } = setUp(part, bad)
      const error = await rejection(api.it(part === 'response' ? {} : { [part]: bad }))
      expect(error).toBeInstanceOf(ValidationError)
      expect(error.issues.map(({ path }) => path)).toEqual([
        ['rows', 0, 'id'],
        ['rows', 2, 'id'],
      ])
      expect(error.message).toContain(`${part}.rows.0.id, ${part}.rows.2.id`)
      expect(inspect(error)).not.toContain('SECRET')
      expect(fetchHandler).toHaveBeenCalledTimes(part === 'response' ? 1 : 0)
    },
  )
})

it('checks nothing for a type-only declaration', async () => {
  expect(
    (await request('/', { response: typed(), fetchHandler: async () => Response.json([1]) })).data,
  ).toEqual([1])
})
