import { events, ndjson, request, ValidationError } from '@kit/api'
import { BodyLimitError } from '@kit/core'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { handlers, serve } from '#test'

/** Everything that `parse` makes of `text`, cut into chunks at the byte offsets `cuts`. */
async function read(parse, text, cuts = [], options = {}) {
  const bytes = new TextEncoder().encode(text)
  const ends = [...cuts.toSorted((a, b) => a - b), bytes.length]
  const chunks = ends.map((end, index) => bytes.slice(ends[index - 1] ?? 0, end))
  const fetchHandler = async () => new Response(ReadableStream.from(chunks))
  const items = []
  for await (const item of (await request('/', { fetchHandler, parse, ...options })).data)
    items.push(item)
  return items
}

const cuts = fc.array(fc.nat(80), { maxLength: 40 })
const seeded = { seed: 1, numRuns: 200 }

it('reads NDJSON across any chunk boundary', () =>
  fc.assert(
    fc.asyncProperty(cuts, async (at) => {
      expect(await read(ndjson(), '\uFEFF{"a":"é😀\\n"}\r\n\n  \n[1]\nnull\n"last"', at)).toEqual([
        { a: 'é😀\n' },
        [1],
        null,
        'last',
      ])
    }),
    seeded,
  ))

it('reads events across any chunk boundary and line ending', () =>
  fc.assert(
    fc.asyncProperty(cuts, fc.constantFrom('\n', '\r\n', '\r'), async (at, end) => {
      const text = [
        '\uFEFFevent: add',
        ': note',
        'id: 7',
        'data: é😀',
        'data: 2',
        '',
        'data: next',
        '',
        '',
      ].join(end)
      expect(await read(events(), text, at)).toEqual([
        { event: 'add', id: '7', data: 'é😀\n2' },
        { event: 'message', id: '7', data: 'next' },
      ])
    }),
    seeded,
  ))

it('keeps the ID of a block with no data, and tells that from empty data', () =>
  fc.assert(
    fc.asyncProperty(cuts, fc.constantFrom('\n', '\r\n', '\r'), async (at, end) => {
      const text = 'id: 1\ndata: a\n\nid: 2\nevent: x\n\n\n: ping\n\ndata\n\n'.replaceAll('\n', end)
      expect(await read(events(), text, at)).toEqual([
        { event: 'message', id: '1', data: 'a' },
        { event: 'message', id: '2', data: '' },
      ])
    }),
    seeded,
  ))

it('refuses a reply that is no event stream', async () => {
  const fetchHandler = async () => Response.json({})
  await expect(read(events(), '', [], { fetchHandler })).rejects.toThrow(
    'not valid server-sent events',
  )
})

it('drops an event that the stream did not finish', async () => {
  expect(await read(events(), 'data: half\n')).toEqual([])
})

it('names a line that is not JSON, and checks rows against a schema', async () => {
  await expect(read(ndjson(), '1\n\n{')).rejects.toThrow('not valid JSON on line 3')
  await expect(read(ndjson(z.number()), '1\n"2"')).rejects.toThrow(ValidationError)
})

describe.each([
  ['ndjson', ndjson(), (text) => `"${text}"\n`],
  ['events', events(), (text) => `data: ${text}\n\n`],
])('%s', (_name, parse, frame) => {
  it('limits one item, not the stream', async () => {
    expect(await read(parse, frame('x').repeat(100), [], { maxBytes: 20 })).toHaveLength(100)
    await expect(read(parse, frame('x'.repeat(30)), [], { maxBytes: 20 })).rejects.toThrow(
      BodyLimitError,
    )
    await expect(read(parse, `data: ${'x'.repeat(30)}`, [15], { maxBytes: 20 })).rejects.toThrow(
      BodyLimitError,
    )
  })

  it.each(handlers)(
    'closes the connection when the loop is left, on %s',
    async (_handler, fetchHandler) => {
      const { url, requests } = await serve((_req, res) => res.write(frame('x')))
      for await (const _item of (await request(url, { fetchHandler, parse })).data) break
      await vi.waitFor(() => expect(requests[0].closed).toBe(true))
      expect(requests[0].headers.accept).toBe(parse.accept)
    },
  )
})
