// Sends generated values in every format to a server that reads them with busboy and qs. Each comes
// back equal, or the call was refused and nothing was sent.

import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { exactJson, request } from '@kit/api'
import busboy from 'busboy'
import dayjs from 'dayjs'
import fc from 'fast-check'
import qs from 'qs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'

/** Stands for a file's bytes, in what is expected and in what arrives. */
const fileOf = (bytes) => `file:${Buffer.from(bytes).toString('hex')}`

// A sample is `{ make, json, text, only }`. `make` gives the value, `json` and `text` are what a
// server should see in JSON and in fields, and `only` lists the formats that can hold it.
const EVERY = ['query', 'form', 'multipart', 'json']
const FIELDS = ['query', 'form', 'multipart']
const leaf = (value, json, only = EVERY) => ({
  make: () => value,
  json,
  text: `${json ?? ''}`,
  only,
})

class Point {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

const binaryKinds = [
  (bytes) => bytes,
  (bytes) => bytes.slice().buffer,
  (bytes) => new DataView(new Uint8Array([0, ...bytes]).buffer, 1),
  (bytes) => new Blob([bytes]),
  (bytes) => new File([bytes], 'a.bin'),
  (bytes) => new Blob([bytes]).stream(),
  (bytes) => Readable.from([bytes]),
]

const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constantFrom('a,b', '%41+'))
const date = fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true })
const plain = fc.oneof(
  anyText.map((value) => leaf(value, value)),
  fc.oneof(fc.integer(), fc.boolean(), fc.constant(null)).map((value) => leaf(value, value)),
  fc.double({ noNaN: true, noDefaultInfinity: true, min: 1e-9, max: 1e9 }).map((n) => leaf(n, n)),
  fc.bigInt({ min: 2n ** 53n, max: 2n ** 64n }).map((value) => leaf(value, value)),
  date.map((value) => leaf(value, value.toISOString())),
  date.map((value) => leaf(dayjs(value), value.toISOString())),
  anyText.map((value) => leaf({ hidden: 1, toJSON: () => value }, value)),
)
const binary = fc
  .tuple(fc.uint8Array({ maxLength: 8 }), fc.constantFrom(...binaryKinds))
  .map(([bytes, wrap]) => ({ make: () => wrap(bytes), text: fileOf(bytes), only: ['multipart'] }))
const FUNCTION = () => 1
const odd = fc.constantFrom(
  leaf(Number.NaN, 'NaN', FIELDS),
  leaf('\uD800', '\uD800', ['json']),
  ...[FUNCTION, Symbol('a'), Promise.resolve(), new WeakSet(), new Date(Number.NaN)].map((value) =>
    leaf(value, undefined, []),
  ),
)

const holding = (items) =>
  EVERY.filter((format) => items.every(({ only }) => only.includes(format)))
const mapValues = (record, pick) =>
  Object.fromEntries(Object.entries(record).map(([key, sample]) => [key, pick(sample)]))

// No parser can tell `a[0]` in a record from an index, or a bracket in a name from nesting.
const name = fc.stringMatching(/^[a-zé][a-zé0-9 &=%+.-]{0,4}$/)
const recordOf = (item) =>
  fc
    .tuple(
      fc.dictionary(name, item, { minKeys: 1, maxKeys: 3 }),
      fc.constantFrom(
        (fields) => fields,
        (fields) => new Map(Object.entries(fields)),
        // An instance's functions are its methods, and are left out.
        (fields) => (Object.values(fields).includes(FUNCTION) ? fields : new Point(fields)),
      ),
    )
    .map(([fields, wrap]) => ({
      make: () => wrap(mapValues(fields, (sample) => sample.make())),
      json: mapValues(fields, (sample) => sample.json),
      text: mapValues(fields, (sample) => sample.text),
      only: holding(Object.values(fields)),
    }))

// Under `repeat` and `comma`, no parser can tell a list of one from its item.
const listOf = (item) =>
  fc
    .tuple(
      fc.uniqueArray(item, { minLength: 2, maxLength: 3, selector: (s) => JSON.stringify(s.text) }),
      fc.constantFrom(Array.from, (items) => new Set(items)),
    )
    .map(([items, wrap]) => ({
      make: () => wrap(items.map((sample) => sample.make())),
      json: items.map((sample) => sample.json),
      text: items.map((sample) => sample.text),
      only: holding(items),
    }))

const { root } = fc.letrec((tie) => ({
  root: recordOf(tie('value')),
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: plain, weight: 24 },
    { arbitrary: binary, weight: 2 },
    { arbitrary: odd, weight: 1 },
    { arbitrary: listOf(tie('value')), weight: 8 },
    { arbitrary: tie('root'), weight: 6 },
  ),
}))

const parseQuery = (query, comma) => qs.parse(query, { depth: 32, comma })

/** busboy reads the parts, and qs their nested names. */
async function parseMultipart(req) {
  const parts = []
  await new Promise((resolve, reject) => {
    const parser = busboy({ headers: req.headers, defParamCharset: 'utf8' })
    parser.on('field', (key, value) => parts.push([key, value]))
    parser.on('file', (key, stream) => parts.push([key, buffer(stream).then(fileOf)]))
    req.pipe(parser.on('close', resolve).on('error', reject))
  })
  const pairs = await Promise.all(parts.map((part) => Promise.all(part)))
  return parseQuery(`${new URLSearchParams(pairs)}`)
}

const decoders = {
  query: (req, comma) => parseQuery(req.url.split('?')[1], comma),
  form: async (req, comma) => parseQuery(await text(req), comma),
  multipart: parseMultipart,
  // The digits are quoted first, so that the native parser keeps them.
  json: async (req) =>
    JSON.parse(
      (await text(req)).replace(/"(?:[^"\\]|\\.)*"|[\d.e+-]+/g, (token) =>
        /^\d{16,}$/.test(token) ? `{"digits":"${token}"}` : token,
      ),
      (_key, value) => (value?.digits ? BigInt(value.digits) : value),
    ),
}

/** A multipart body writes each line end as CRLF, and under `comma` a list of texts as one. */
function inMultipart(value, arrayFormat) {
  if (typeof value === 'string') return value.replace(/\r\n|\r|\n/g, '\r\n')
  if (!Array.isArray(value)) return mapValues(value, (item) => inMultipart(item, arrayFormat))
  const items = value.map((item) => inMultipart(item, arrayFormat))
  return arrayFormat === 'comma' && value.every(isText) ? items.join() : items
}

const isText = (value) => typeof value === 'string' && !value.startsWith('file:')
const hasCommaInList = (value) =>
  typeof value !== 'string' &&
  ((Array.isArray(value) && value.every(isText) && value.join('').includes(',')) ||
    Object.values(value).some(hasCommaInList))

let origin
let received
const server = createServer(async (req, res) => {
  const [, format, arrayFormat] = req.url.split(/[/?]/)
  received.push(await decoders[format](req, arrayFormat === 'comma'))
  res.end()
})
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  origin = `http://127.0.0.1:${server.address().port}`
})
afterAll(() => {
  server.closeAllConnections()
  server.close()
})

const cases = [
  ...FIELDS.flatMap((format) =>
    ['brackets', 'repeat', 'comma', 'indexed'].map((arrayFormat) => [format, arrayFormat]),
  ),
  ['json', 'brackets'],
]

describe.each(cases)('%s with %s', (format, arrayFormat) => {
  it('arrives equal, or is refused with nothing sent', { timeout: 120_000 }, async () => {
    const counts = { equal: 0, refused: 0 }
    async function holds(sample) {
      received = []
      const value = sample.make()
      const settings = format === 'query' ? { params: value } : { body: value, bodyFormat: format }
      const error = await request(`${origin}/${format}/${arrayFormat}`, {
        ...settings,
        method: 'POST',
        arrayFormat,
        jsonFormat: exactJson,
      }).then(
        () => undefined,
        (thrown) => thrown,
      )

      const isMultipart = format === 'multipart'
      const isAmbiguous = isMultipart && arrayFormat === 'comma' && hasCommaInList(sample.text)
      if (!sample.only.includes(format) || isAmbiguous) {
        expect(error).toBeInstanceOf(TypeError)
        expect([error.message, received]).toEqual([expect.stringMatching(/^(params|body)\./), []])
        counts.refused++
        return
      }
      const fields = isMultipart ? inMultipart(sample.text, arrayFormat) : sample.text
      expect([error, received]).toEqual([undefined, [format === 'json' ? sample.json : fields]])
      counts.equal++
    }
    const numRuns = Number(process.env.ROUND_TRIP_CASES ?? 80)
    await fc.assert(fc.asyncProperty(root, holds), { seed: 12, numRuns })
    expect(Math.min(counts.equal, counts.refused)).toBeGreaterThan(3)
  })
})
