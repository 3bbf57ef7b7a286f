import { EventEmitter } from 'node:events'
import { createReadStream, readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { runInNewContext } from 'node:vm'
import { createApi, exactJson, ndjson, request } from '@kit/api'
import dayjs from 'dayjs'
import PipedForm from 'form-data'
import { Blob as ForeignBlob, File as ForeignFile } from 'node-fetch'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { rejection } from '#test'

const ISO = '1970-01-01T00:00:00.000Z'
const BYTES = [0xfe, 0x00, 0x80, 0xff]
const MISSING = `${import.meta.filename}.missing`

/** The `url` and `init` that the fetch handler gets. */
async function sent(options) {
  const fetchHandler = vi.fn(async () => new Response())
  await request('/x', { fetchHandler, method: 'POST', ...options })
  const [[url, init]] = fetchHandler.mock.calls
  return { url, ...init }
}

async function refusal(options) {
  const fetchHandler = vi.fn()
  const settings = { fetchHandler, method: 'POST', strategy: 'softFail', ...options }
  const error = await rejection(request('/x', settings))
  expect(fetchHandler).not.toHaveBeenCalled()
  return error
}

class Account {
  #id = 7
  get id() {
    return this.#id
  }
}

class Label {
  #text = 'blue'
  toString() {
    return this.#text
  }
}

class Draft {
  title = 'a'
  save = () => {}
}

const formats = {
  params: (fields) => ({ params: fields }),
  form: (body) => ({ body, bodyFormat: 'form' }),
  multipart: (body) => ({ body, bodyFormat: 'multipart' }),
  json: (body) => ({ body }),
}

describe.each([
  ['a Set', new Set([1, 2]), [1, 2], 'v[]=1&v[]=2'],
  ['a Map', new Map([['a', new Set([1])]]), { a: [1] }, 'v[a][]=1'],
  [
    "another realm's Map",
    runInNewContext('new Map([[1, new Date(0)]])'),
    { 1: ISO },
    `v[1]=${ISO}`,
  ],
  ['a list of dayjs values', [dayjs(0), dayjs(0)], [ISO, ISO], `v[]=${ISO}&v[]=${ISO}`],
  ['what toJSON gives', { toJSON: () => ({ a: new Set([1]) }) }, { a: [1] }, 'v[a][]=1'],
  ['a Date from toJSON', { toJSON: () => new Date(0) }, ISO, `v=${ISO}`],
  ['a list with other fields', /a(.)/.exec('a1'), ['a1', '1'], 'v[]=a1&v[]=1'],
  ['a URL', new URL('https://a.test/'), 'https://a.test/', 'v=https://a.test/'],
  ['a boxed number', Object(5), 5, 'v=5'],
  ['a regular expression', /a/, '/a/', 'v=/a/'],
  ['an instance that shows only its text', new Label(), 'blue', 'v=blue'],
  ['an instance with a bound method', new Draft(), { title: 'a' }, 'v[title]=a'],
  ['an instance with no fields yet', new (class {})(), {}, ''],
  ['an object with a field named pipe', { pipe: 'copper' }, { pipe: 'copper' }, 'v[pipe]=copper'],
])('%s', (_kind, v, json, query) => {
  it('is written as JSON', async () => {
    expect(JSON.parse((await sent({ body: { v } })).body)).toEqual({ v: json })
  })

  it('is written in a query and in both kinds of form', async () => {
    const { url, body } = await sent({ params: { v }, ...formats.form({ v }) })
    const parts = [...(await sent(formats.multipart({ v }))).body].map((part) => part.join('='))
    const texts = [url.slice('/x?'.length), body].map(decodeURIComponent)
    expect([...texts, parts.join('&')]).toEqual([query, query, query])
  })
})

describe.each(Object.entries(formats))('in %s', (format, settingsFor) => {
  const field = format === 'params' ? 'params.a[0][b]' : 'body.a[0][b]'
  const nested = (b) => settingsFor({ a: [{ b }] })

  it.each([
    [() => 'SECRET', 'is a function'],
    [Symbol('SECRET'), 'is a symbol'],
    [Promise.resolve(1), 'is a promise. Await it'],
    [new WeakMap(), 'shows no data'],
    [new Headers({ a: 'SECRET' }), 'shows no data'],
    [new Account(), 'shows no data'],
    [new EventEmitter(), 'shows no data'],
    [new Date(Number.NaN), 'is an invalid date'],
    [dayjs('nonsense'), 'is an invalid date'],
    [new Map([[{}, 1]]), 'is a Map whose keys cannot be names'],
    [new Map().set(1, 'a').set('1', 'b'), 'is a Map whose keys cannot be names'],
  ])('%o is refused by name', async (value, problem) => {
    const error = await refusal(nested(value))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain(`${field} ${problem}`)
    expect(error.message).not.toContain('SECRET')
  })

  if (format !== 'multipart')
    it.each([
      new Uint8Array(BYTES),
      new Float64Array(1),
      new ArrayBuffer(1),
      new DataView(new ArrayBuffer(1)),
      new File(['a'], 'a.txt'),
      new ReadableStream(),
      Readable.from(['a']),
    ])('%o is refused with the way out', async (value) => {
      expect((await refusal(nested(value))).message).toBe(
        `${field} is bytes, a file or a stream. Pass base64 text, or use bodyFormat: 'multipart'`,
      )
    })

  if (format !== 'json')
    it('half of a character is refused, in a value and in a name', async () => {
      expect((await refusal(nested('a\uD83D'))).message).toContain(`${field} has half of a`)
      expect((await refusal(settingsFor({ '\uD83D': 1 }))).message).toContain('has half of a')
    })

  it('a cycle through a Set or toJSON is refused', async () => {
    const set = new Set()
    const wrapper = { toJSON: () => ({ wrapper }) }
    for (const value of [set.add(set), wrapper])
      expect((await refusal(nested(value))).message).toContain('is a cycle')
  })
})

describe('a query', () => {
  it.each([
    [null, '/x'],
    [[{ name: 'a', value: [1] }, { name: 'a', value: 2 }, ['b', 3]], '/x?a[]=1&a=2&b=3'],
    [new Map([[1, 2n ** 64n]]), '/x?1=18446744073709551616'],
    [{ toJSON: () => ({ a: 1 }) }, '/x?a=1'],
    [{ text: Buffer.from('é') }, '/x?text=%C3%A9'],
  ])('takes %o', async (params, url) => {
    expect((await sent({ params })).url).toBe(url)
  })

  it.each(['a=1', 5, ['ab'], [{ key: 'a' }], new Account(), Promise.resolve({})])(
    'refuses %o as its params',
    async (params) => {
      expect((await refusal({ params })).message).toMatch(/^params (must be|shows no|is a promise)/)
    },
  )

  it("is not cut short by a serializer's #", async () => {
    expect((await sent({ params: { a: 1 }, serializeParams: () => 'a=#&b' })).url).toBe(
      '/x?a=%23&b',
    )
  })

  it('refuses a Buffer that is not text', async () => {
    expect((await refusal({ params: { a: Buffer.from(BYTES) } })).message).toMatch('is bytes')
  })
})

describe('a JSON body', () => {
  it.each([
    [new Set([1]), '[1]'],
    [new Map([['a', 1]]), '{"a":1}'],
    [new Date(0), `"${ISO}"`],
    [{ a: Buffer.from([1]) }, '{"a":{"type":"Buffer","data":[1]}}'],
    [
      [Object.assign(new RangeError('m'), { code: 1 })],
      '[{"name":"RangeError","message":"m","code":1}]',
    ],
    [JSON.parse('{"__proto__":{"a":1}}'), '{"__proto__":{"a":1}}'],
    [new Map([['__proto__', new Set()]]), '{"__proto__":[]}'],
    [{ a: '\uD83D', b: undefined }, '{"a":"\\ud83d"}'],
  ])('writes %o', async (body, json) => {
    expect(await sent({ body })).toMatchObject({
      body: json,
      headers: { 'content-type': 'application/json' },
    })
  })

  it("leaves the caller's value as it was", async () => {
    const body = Object.freeze({ list: Object.freeze([new Set([1])]) })
    expect((await sent({ body })).body).toBe('{"list":[[1]]}')
  })

  it.each([
    [{ id: 1n }, 'body.id is a bigint. Set jsonFormat: exactJson'],
    [{ price: Number.NaN }, 'body.price is not a finite number'],
    [Promise.resolve({}), 'body is a promise'],
    [() => {}, 'body is a function'],
  ])('refuses %o', async (body, message) => {
    expect((await refusal({ body })).message).toContain(message)
  })

  it('may be 1,000 levels deep and no more', async () => {
    const nest = (length) => Array.from({ length }).reduce((inner) => [inner], [])
    expect((await sent({ body: nest(1000) })).body).toHaveLength(2002)
    expect((await refusal({ body: nest(1001) })).message).toBe('body.0 is deeper than 1000')
  })
})

describe('a multipart body', () => {
  const padded = () => new Uint8Array([1, ...BYTES, 1])
  function shared() {
    const buffer = new SharedArrayBuffer(BYTES.length)
    new Uint8Array(buffer).set(BYTES)
    return buffer
  }
  async function* reusing() {
    const chunk = new Uint8Array(1)
    for (const byte of BYTES) yield chunk.fill(byte)
  }

  it.each([
    ['a Buffer', () => Buffer.from(BYTES)],
    ['a view of part of a buffer', () => padded().subarray(1, -1)],
    ['a DataView', () => new DataView(padded().buffer, 1, BYTES.length)],
    ['wider numbers', () => new Uint16Array(new Uint8Array(BYTES).buffer)],
    ['shared memory', shared],
    ["another realm's ArrayBuffer", () => runInNewContext(`new Uint8Array([${BYTES}]).buffer`)],
    ["another library's Blob", () => new ForeignBlob([new Uint8Array(BYTES)])],
    ['a web stream', () => new Blob([new Uint8Array(BYTES)]).stream()],
    ['a Node stream', () => Readable.from([Buffer.from(BYTES)])],
    ['a generator that fills one buffer again', reusing],
  ])('holds %s as a file with the same bytes', async (_kind, make) => {
    const file = (await sent(formats.multipart({ file: make() }))).body.get('file')
    expect([file.name, ...new Uint8Array(await file.arrayBuffer())]).toEqual(['blob', ...BYTES])
  })

  it("keeps a file's name and type, and tells nothing of its folder", async () => {
    const foreign = new ForeignFile(['a'], 'a.txt', { type: 'text/plain' })
    const { body } = await sent(
      formats.multipart({ foreign, own: createReadStream(import.meta.filename) }),
    )
    expect(body.get('foreign')).toMatchObject({ name: 'a.txt', type: 'text/plain' })
    expect(body.get('own').name).toBe('values.test.ts')
    expect(await body.get('own').text()).toBe(readFileSync(import.meta.filename, 'utf8'))
  })

  it('repeats the name for files under comma, and refuses an item with a comma', async () => {
    const settings = (a) => ({ ...formats.multipart({ a }), arrayFormat: 'comma' })
    expect(
      (await sent(settings([new Blob(['1']), new Blob(['2'])]))).body.getAll('a'),
    ).toHaveLength(2)
    expect((await refusal(settings(['x,y', 'z']))).message).toMatch('body.a has a comma')
  })

  it.each([
    ['has already been read', () => Readable.from(['a']).destroy()],
    ['is not a stream of bytes', () => Readable.from([{ a: 1 }])],
    ['can only be piped', () => new PipedForm()],
    ['over 64 MiB', () => Readable.from(Array(65).fill(Buffer.alloc(2 ** 20)))],
  ])('refuses a stream with "%s"', async (problem, make) => {
    const { message } = await refusal(formats.multipart({ file: make() }))
    expect(message).toMatch(new RegExp(`^body.file .*${problem}. Pass a Blob`))
  })

  it('rejects with the error of a missing file, whichever part it is', async () => {
    const slow = new Readable({ read() {} })
    onTestFinished(() => slow.destroy())
    const error = await refusal(formats.multipart({ slow, file: createReadStream(MISSING) }))
    expect(error.code).toBe('ENOENT')
  })

  it('stops reading a stream when the call is aborted', async () => {
    const controller = new AbortController()
    const cancel = vi.fn()
    const pull = (output) => {
      output.enqueue(new Uint8Array(1))
      controller.abort('enough')
    }
    const file = new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
    const settings = { ...formats.multipart({ file }), signal: controller.signal }
    expect(await refusal({ ...settings, strategy: 'reject' })).toBe('enough')
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled())
  })
})

describe('exactJson', () => {
  const ID = 9007199254740993n
  const echo =
    (status) =>
    async (_url, { body }) =>
      new Response(body, { status, headers: { 'content-type': 'application/json' } })
  const api = createApi({ jsonFormat: exactJson, fetchHandler: echo(200) })

  it('keeps long integers in a body, a reply, an error reply and a line', async () => {
    const body = { ids: new Set([ID, -ID, 1]), text: `${ID}` }
    const data = { ids: [ID, -ID, 1], text: `${ID}` }
    expect((await api.post('/', { body })).data).toEqual(data)
    expect((await rejection(api.post('/', { body, fetchHandler: echo(400) }))).data).toEqual(data)
    const rows = []
    for await (const row of (await api.post('/', { body, parse: ndjson() })).data) rows.push(row)
    expect(rows).toEqual([data])
  })

  it("leaves a program's own BigInt.prototype.toJSON in charge of what the program sends", async () => {
    BigInt.prototype.toJSON = function toJSON() {
      return `${this}`
    }
    onTestFinished(() => delete BigInt.prototype.toJSON)
    expect((await sent({ body: [ID] })).body).toBe(`["${ID}"]`)
    expect(exactJson.stringify([ID])).toBe(`[${ID}]`)
  })
})
