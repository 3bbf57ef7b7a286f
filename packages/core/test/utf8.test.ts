import { afterEach, describe, expect, it, vi } from 'vitest'

const TEXT = 'Zoë\tpaid 5 € 🎉, 100% of it\n'

class RefusesFatal {
  constructor() {
    throw new Error('The fatal option is unsupported')
  }
}

afterEach(() => vi.unstubAllGlobals())

describe.each([
  ['with TextDecoder and TextEncoder', {}],
  ['without them', { TextDecoder: undefined, TextEncoder: undefined }],
  ['with a polyfill that refuses fatal', { TextDecoder: RefusesFatal }],
])('UTF-8 %s', (_name, globals) => {
  /** A new copy of the module, which has cached no decoder. */
  async function load() {
    vi.resetModules()
    const utf8 = await import('../src/platform/utf8')
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
    return utf8
  }

  it('decodes text, and drops a byte-order mark', async () => {
    const { decodeUtf8 } = await load()
    expect(decodeUtf8(Buffer.from(TEXT))).toBe(TEXT)
    expect(decodeUtf8(Buffer.from(`\uFEFF${TEXT}`))).toBe(TEXT)
    expect(decodeUtf8(new Uint8Array())).toBe('')
  })

  it('throws on bytes that are not UTF-8, and goes on working', async () => {
    const { decodeUtf8 } = await load()
    for (const bytes of [[0xff], [0xe2, 0x82], [0xc0, 0x80], [0xed, 0xa0, 0x80]])
      expect(() => decodeUtf8(Uint8Array.from(bytes))).toThrow()
    expect(decodeUtf8(Buffer.from(TEXT))).toBe(TEXT)
  })

  it.each([TEXT, '', 'half \uD83C a pair \uDF89'])('encodes %j as fetch does', async (text) => {
    const { encodeUtf8 } = await load()
    expect([...encodeUtf8(text)]).toEqual([...Buffer.from(text)])
  })
})
