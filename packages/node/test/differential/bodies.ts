// The bodies that a request can have. Each is made anew for every call.
import { Readable } from 'node:stream'

const bytes = (text = 'héllo') => new TextEncoder().encode(text)

function form(...entries) {
  const data = new FormData()
  for (const entry of entries) data.append(...entry)
  return data
}

function detached() {
  const { buffer } = bytes()
  structuredClone(buffer, { transfer: [buffer] })
  return buffer
}

function withReader(use) {
  const stream = ReadableStream.from([bytes()])
  use(stream.getReader())
  return stream
}

export const STREAMS = {
  'web stream': () => ReadableStream.from([bytes('one '), bytes(''), bytes('two')]),
  'byte stream': () => new Blob(['from a blob']).stream(),
  'empty stream': () => ReadableStream.from([]),
  'Node stream': () => Readable.from([Buffer.from('one '), Buffer.from('two')]),
  'Node stream of text': () => Readable.from(['ünë ', 'two']),
  async *generator() {
    yield bytes('one ')
    yield 'two'
  },
  async *'failing stream'() {
    yield bytes()
    throw Object.assign(new RangeError('The source broke'), { code: 'E_SOURCE' })
  },
  'locked stream': () => withReader(() => {}),
  'cancelled stream': () =>
    withReader((reader) => {
      reader.cancel()
      reader.releaseLock()
    }),
}

export const BODIES = {
  text: () => 'héllo ✓',
  null: () => null,
  'empty text': () => '',
  'lone surrogate': () => 'a\ud800b',
  'long text': () => 'long '.repeat(30_000),
  number: () => 0,
  boolean: () => false,
  symbol: () => Symbol('body'),
  URL: () => new URL('data:,text'),
  'object with toString': () => ({ toString: () => 'its text' }),
  Uint8Array: () => bytes(),
  'empty bytes': () => new Uint8Array(),
  Buffer: () => Buffer.from([0, 255, 13, 10]),
  ArrayBuffer: () => bytes().buffer,
  'detached ArrayBuffer': detached,
  'part of a buffer': () => bytes('0123456789').subarray(2, 6),
  DataView: () => new DataView(bytes('0123456789').buffer, 1, 4),
  Uint16Array: () => new Uint16Array([1, 258]),
  Blob: () => new Blob(['one ', bytes()]),
  'typed Blob': () => new Blob(['<a/>'], { type: 'Text/XML' }),
  'empty Blob': () => new Blob([], { type: 'text/plain' }),
  File: () => new File(['a,b'], 'a.csv', { type: 'text/csv' }),
  URLSearchParams: () => new URLSearchParams({ 'a b': 'é&=', empty: '' }),
  'empty URLSearchParams': () => new URLSearchParams(),
  'form of text': () => form(['a', 'one\ntwo\r'], ['a', 'é'], ['q"\n', '']),
  'form with files': () =>
    form(
      ['blob', new Blob([bytes()])],
      ['file', new File(['a,b'], 'é"\n.csv', { type: 'text/csv' })],
      ['nameless', new File([], '')],
    ),
  'empty form': () => form(),
  ...STREAMS,
}
