import { expect, it } from 'vitest'
import { parseConfig } from '../../src/config/parse'
import { faultOf, HEAD, MINIMAL, requestOf, withRequest } from './support'

it('adds only the version and the method', () => {
  expect(parseConfig(MINIMAL)).toStrictEqual({
    config: {
      version: 1,
      baseUrl: 'https://api.example.com',
      requests: { it: { method: 'GET', path: '/items' } },
    },
    warnings: [],
    secrets: [],
  })
})

it.each([
  '2022-11-28',
  '12.10',
  '007',
  'no',
  'True',
  '1e3',
  '0x1F',
  '+5',
  '12:30',
  '.inf',
  '1234567890123456789',
])('keeps an unquoted %s as typed in a header, query, path or form', (typed) => {
  const lines = ['headers', 'params', 'pathParams', 'body'].map((key) => `${key}: { a: ${typed} }`)
  for (const directive of ['', '%YAML 1.1\n---\n']) {
    const { config } = parseConfig(directive + withRequest(...lines, 'bodyFormat: form'))
    const same = { a: typed }
    expect(config.requests.it).toMatchObject({
      headers: same,
      params: same,
      pathParams: same,
      body: same,
    })
  }
})

it('knows a form by its content type', () => {
  const type = 'headers: { Content-Type: application/x-www-form-urlencoded }'
  expect(requestOf(type, 'body: { zip: 007 }').body).toEqual({ zip: '007' })
})

it('keeps the types in a JSON body, and the digits of a long integer', () => {
  const { body } = requestOf('body: [1, 1.5, true, null, 2022-11-28, 9007199254740993]')
  expect(body).toEqual([1, 1.5, true, null, '2022-11-28', 9007199254740993n])
})

it('leaves out a query parameter that is null', () => {
  expect(requestOf('params: { a: null, b: [1, 2], c: { d: 3 } }').params).toEqual({
    b: ['1', '2'],
    c: { d: '3' },
  })
})

it('normalises methods, header names, durations and short forms', () => {
  expect(
    requestOf(
      'method: post',
      'headers: { X-A: " e\u0301 " }',
      'timeout: 1.5s',
      'retry: 2',
      'cache: 30d',
      'dedupe: true',
      'circuitBreaker: false',
      'rateLimit: { limit: 5, interval: 1m }',
    ),
  ).toStrictEqual({
    path: '/items',
    method: 'POST',
    headers: { 'x-a': 'é' },
    timeout: 1500,
    retry: { retries: 2 },
    cache: { ttl: 2_592_000_000 },
    dedupe: {},
    circuitBreaker: false,
    rateLimit: { limit: 5, interval: 60_000 },
  })
})

it('reads three keys of axiosConfig, under the request’s own, and warns of the rest by name', () => {
  const axiosConfig = {
    timeout: 0,
    responseType: 'arraybuffer',
    withCredentials: true,
    validateStatus: () => true,
  }
  const requests = {
    a: { path: '/', axiosConfig },
    b: { path: '/', timeout: 5, axiosConfig: { timeout: 9 } },
  }
  const { config, warnings } = parseConfig({ baseUrl: '/api', requests })
  expect(config.requests.a).toEqual({
    path: '/',
    method: 'GET',
    timeout: false,
    parse: 'arrayBuffer',
    credentials: 'include',
  })
  expect(config.requests.b.timeout).toBe(5)
  expect(warnings.map(({ path }) => path.at(-1))).toEqual(['validateStatus'])
})

it('expands anchors and merge keys, where own keys and then earlier maps win', () => {
  const anchors = 'x-a: &a { path: /a, method: PUT }\nx-b: &b { path: /b, timeout: 5 }\n'
  const { config, warnings } = parseConfig(
    `${HEAD}${anchors}requests: { it: { method: POST, <<: [*a, *b] } }`,
  )
  expect(config.requests.it).toEqual({ path: '/a', method: 'POST', timeout: 5 })
  expect(warnings).toEqual([])
})

it('reads JSON with comments, tabs and trailing commas', () => {
  const text = `// it's "the" API
{\t"baseUrl":"https://api.example.com", /* a
b */ "requests": {"it": {"path": "/a/*b*/\\"//\\u00e9\\/\\\\", "params": {"v": 12.10,}, "body": [12345678901234567890,],},},
} // end`
  expect(parseConfig(text).config.requests.it).toMatchObject({
    path: '/a/*b*/"//é/\\',
    params: { v: '12.10' },
    body: [12345678901234567890n],
  })
})

it.each(['[1 2]', 'tru', "'a'", '{"a"}', '{"a":}', '[1,,2]', '1 /* open'])(
  'refuses %s in JSON',
  (body) => {
    const text = `{"baseUrl": "/", "requests": {"it": {"path": "/",\n"body": ${body}}}}`
    expect(faultOf(text).issues[0].line).toBe(2)
  },
)

it('treats __proto__ as any other key', () => {
  const own = '{ __proto__: { a: b } }'
  const text = `${HEAD}__proto__: { a: b }\nrequests: { __proto__: { path: /, params: ${own}, body: ${own} } }`
  const { config } = parseConfig(text, { overlays: [text] })
  const [[name, { params, body }]] = Object.entries(config.requests)
  expect(JSON.stringify([name, params, body])).toBe(
    '["__proto__",{"__proto__":{"a":"b"}},{"__proto__":{"a":"b"}}]',
  )
  expect([config.a, params.a, {}.a]).toEqual([undefined, undefined, undefined])
})

it('copies an object, and accepts its own result', () => {
  const source = {
    baseUrl: new URL('https://api.example.com/v2'),
    retry: 1,
    cache: undefined,
    requests: { it: { path: '/', params: { since: new Date(0) } } },
  }
  const { config } = parseConfig(source)
  expect(config.requests.it.params).toEqual({ since: '1970-01-01T00:00:00.000Z' })
  expect(source.retry).toBe(1)
  expect(parseConfig(config).config).toEqual(config)
})

it.each([new Map(), () => 1, Number.NaN])('refuses %s in a body', (body) => {
  expect(faultOf({ baseUrl: '/', requests: { it: { path: '/', body } } }).message).toBe(
    'requests.it.body: Expected a value that JSON can hold',
  )
})
