import { ParseError } from '@kit/api'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { handlers } from '#test'
import { parseCsv } from '../../src/runner/csv'
import { parseExactJson, stringifyExactJson } from '../../src/runner/json'
import { one, start } from './setup'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function read(body, type, def = {}, options = {}) {
    const answer = (_req, res) => res.writeHead(200, { 'content-type': type }).end(body)
    const { runner } = await start(one(def), answer, { fetchHandler, ...options })
    return runner.run('it')
  }

  it('reads CSV into rows that the steps can use', async () => {
    const csv = '\uFEFFid;note\r\n007;"a;""b""\nc"\r\n8;\r\n'
    const def = { parse: 'csv', transform: [{ rename: { note: 'text' } }] }
    expect(await read(csv, 'text/csv', def)).toEqual([
      { id: '007', text: 'a;"b"\nc' },
      { id: '8', text: '' },
    ])
  })

  it('honours the charset', async () => {
    expect(await read(Buffer.from('Dé', 'latin1'), 'text/plain; charset=iso-8859-1')).toBe('Dé')
  })

  it('gives null for an empty reply and a Blob for a binary one', async () => {
    expect(await read('', 'application/json')).toBeNull()
    expect((await read(Buffer.from([137, 80, 0]), 'image/png')).size).toBe(3)
  })

  it('never patches bytes that are not text', async () => {
    const latin1 = Buffer.from('name\nZoë', 'latin1')
    expect(Buffer.from(await (await read(latin1, 'text/plain')).arrayBuffer())).toEqual(latin1)
    await expect(read(latin1, 'text/csv', { parse: 'csv' })).rejects.toThrow('not valid text')
  })

  it('gives bytes or the stream when asked', async () => {
    expect((await read('{}', 'application/json', { parse: 'arrayBuffer' })).byteLength).toBe(2)
    const chunks = []
    for await (const chunk of await read('{}', 'application/json', { parse: 'stream' }))
      chunks.push(chunk)
    expect(`${Buffer.concat(chunks)}`).toBe('{}')
  })

  it('reads long integers as bigint only when asked', async () => {
    const body = '{"id":1234567890123456789,"n":1}'
    expect(await read(body, 'application/json')).toEqual(JSON.parse(body))
    const exact = { id: 1234567890123456789n, n: 1 }
    expect(await read(body, 'application/json', {}, { bigint: true })).toEqual(exact)
    const lines = await read(
      `${body}\r\n\n2\n`,
      'text/plain',
      { parse: 'ndjson' },
      { bigint: true },
    )
    expect(lines).toEqual([exact, 2])
  })

  it.each([
    ['json', '<html>', 'JSON'],
    ['ndjson', '1\n{', 'JSON on line 2'],
    ['csv', 'a,b\n"1,2', 'CSV'],
    ['csv', 'a,b\n1,2\n1,2,3', 'CSV'],
  ])('rejects bad %s', async (parse, body, format) => {
    const outcome = read(body, 'text/plain', { parse })
    await expect(outcome).rejects.toBeInstanceOf(ParseError)
    await expect(outcome).rejects.toThrow(`not valid ${format}:`)
  })
})

describe('CSV', () => {
  it('loses no column', () => {
    expect(JSON.stringify(parseCsv('id,id,id_2,__proto__\n1,2,3,4'))).toBe(
      '[{"id":"1","id_3":"2","id_2":"3","__proto__":"4"}]',
    )
  })

  it('reads a single column, and an empty text', () => {
    expect(parseCsv('name\nAnvil\n')).toEqual([{ name: 'Anvil' }])
    expect(parseCsv('')).toEqual([])
  })
})

describe('exact JSON', () => {
  it.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740992', 9007199254740992n],
    ['[-9007199254740993 ]', [-9007199254740993n]],
    ['0.12345678901234567890', 0.12345678901234568],
    ['10000000000000000000e-19', 1],
    ['10000000000000000000.0', 1e19],
    [
      '["\\"12345678901234567890\\\\",12345678901234567890]',
      ['"12345678901234567890\\', 12345678901234567890n],
    ],
  ])('reads %s', (text, value) => {
    expect(parseExactJson(text)).toEqual(value)
  })

  it('keeps a __proto__ key as data', () => {
    const text = '{"__proto__":12345678901234567890}'
    expect(stringifyExactJson(parseExactJson(text))).toBe(text)
  })

  it('refuses an integer of over 1,000 digits', () => {
    expect(() => parseExactJson('9'.repeat(1001))).toThrow('over 1000 digits')
  })

  it('gives back what it wrote', () => {
    const long = fc.bigInt({ min: 2n ** 53n, max: 10n ** 40n })
    const leaf = fc.oneof(
      long,
      long.map(String),
      long.map((n) => -n),
      fc.string(),
      fc.integer(),
    )
    const tree = fc.anything({ values: [leaf], maxDepth: 3 })
    const roundTrip = (value) => expect(parseExactJson(stringifyExactJson(value))).toEqual(value)
    fc.assert(
      fc.property(tree, (value) => void roundTrip(value)),
      { seed: 1, numRuns: 300 },
    )
  })

  it('accepts exactly the texts that JSON.parse does', () => {
    const piece = fc.constantFrom(...'{}[]":,\\-0.e ', '"a"', '12345678901234567890', '":')
    const outcome = (parse, text) => {
      try {
        return JSON.stringify(parse(text), (_key, v) => (typeof v === 'bigint' ? Number(v) : v))
      } catch (error) {
        return error.name
      }
    }
    const agrees = (pieces) =>
      outcome(parseExactJson, pieces.join('')) === outcome(JSON.parse, pieces.join(''))
    const examples = [[['{12345678901234567890 :1}']], [['012345678901234567890']]]
    fc.assert(fc.property(fc.array(piece, { maxLength: 7 }), agrees), {
      seed: 1,
      numRuns: 5000,
      examples,
    })
  })
})
