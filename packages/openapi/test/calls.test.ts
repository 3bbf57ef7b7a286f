import { ParseError } from '@kit/api'
import { generateEndpoints } from '@kit/openapi'
import { describe, expect, it } from 'vitest'
import {
  apiOf,
  array,
  integer,
  json,
  messagesOf,
  object,
  run,
  string,
  withOperation,
} from './support/documents'

const binary = { type: 'string', format: 'binary' }
const reply =
  (type, body, status = 200) =>
  (_req, res) =>
    res.writeHead(status, { 'content-type': type }).end(body)

async function sent(document, options) {
  const { api, requests, warnings } = await apiOf(document)
  await api.call(options)
  return { ...requests[0], warnings: messagesOf(warnings) }
}

describe('parameters', () => {
  it("take their styles from the document, and an operation's own replace its path's", async () => {
    const list = (name, more) => ({ name, in: 'query', schema: array(integer), ...more })
    const document = withOperation({
      parameters: [
        list('a'),
        list('b', { style: 'pipeDelimited' }),
        { name: 'c', in: 'query', ...json(array(integer)) },
      ],
    })
    document.paths['/'].parameters = [list('a', { explode: false }), list('d', { explode: false })]
    const { url } = await sent(document, { params: { a: [1, 2], b: [1, 2], c: [1], d: [1, 2] } })
    expect(url).toBe('/?a=1&a=2&b=1%7C2&c=%5B1%5D&d=1,2')
  })

  it.each([
    ['/{+name}', {}],
    ['/{name+}', {}],
    ['/{name}', { 'x-multi-segment': true }],
  ])('span segments in %s with %o', async (path, more) => {
    const document = withOperation(
      { parameters: [{ name: 'name', in: 'path', schema: string, ...more }] },
      { path },
    )
    expect(await sent(document, { pathParams: { name: 'a/b c' } })).toMatchObject({
      url: '/a/b%20c',
      warnings: [],
    })
  })

  it("fill a route's own :id, where it is declared", async () => {
    const document = withOperation(
      { parameters: [{ name: 'id', in: 'path' }] },
      { path: '/:id/:other' },
    )
    expect(await sent(document, { pathParams: { id: 1 } })).toMatchObject({
      url: '/1/:other',
      warnings: [],
    })
  })

  it('are sent once, and after no fragment, whatever the path repeats', async () => {
    const document = withOperation(
      { parameters: [{ name: 'q', in: 'query', schema: string }] },
      { path: '/a?fixed=1&q={q}#b' },
    )
    expect((await sent(document, { params: { q: 'x' } })).url).toBe('/a?fixed=1&q=x')
  })

  it('that cannot work are each left out with a warning', async () => {
    const parameters = [
      { name: '', in: 'header' },
      { name: 'a b', in: 'header' },
      { name: 'b', in: 'body' },
      { name: 'gone', in: 'path' },
      { name: 'c', in: 'query', style: 'matrix' },
      { name: 'd', in: 'query', schema: array(object({})) },
    ]
    const document = withOperation(
      { parameters, requestBody: json(string) },
      { method: 'get', path: '/{id}' },
    )
    const { url, warnings } = await sent(document, { pathParams: { id: 1 } })
    expect(url).toBe('/1')
    expect(
      warnings.map((text) => text.replace('/paths/~1{id}/get', '').split(':')[0]).sort(),
    ).toEqual([
      '',
      ...['0', '1', '2', '3', '4/style', '5'].map((end) => `/parameters/${end}`),
      '/requestBody',
    ])
  })
})

describe('bodies', () => {
  const offering = (types, schema) =>
    withOperation({
      requestBody: { content: Object.fromEntries(types.map((type) => [type, { schema }])) },
    })
  const FORM = 'application/x-www-form-urlencoded'
  const fields = object({ a: string })

  it.each([
    [
      ['application/xml', FORM, 'text/json', 'application/json'],
      fields,
      { a: 'b' },
      'application/json',
    ],
    [['application/*+json'], fields, { a: 'b' }, 'application/json'],
    [['*/*'], fields, { a: 'b' }, 'application/json'],
    [['application/vnd.api+json; v=2'], fields, { a: 'b' }, 'application/vnd.api+json; v=2'],
    [['multipart/form-data', FORM], fields, { a: 'b' }, FORM],
    [
      ['application/json', 'multipart/form-data'],
      object({ a: array(binary) }),
      { a: [new Blob([])] },
      'multipart/form-data; boundary',
    ],
    [['text/plain'], string, 'a', 'text/plain'],
    [['image/png', 'image/gif'], binary, new Blob([], { type: 'image/gif' }), 'image/gif'],
    [['image/*'], binary, new Blob([], { type: 'image/gif' }), 'image/gif'],
  ])('of %o go in the best type', async (types, schema, body, expected) => {
    const { headers } = await sent(offering(types, schema), { body })
    expect(headers['content-type'].replace(/boundary=.*/, 'boundary')).toBe(expected)
  })

  it("follow a form's encoding", async () => {
    const encoding = { a: { style: 'deepObject', explode: true }, b: { explode: true } }
    const document = withOperation({ requestBody: { content: { [FORM]: { encoding } } } })
    const { body } = await sent(document, { body: { a: { x: 1 }, b: { y: 2 }, c: { z: 3 } } })
    expect(decodeURIComponent(body)).toBe('a[x]=1&y=2&c={"z":3}')
  })
})

describe('replies', () => {
  const offering = (content, more) => withOperation({ responses: { 200: { content }, ...more } })

  it('ask for JSON first, and refuse a page in its place', async () => {
    const { api, requests } = await apiOf(
      offering({ 'text/html': {}, 'application/json': {} }),
      reply('text/html', '<p>'),
    )
    await expect(api.call()).rejects.toThrow(ParseError)
    expect(requests[0].headers.accept).toBe('application/json')
  })

  it('are read as the document says, whatever they claim', async () => {
    const data = async (content) =>
      (await (await apiOf(offering(content), reply('application/json', '1'))).api.call()).data
    expect(await data({ 'text/csv': {} })).toBe('1')
    expect(await data({ 'application/json': { schema: binary } })).toBeInstanceOf(Blob)
    expect(await data({ 'application/json': { schema: {} }, 'image/png': {} })).toBeInstanceOf(Blob)
    expect(await data({ 'application/x-tar': {} })).toBeInstanceOf(Blob)
    expect(await data({ '*/*': { schema: integer } })).toBe(1)
  })

  it.each([
    ['text/plain', '123', '123'],
    ['application/json', '"a"', 'a'],
  ])('that are a string may come as %s', async (type, body, expected) => {
    const { api } = await apiOf(
      offering({ 'application/json': { schema: string } }),
      reply(type, body),
    )
    expect((await api.call()).data).toBe(expected)
  })

  it('go by their own type where successes differ', async () => {
    const document = offering(
      { 'application/json': {} },
      { 202: { content: { 'text/plain': {} } } },
    )
    const { api, requests } = await apiOf(document, reply('text/plain', 'soon', 202))
    expect((await api.call()).data).toBe('soon')
    expect(requests[0].headers.accept).toBe('application/json, text/plain')
  })

  it.each([
    ['text/event-stream', 'data: 1\n\n', [{ event: 'message', data: '1', id: undefined }]],
    ['application/jsonl', '1\n2\n', [1, 2]],
  ])('stream %s', async (type, body, expected) => {
    const { api, requests } = await apiOf(offering({ [type]: {} }), reply(type, body))
    const items = []
    for await (const item of (await api.call()).data) items.push(item)
    expect(items).toEqual(expected)
    expect(requests[0].headers.accept).toContain(type)
  })

  it('keep long integers under bigint', async () => {
    const document = offering({ 'application/json': { schema: integer } })
    const { api, text } = await apiOf(document, reply('application/json', '9007199254740993'), {
      bigint: true,
    })
    expect((await api.call()).data).toBe(9007199254740993n)
    expect(text).toContain('response: number | bigint')
  })
})

describe('Swagger 2', () => {
  const swagger = (operation, more) => withOperation(operation, { swagger: '2.0', ...more })
  const list = (name, location, collectionFormat) => ({
    name,
    in: location,
    type: 'array',
    items: integer,
    collectionFormat,
  })

  it('writes each collection format', async () => {
    const formats = [undefined, 'ssv', 'tsv', 'pipes', 'multi']
    const parameters = [
      ...formats.map((format, n) => list(`q${n}`, 'query', format)),
      list('p', 'path', 'pipes'),
      list('h', 'header', 'ssv'),
    ]
    const params = Object.fromEntries(formats.map((_, n) => [`q${n}`, [1, 2]]))
    const { url, headers, warnings } = await sent(swagger({ parameters }, { path: '/{p}' }), {
      params,
      pathParams: { p: [1, 2] },
      headers: { h: [1, 2] },
    })
    expect(url).toBe('/1%7C2?q0=1,2&q1=1%202&q2=1%092&q3=1%7C2&q4=1&q4=2')
    expect(warnings).toEqual([expect.stringContaining('/swagger: A list with no collectionFormat')])
    expect(headers.h).toBe('1 2')
  })

  it('makes one form of its fields, shared ones too', async () => {
    const parameters = [list('a', 'formData'), { $ref: '#/parameters/b' }]
    const document = swagger({ parameters }, { parameters: { b: list('b', 'formData', 'multi') } })
    expect((await sent(document, { body: { a: [1, 2], b: [1, 2] } })).body).toBe('a=1,2&b=1&b=2')
    parameters.push({ name: 'c', in: 'formData', type: 'file' })
    expect((await sent(document, { body: { c: new Blob([]) } })).headers['content-type']).toMatch(
      /^multipart/,
    )
  })

  it("prefers an operation's media types to the document's", async () => {
    const operation = {
      consumes: ['text/plain'],
      produces: ['text/csv'],
      parameters: [{ name: 'body', in: 'body', schema: string }],
      responses: { 200: { schema: string } },
    }
    const document = swagger(operation, {
      consumes: ['application/json'],
      produces: ['application/json'],
    })
    expect(await sent(document, { body: 'a' })).toMatchObject({
      body: 'a',
      headers: { accept: 'text/csv', 'content-type': 'text/plain' },
    })
  })
})

it.each([
  [
    {
      servers: [
        {
          url: 'https://u:secret@{zone}.a.test/v1/?key=secret',
          variables: { zone: { default: 'eu' } },
        },
      ],
    },
    'https://eu.a.test/v1',
  ],
  [{ servers: [{ url: 'javascript:alert(1)' }, { url: '/api' }] }, '/api'],
  [
    { swagger: '2.0', host: 'a.test', basePath: '/v2', schemes: ['http', 'https'] },
    'https://a.test/v2',
  ],
  [{}, undefined],
])('exports the base URL of %j', async (more, expected) => {
  expect(run((await generateEndpoints(withOperation({}, more))).text).baseUrl).toBe(expected)
})

it("warns of an operation's own server, and does not send credentials there unasked", async () => {
  const { url, warnings } = await sent(
    withOperation({ servers: [{ url: 'https://uploads.a.test' }] }),
  )
  expect(url).toBe('/')
  expect(warnings).toEqual([expect.stringContaining("Pass it baseUrl: 'https://uploads.a.test'")])
})
