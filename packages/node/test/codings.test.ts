import zlib from 'node:zlib'
import { nodeHandler } from '@kit/node'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { rejection, serve } from '#test'
import { ZstdFrames } from '../src/zstd-frames'

const send = nodeHandler()
const TEXT = 'A few words, a few words, and a few more.'
const { zstdCompressSync: zstd, constants } = zlib

const CODINGS = [
  ['gzip', 'gzip', zlib.gzipSync],
  ['deflate', 'deflate', zlib.deflateSync],
  ['raw deflate', 'deflate', zlib.deflateRawSync],
  ['br', 'br', zlib.brotliCompressSync],
  ['br inside gzip', 'br, gzip', zlib.brotliCompressSync, zlib.gzipSync],
  ...(zstd
    ? [
        ['zstd', 'zstd', zstd],
        ['zstd inside gzip', 'zstd, gzip', zstd, zlib.gzipSync],
      ]
    : []),
]

/** Returns a function that has the server send these chunks as a whole body, and reads it. */
async function reader(coding) {
  let due = []
  const { url } = await serve((_req, res) => {
    res.setHeader('content-encoding', coding)
    for (const chunk of due) res.write(chunk)
    res.end()
  })
  return async (...chunks) => {
    due = chunks
    return (await send(url)).text()
  }
}

describe.each(CODINGS)('%s', (_name, coding, code, wrap = (bytes) => bytes) => {
  const coded = code(TEXT)

  it('fails wherever the data stops short', async () => {
    const read = await reader(coding)
    for (let length = 1; length < coded.length; length++)
      expect(
        await rejection(read(wrap(coded.subarray(0, length)))),
        `${length} bytes`,
      ).toMatchObject({
        message: 'terminated',
        cause: { code: 'Z_BUF_ERROR' },
      })
  })

  it('is read when it comes a byte at a time', async () => {
    const read = await reader(coding)
    expect(await read(...[...wrap(coded)].map((byte) => Buffer.of(byte)))).toBe(TEXT)
  })

  it('is empty when no bytes come', async () => {
    expect(await (await reader(coding))()).toBe('')
  })

  it('fails when it is corrupt', async () => {
    const read = await reader(coding)
    await expect(read(wrap(Buffer.alloc(40, 0xff)))).rejects.toThrow('terminated')
  })

  it('ignores zeros after the data', async () => {
    const read = await reader(coding)
    expect(await read(wrap(Buffer.concat([coded, Buffer.alloc(9)])))).toBe(TEXT)
  })
})

it('refuses a reply with more than five codings', async () => {
  const read = await reader(Array(6).fill('gzip').join())
  expect(await rejection(read('a'))).toMatchObject({
    message: 'fetch failed',
    cause: { message: expect.stringContaining('6 content codings') },
  })
})

// The frames are spelt out, so that they are tested even where Node has no zstd.
describe('the frames of zstd', () => {
  const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')
  const FRAMES = [
    '28b52ffd 20 00 010000',
    '28b52ffd 00 58 100000 6162 1b0000 63',
    '28b52ffd 64 0000 030800 61 01020304',
    '28b52ffd 83 58 01020304 01000000 090000 61',
    '28b52ffd e1 07 0100000000000000 090000 61',
    '5a2a4d18 02000000 0102',
    '502a4d18 00000000',
  ].map(hex)

  it('are found however the bytes are split', () => {
    const lists = fc.array(fc.constantFrom(...FRAMES), { minLength: 1, maxLength: 4 })
    const property = fc.property(lists, fc.integer({ min: 1, max: 40 }), (list, size) => {
      const all = Buffer.concat(list)
      const ends = list.map((_, index) => Buffer.concat(list.slice(0, index + 1)).length)
      const frames = new ZstdFrames()
      const stops = []
      for (let at = 0; at < all.length; at += size) {
        for (const { length } of frames.split(all.subarray(at, at + size)))
          stops.push((stops.at(-1) ?? 0) + length)
        expect(frames.isShort).toBe(!ends.includes(stops.at(-1)))
      }
      expect(stops).toEqual(expect.arrayContaining(ends))
    })
    fc.assert(property, { seed: 1 })
  })

  it.skipIf(!zstd)('are all read, and the last must be whole', async () => {
    const read = await reader('zstd')
    const long = Array.from({ length: 60_000 }, (_, index) => index).join()
    const checked = zstd(long, { params: { [constants.ZSTD_c_checksumFlag]: 1 } })
    const all = Buffer.concat([FRAMES[5], zstd(TEXT), checked, FRAMES[6], zstd(TEXT)])
    expect((await read(all)) === TEXT + long + TEXT).toBe(true)
    expect(await read(Buffer.concat([zstd(TEXT), zstd(TEXT), Buffer.alloc(9)]))).toBe(TEXT + TEXT)
    await expect(read(all.subarray(0, -1))).rejects.toThrow('terminated')
  })
})
