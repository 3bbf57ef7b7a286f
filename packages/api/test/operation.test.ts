import { createApi, events, operation, ValidationError } from '@kit/api'
import { HttpError } from '@kit/core'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { rejection, serve } from '#test'

const echo = async (url, init) => Response.json({ url, ...init })
const apiOf = (definition, shared = {}) =>
  createApi({ fetchHandler: echo, ...shared, endpoints: { call: operation(definition) } })
const sent = async (definition, options, shared) =>
  (await apiOf(definition, shared).call(options)).data

const VALUES = ['a b', ['x', 1], { r: 1, g: 'y' }]

afterEach(() => vi.unstubAllGlobals())

describe('path parameters', () => {
  const url = async (style, id) =>
    (await sent({ path: '/a/{id}', styles: { pathParams: { id: style } } }, { pathParams: { id } }))
      .url

  it.each([
    [{}, ['a%20b', 'x,1', 'r,1,g,y']],
    [{ explode: true }, ['a%20b', 'x,1', 'r=1,g=y']],
    [{ style: 'label' }, ['.a%20b', '.x,1', '.r,1,g,y']],
    [{ style: 'label', explode: true }, ['.a%20b', '.x.1', '.r=1.g=y']],
    [{ style: 'matrix' }, [';id=a%20b', ';id=x,1', ';id=r,1,g,y']],
    [{ style: 'matrix', explode: true }, [';id=a%20b', ';id=x;id=1', ';r=1;g=y']],
    [{ style: 'pipeDelimited' }, ['a%20b', 'x%7C1', 'r%7C1%7Cg%7Cy']],
  ])('are written as %o', async (style, expected) => {
    expect(await Promise.all(VALUES.map((value) => url(style, value)))).toEqual(
      expected.map((text) => `/a/${text}`),
    )
  })

  it('keep any name, and take a colon for a colon', async () => {
    const pathParams = { 'a-b.c': 1, 'x?/#y': 2, é: '{a-b.c}', id: ':id' }
    const path = '/:id/{a-b.c}/{x?/#y}.{é}/{id}:id'
    expect((await sent({ path }, { pathParams })).url).toBe('/:id/1/2.%7Ba-b.c%7D/%3Aid:id')
  })

  it("fill the base URL's own placeholders", async () => {
    const shared = { baseUrl: 'http://a.test/:tenant', pathParams: { tenant: 't' } }
    expect((await sent({ path: '/{id}' }, { pathParams: { id: 1 } }, shared)).url).toBe(
      'http://a.test/t/1',
    )
  })

  it.each([
    [{}, undefined],
    [{}, null],
    [{}, ''],
    [{}, []],
    [{}, '..'],
    [{}, Number.NaN],
    [{ style: 'label' }, ''],
    [{ style: 'label' }, '.'],
    [{ allowReserved: true }, 'a/../../b'],
  ])('refuse, as %o, %o', async (style, id) => {
    const error = await rejection(url(style, id))
    expect(error).toBeInstanceOf(ValidationError)
    expect(error.message).toContain('pathParams.id')
  })

  it('span segments under allowReserved, and cannot begin a host, query or fragment', async () => {
    const definition = {
      path: '/{name}',
      styles: { pathParams: { name: { allowReserved: true } } },
    }
    const { url } = await sent(definition, { pathParams: { name: '//evil.test/a:b/%2e%2e?x#y' } })
    expect(url).toBe('/evil.test/a:b/%252e%252e%3Fx%23y')
  })

  it('do not come from a prototype', () =>
    expect(sent({ path: '/{constructor}' })).rejects.toThrow(ValidationError))
})

describe('query parameters', () => {
  const query = async (style, a, shared) =>
    (
      await sent({ path: '/', styles: { params: { a: style } } }, { params: { a } }, shared)
    ).url.slice(2)

  it.each([
    [{}, ['a=a%20b', 'a=x&a=1', 'r=1&g=y']],
    [{ explode: false }, ['a=a%20b', 'a=x,1', 'a=r,1,g,y']],
    [{ style: 'spaceDelimited' }, ['a=a%20b', 'a=x%201', 'a=r%201%20g%20y']],
    [{ style: 'pipeDelimited' }, ['a=a%20b', 'a=x%7C1', 'a=r%7C1%7Cg%7Cy']],
    [{ style: 'tabDelimited' }, ['a=a%20b', 'a=x%091', 'a=r%091%09g%09y']],
    [{ style: 'pipeDelimited', explode: true }, ['a=a%20b', 'a=x&a=1', 'r=1&g=y']],
    [{ style: 'deepObject' }, ['a=a%20b', 'a%5B%5D=x&a%5B%5D=1', 'a%5Br%5D=1&a%5Bg%5D=y']],
  ])('are written as %o', async (style, expected) => {
    expect(await Promise.all(VALUES.map((value) => query(style, value)))).toEqual(expected)
  })

  it('repeat a list inside an exploded object', async () => {
    expect(await query({}, { size: 9, sort: ['a,asc', 'b'] })).toBe('size=9&sort=a%2Casc&sort=b')
  })

  it('are JSON under that content type, strings and long integers too', async () => {
    const json = async (value) =>
      decodeURIComponent(await query({ contentType: 'application/json' }, value))
    expect(await json({ b: [{ c: 2n ** 60n }] })).toBe('a={"b":[{"c":1152921504606846976}]}')
    expect(await json('x')).toBe('a="x"')
  })

  it('keep under allowReserved only what cannot add or end a parameter', async () => {
    expect(await query({ allowReserved: true }, 'a/b:c@d?e&f=g+h#%')).toBe(
      'a=a/b:c@d?e%26f%3Dg%2Bh%23%25',
    )
  })

  it.each([null, undefined, [], { b: null }])('leave out %o', async (value) => {
    expect(await query({}, value)).toBe('')
    expect(await query({ explode: false }, value)).toBe('')
  })

  it("keep false, 0 and empty text, after the API's own", async () => {
    expect(await query({}, [false, 0, ''], { params: { key: 'k' } })).toBe('key=k&a=false&a=0&a=')
  })

  it('give way to an arrayFormat or serializeParams, for a server that differs', async () => {
    expect(await query({ explode: false }, [1, 2], { arrayFormat: 'repeat' })).toBe('a=1&a=2')
    expect(await query({}, [1], { arrayFormat: 'indexed' })).toBe('a%5B0%5D=1')
    expect(await query({}, ['a,b', 'c'], { arrayFormat: 'comma' })).toBe('a=a%2Cb,c')
    expect(await query({}, { b: 1 }, { arrayFormat: 'brackets' })).toBe('b=1')
    expect(await query({}, [1], { serializeParams: ({ a }) => `own=${a}` })).toBe('own=1')
  })

  it.each([
    [{ style: 'spaceDelimited' }, ['a b', 'c'], 'params.a has an item that holds'],
    [{ style: 'pipeDelimited' }, ['a|b'], 'params.a has an item that holds'],
    [{ explode: false }, ['a,b', 'c'], 'params.a has an item that holds'],
    [{}, [{ b: 1 }], 'params.a nests'],
    [{ explode: false }, { b: [1] }, 'params.a nests'],
    [{}, { b: { c: 1 } }, 'params.a nests'],
    [{}, new Blob([]), 'params.a is bytes'],
    [{}, new Date(Number.NaN), 'params.a is an invalid date'],
  ])('refuse what %o would garble: %o', async (style, value, message) => {
    const error = await rejection(query(style, value))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain(message)
  })

  it('give back each item of a comma list', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.string({ unit: 'grapheme' }).filter((item) => !item.includes(',')),
          { minLength: 1 },
        ),
        async (items) => {
          const text = (await query({ explode: false }, items)).slice('a='.length)
          expect(text.split(',').map(decodeURIComponent)).toEqual(items)
        },
      ),
      { seed: 15, numRuns: 200 },
    ))

  it('refuse a misspelt style when the operation is made', () => {
    expect(() => operation({ path: '/', styles: { params: { a: { style: 'pipes' } } } })).toThrow(
      'styles.params[a] must have a style among',
    )
  })
})

describe('header parameters', () => {
  const styles = {
    headers: { 'X-Exploded': { explode: true }, 'X-Json': { contentType: 'application/json' } },
  }
  const headers = async (given, shared) =>
    (await sent({ path: '/', styles }, { headers: given }, shared)).headers

  it('are written in their styles, in any case, with nothing percent-encoded', async () => {
    const given = {
      'X-List': [1, 'a b'],
      'X-Map': { r: 1 },
      'x-exploded': { r: 1, g: 2 },
      'X-Json': { a: 'é' },
      'X-No': false,
    }
    expect(await headers(given)).toMatchObject({
      'x-list': '1,a b',
      'x-map': 'r,1',
      'x-exploded': 'r=1,g=2',
      'x-json': '{"a":"\\u00e9"}',
      'x-no': 'false',
    })
  })

  it("merge with the API's, and may be a Headers", async () => {
    const shared = { headers: { a: '1', b: '2' } }
    expect(await headers({ A: undefined }, shared)).toEqual({ accept: expect.any(String), b: '2' })
    expect(await headers(new Headers({ a: '3' }), shared)).toMatchObject({ a: '3', b: '2' })
  })

  it('refuse an item with a comma', () =>
    expect(headers({ 'X-List': ['a,b', 'c'] })).rejects.toThrow(
      'headers.X-List has an item that holds',
    ))

  it('take accept from the call or the API, then the parser, then the operation', async () => {
    const definition = { path: '/', accept: 'text/csv' }
    expect((await sent(definition)).headers.accept).toBe('text/csv')
    expect((await sent(definition, {}, { headers: { accept: 'a/b' } })).headers.accept).toBe('a/b')
    const { request } = await apiOf(definition).call({ parse: events() })
    expect(request.headers.accept).toBe('text/event-stream')
  })
})

describe('cookie parameters', () => {
  it('join the cookie header, replace their namesakes, and stay one cookie each', async () => {
    const cookieParams = { id: 'a=b/c+; admin=1 é%', list: [1, 2], flat: [1, 2], none: undefined }
    const definition = { path: '/', styles: { cookieParams: { flat: { explode: false } } } }
    const request = await sent(
      definition,
      { cookieParams },
      { headers: { cookie: 'id=old; theme=dark' } },
    )
    expect(request.headers.cookie).toBe(
      'theme=dark; id=a=b/c+%3B%20admin=1%20%C3%A9%25; list=1; list=2; flat=1,2',
    )
    expect(request).not.toHaveProperty('cookieParams')
  })

  it('are refused where fetch would drop them', async () => {
    vi.stubGlobal(
      'Request',
      class {
        headers = new Headers()
      },
    )
    await expect(sent({ path: '/' }, { cookieParams: { a: 1 } })).rejects.toThrow(
      'cannot be sent from a browser',
    )
  })
})

describe('error replies', () => {
  async function errorOf(endpoint, status, type, body) {
    const { url } = await serve((_req, res) =>
      res.writeHead(status, { 'content-type': type }).end(body),
    )
    const { error } = await createApi({
      baseUrl: url,
      strategy: 'softFail',
      endpoints: { endpoint },
    }).endpoint()
    expect(error).toBeInstanceOf(HttpError)
    return error
  }

  it.each([
    [404, 'exact'],
    [409, 'range'],
    [500, 'default'],
  ])('of status %i meet the %s schema', async (status, name) => {
    const named = (text) => z.unknown().transform(() => text)
    const error = { 404: named('exact'), '4XX': named('range'), default: named('default') }
    expect((await errorOf({ path: '/', error }, status, 'application/json', '{}')).data).toBe(name)
  })

  it('of a status with no schema keep their data', async () => {
    const endpoint = { path: '/', error: { 404: z.never() } }
    expect((await errorOf(endpoint, 500, 'application/json', '[1]')).data).toEqual([1])
  })

  const declared = operation({
    path: '/',
    errorFormats: { 400: 'text', 503: 'any', '5XX': 'json' },
  })
  it.each([
    [500, 'application/json', '{"a":1}', { a: 1 }],
    [500, 'text/plain', '{"a":1}', { a: 1 }],
    [500, 'application/json', '', null],
    [503, 'text/html', '<p>', '<p>'],
    [400, 'text/plain', 'no', 'no'],
    [400, 'application/json', '{}', null],
  ])('of an operation: %i %s %s', async (status, type, body, data) => {
    expect((await errorOf(declared, status, type, body)).data).toEqual(data)
  })

  it("do not pass a proxy's page for declared JSON, and keep the page", async () => {
    const error = await errorOf(declared, 502, 'text/html', '<h1>Bad gateway</h1>')
    expect(error.data).toBeNull()
    expect(error.cause.value).toBe('<h1>Bad gateway</h1>')
  })
})
