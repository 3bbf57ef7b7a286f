// Where axios decides the result, a test runs both sides. Where fraft's own code does, the test
// runs the kit alone, and fraft's side of the page comes from its source.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { ConfigError, createRunner, parseConfig } from '@kit/config-loader'
import { createClient } from '@kit/core'
import { load } from 'js-yaml'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { serve } from '#test'
import { json, never, ok, oversized, reply, reset, status } from './support/answers'
import { both, runnerFor } from './support/fraft'
import { count, errorName, observe, sentBody, sentType, sentUrl, sides } from './support/observe'

const FORM = 'application/x-www-form-urlencoded'
const JSON_TYPE = 'application/json'
const BASE = 'http://127.0.0.1'
const value = (side) => side.value
const typed = (type) => ({ headers: { 'Content-Type': type } })
const post = (body, more, options) => both(ok, { method: 'POST', body, ...more }, options)
const run = (def, overrides, top) =>
  observe(ok, (url) => runnerFor(url, def, top).run('it', overrides))

describe('the request', () => {
  it('sends an object as JSON, with the same accept header', async () => {
    const result = await post({ a: 1 })
    const read = ({ sent }) => [sent.body, sent.headers['content-type'], sent.headers.accept]
    expect(sides(result, read)).toEqual(
      Array(2).fill(['{"a":1}', JSON_TYPE, 'application/json, text/plain, */*']),
    )
  })

  it('labels a text body as text, unless a header says otherwise', async () => {
    expect(sides(await post('a=1'), sentType)).toEqual([FORM, 'text/plain;charset=UTF-8'])
    expect(sides(await post('a=1', {}, { kit: typed(FORM) }), sentType)).toEqual([FORM, FORM])
  })

  it('does not quote text under a JSON content type', async () => {
    expect(sides(await post('hi', typed(JSON_TYPE)), sentBody)).toEqual(['"hi"', 'hi'])
  })

  it("sends no content type without a body, not even the config's", async () => {
    expect(sides(await post(undefined), sentType)).toEqual([FORM, undefined])
    expect(sides(await post(undefined, typed(JSON_TYPE)), sentType)).toEqual([JSON_TYPE, undefined])
  })

  it('refuses a body on a GET', async () => {
    const result = await both(ok, { body: { a: 1 } })
    expect([sentBody(result.old), errorName(result.kit)]).toEqual(['{"a":1}', 'TypeError'])
  })

  it('sends an empty value for null in a form or a list', async () => {
    expect(sides(await post({ a: null, b: 1 }, typed(FORM)), sentBody)).toEqual(['b=1', 'a=&b=1'])
    const result = await both(ok, { params: { a: [1, null] } })
    expect(sides(result, sentUrl)).toEqual(['/items?a%5B%5D=1', '/items?a[]=1&a[]='])
  })

  it('writes the same query with other escapes', async () => {
    const result = await both(ok, { params: { a: [1], b: { c: 'x y:,' }, d: null } })
    expect(sides(result, sentUrl)).toEqual([
      '/items?a%5B%5D=1&b%5Bc%5D=x+y:,',
      '/items?a[]=1&b[c]=x%20y%3A%2C',
    ])
  })

  it.each([
    ['/v2/', '/items', '/v2//items'],
    ['/v2', 'items', '/v2items'],
  ])('joins %s and %s with one slash', async (base, path, old) => {
    expect(sides(await both(ok, { path }, { base }), sentUrl)).toEqual([old, '/v2/items'])
  })

  it('refuses a placeholder that has no value', async () => {
    const result = await both(ok, { path: '/u/:id' })
    expect([sentUrl(result.old), errorName(result.kit)]).toEqual(['/u/:id', 'ValidationError'])
  })

  it('encodes a path parameter, and takes slashes in a path override', async () => {
    expect(sentUrl(await run({ path: '/f/:name' }, { pathParams: { name: 'a/b' } }))).toBe(
      '/f/a%2Fb',
    )
    expect(sentUrl(await run({ path: '/f/:name' }, { path: '/f/a/b' }))).toBe('/f/a/b')
  })

  it('merges the params and headers of an override, and replaces the body', async () => {
    const def = { method: 'POST', params: { a: 1 }, headers: { 'x-a': '1' }, body: { a: 1 } }
    const { sent } = await run(def, { params: { b: 2 }, headers: { 'x-b': '2' }, body: { b: 2 } })
    expect(sent).toMatchObject({
      url: '/items?a=1&b=2',
      headers: { 'x-a': '1', 'x-b': '2' },
      body: '{"b":2}',
    })
  })

  it("lets a request's header or parameter win over auth", async () => {
    const auth = (place) => ({ auth: { type: 'apiKey', in: place, name: 'key', value: 'auth' } })
    expect((await run({}, {}, auth('header'))).sent.headers.key).toBe('auth')
    expect((await run({ headers: { key: 'own' } }, {}, auth('header'))).sent.headers.key).toBe(
      'own',
    )
    expect(sentUrl(await run({ params: { key: 'own' } }, {}, auth('query')))).toBe('/items?key=own')
  })

  it("sends an absolute path to its own origin, without the config's headers or auth", async () => {
    const other = await serve(ok)
    const auth = { type: 'apiKey', in: 'header', name: 'key', value: 'auth' }
    await run({ path: other.url }, {}, { auth, headers: { 'x-a': '1' } })
    await run({ path: other.url }, {}, { auth: { ...auth, origins: [other.url] } })
    const seen = other.requests.map(({ headers }) => [headers.key, headers['x-a']])
    expect(seen).toEqual([
      [undefined, undefined],
      ['auth', undefined],
    ])
  })

  it("has the runtime's user agent", async () => {
    const isAxios = ({ sent }) => sent.headers['user-agent'].startsWith('axios/')
    expect(sides(await both(ok), isAxios)).toEqual([true, false])
  })

  it('does not read HTTP_PROXY', async () => {
    const proxy = await serve(ok)
    for (const name of ['http_proxy', 'HTTP_PROXY']) vi.stubEnv(name, proxy.url)
    for (const name of ['no_proxy', 'NO_PROXY', 'npm_config_no_proxy']) vi.stubEnv(name, '')
    const result = await both(ok, { axiosConfig: { proxy: undefined } })
    expect([count(proxy), ...sides(result, count)]).toEqual([1, 0, 1])
  })
})

describe('the reply', () => {
  it('parses JSON under any content type in both', async () => {
    expect(sides(await both(reply('[1]', 'text/plain')), value)).toEqual([[1], [1]])
  })

  it.each([
    ['an empty reply', reply('', undefined, 204), '', null],
    ['a binary type', reply('x', 'image/png'), 'x', expect.any(Blob)],
  ])('reads %s differently, unless parse is text', async (_name, answer, old, kit) => {
    expect(sides(await both(answer), value)).toEqual([old, kit])
    expect(sides(await both(answer, {}, { kit: { parse: 'text' } }), value)).toEqual([old, old])
  })

  it('fails on broken JSON, unless parse is text', async () => {
    const answer = reply('{"a":', JSON_TYPE)
    const { old, kit } = await both(answer)
    expect([old.value, kit.error.name]).toEqual(['{"a":', 'ParseError'])
    expect((await both(answer, {}, { kit: { parse: 'text' } })).kit.value).toBe('{"a":')
  })

  it('fails on text under responseType json', async () => {
    const { old, kit } = await both(reply('hi', 'text/plain'), {
      axiosConfig: { responseType: 'json' },
    })
    expect([old.value, kit.error.name]).toEqual(['hi', 'ParseError'])
  })

  it('decodes the charset that the reply names', async () => {
    const answer = reply(Buffer.from([0xe9]), 'text/plain; charset=iso-8859-1')
    expect(sides(await both(answer), value)).toEqual(['\uFFFD', 'é'])
  })

  it.each([
    ['text', String, String],
    ['arraybuffer', Buffer, ArrayBuffer],
    ['stream', Readable, ReadableStream],
    ['blob', String, Blob],
  ])('gives a web type for responseType %s', async (responseType, old, kit) => {
    const result = await both(ok, { axiosConfig: { responseType } })
    expect(sides(result, value)).toEqual([expect.any(old), expect.any(kit)])
  })

  it('limits a reply to 64 MiB, except as a stream', async () => {
    const client = createClient({ fetchHandler: oversized })
    const read = (def) => runnerFor(BASE, def, {}, { client }).run('it')
    await expect(read()).rejects.toMatchObject({ name: 'BodyLimitError' })
    let bytes = 0
    for await (const chunk of await read({ parse: 'stream' })) bytes += chunk.length
    expect(bytes).toBe(65 * 2 ** 20)
  })
})

describe('errors', () => {
  it('has the status and data of a failure on the error', async () => {
    const { old, kit } = await both(status(404))
    const failure = { status: 404, data: { code: 404 } }
    expect(old.error).toMatchObject({ name: 'AxiosError', response: failure })
    expect(kit.error).toMatchObject({ name: 'HttpError', ...failure })
  })

  it('has classes in place of codes', async () => {
    const read = ({ old, kit }) => [old.error.code, kit.error.name]
    expect(read(await both(reset))).toEqual(['ECONNRESET', 'NetworkError'])
    expect(read(await both(never, { axiosConfig: { timeout: 20 } }))).toEqual([
      'ECONNABORTED',
      'TimeoutError',
    ])
  })

  it('ignores validateStatus, with a warning', async () => {
    const def = { axiosConfig: { validateStatus: null } }
    expect(sides(await both(status(404), def), errorName)).toEqual([undefined, 'HttpError'])
    expect(
      JSON.stringify(runnerFor(BASE, { axiosConfig: { maxRedirects: 0 } }).warnings),
    ).toContain('maxRedirects')
  })
})

describe('the config', () => {
  const auth = { type: 'apiKey', in: 'header', name: 'key', value: '' }

  it.each([
    ['a misspelt key', { header: {} }],
    ['a version other than 1', { version: 2 }],
    ['a password in baseUrl', { baseUrl: 'http://a:b@127.0.0.1' }],
    ['an empty API key', { auth }],
  ])('refuses %s in createRunner', (_name, top) => {
    expect(() => runnerFor(BASE, {}, top)).toThrow(ConfigError)
  })

  it('warns about an unknown key that is like no other', () => {
    expect(runnerFor(BASE, {}, { maintainer: 'Ada' }).warnings).toHaveLength(1)
  })

  it('refuses a repeated key in JSON, where JSON.parse takes the last', () => {
    const text = `{"baseUrl":"/a","baseUrl":"${BASE}","requests":{"a":{"path":"/"}}}`
    expect(JSON.parse(text).baseUrl).toBe(BASE)
    expect(() => parseConfig(text)).toThrow(ConfigError)
  })

  it('keeps an unquoted parameter as it was typed, which js-yaml reads as a number', () => {
    const text = `baseUrl: ${BASE}\nrequests: { a: { path: /, params: { id: 007, v: 1.10 } } }`
    expect(load(text).requests.a.params).toEqual({ id: 7, v: 1.1 })
    expect(parseConfig(text).config.requests.a.params).toEqual({ id: '007', v: '1.10' })
  })

  it('reads a file, with variables from the environment and then from .env', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'kit-migration-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const config = join(folder, 'api.yaml')
    writeFileSync(
      config,
      `baseUrl: ${BASE}/\${env.KIT_A}/\${env.KIT_B}\nrequests: { a: { path: / } }`,
    )
    writeFileSync(join(folder, '.env'), 'KIT_A=file\nKIT_B=file')
    vi.stubEnv('KIT_A', 'process')
    expect(createRunner({ config }).getConfig().baseUrl).toBe(`${BASE}/process/file`)
    expect(() => createRunner({ config, envFiles: [] })).toThrow(ConfigError)
  })
})

describe('the runner', () => {
  const transform = [{ middleware: 'it' }]

  it('shows a middleware lower-case header names and no axiosConfig', async () => {
    const given = { transform, headers: { 'X-A': '1' }, axiosConfig: { withCredentials: true } }
    const { value: context } = await observe(ok, (url) =>
      runnerFor(url, given)
        .use('it', (_data, context) => context)
        .run('it'),
    )
    const def = {
      method: 'GET',
      path: '/items',
      transform,
      headers: { 'x-a': '1' },
      credentials: 'include',
    }
    expect(context).toEqual({
      requestName: 'it',
      def,
      config: expect.objectContaining({ requests: { it: def } }),
    })
  })

  it('replaces a middleware that is registered twice', async () => {
    const use = (url) =>
      runnerFor(url, { transform })
        .use('it', () => 1)
        .use('it', () => 2)
        .run('it')
    expect(value(await observe(ok, use))).toBe(2)
  })

  it('sends nothing when a middleware is missing', async () => {
    const result = await run({ transform })
    expect([errorName(result), count(result)]).toEqual(['TransformError', 0])
  })

  it('runs all requests in order, and stops at a failure', async () => {
    const requests = { a: { path: '/a' }, b: { path: '/b' } }
    const all = (answer) => observe(answer, (url) => runnerFor(url, {}, { requests }).runAll())
    expect(value(await all(ok))).toEqual({ a: { id: 1 }, b: { id: 1 } })
    expect((await all(status(500))).requests.map(({ url }) => url)).toEqual(['/a'])
  })

  it('refuses overrides for an unknown request in runAll', async () => {
    const result = await observe(ok, (url) => runnerFor(url).runAll({ unknown: {} }))
    expect([errorName(result), count(result)]).toEqual(['ConfigError', 0])
  })
})

describe('steps', () => {
  const apply = (data, step) =>
    observe(json(data), (url) => runnerFor(url, { transform: [step] }).run('it'))
  const coerce = (rule) => ({ coerce: { a: rule } })

  it.each([
    ['keeps null as a number', { a: null }, coerce('number'), { a: null }],
    ['keeps null as a string', { a: null }, coerce('string'), { a: null }],
    ['keeps null as a boolean', { a: null }, coerce('boolean'), { a: null }],
    [
      'keeps the digits of a long integer',
      { a: '9007199254740993' },
      coerce('number'),
      { a: 9007199254740993n },
    ],
    [
      'replaces what cannot be converted by a fallback',
      { a: '' },
      { ...coerce('number'), fallback: { value: 0 } },
      { a: 0 },
    ],
    ['lets a renamed field win', { a: 1, b: 2 }, { rename: { a: 'b' } }, { b: 1 }],
    ['nests a new name that has a dot', { a: 1 }, { rename: { a: 'b.c' } }, { b: { c: 1 } }],
    ['keeps an escaped dot in a new name', { a: 1 }, { rename: { a: 'b\\.c' } }, { 'b.c': 1 }],
    [
      'follows a dotted field into nested objects',
      { a: { b: 1 } },
      { pick: ['a.b'] },
      { a: { b: 1 } },
    ],
    ['prefers a key that has the dot', { 'a.b': 1, a: { b: 2 } }, { pick: ['a.b'] }, { 'a.b': 1 }],
    ['passes an array row through pick', [[1]], { pick: ['0'] }, [[1]]],
    ['passes an array row through rename', [[1]], { rename: { 0: 'a' } }, [[1]]],
    ['passes an array row through coerce', [[1]], { coerce: { 0: 'string' } }, [[1]]],
    [
      'never finds an array greater',
      [{ a: [5] }],
      { filter: { field: 'a', op: 'gt', value: 1 } },
      [],
    ],
  ])('%s', async (_name, data, step, expected) => {
    expect(value(await apply(data, step))).toEqual(expected)
  })

  it.each([
    ['blank text as a number', '', 'number'],
    ['a word as a number', 'x', 'number'],
    ['a word in an expr', 'x', { expr: '*2' }],
    ['an array as a number', [1], 'number'],
    ['an object as a number', {}, 'number'],
    ['an object as a string', {}, 'string'],
  ])('fails on %s', async (_name, a, rule) => {
    expect(errorName(await apply({ a }, coerce(rule)))).toBe('TransformError')
  })

  it.each([
    ['two actions in one step', { pick: ['a'], rename: { a: 'b' } }],
    ['a list as the value of eq', { filter: { field: 'a', op: 'eq', value: [1] } }],
    ['null as the value of gt', { filter: { field: 'a', op: 'gt', value: null } }],
  ])('refuses %s', (_name, step) => {
    expect(() => runnerFor(BASE, { transform: [step] })).toThrow(ConfigError)
  })
})
