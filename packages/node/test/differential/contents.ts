// What a reply's body holds, and how it is coded.
import zlib from 'node:zlib'

const BOM = '\xef\xbb\xbf'
const MULTIPART = [
  ...['--b', 'Content-Disposition: form-data; name="a"', '', 'one'],
  ...['--b', 'Content-Disposition: form-data; name="f"; filename="f.txt"', '', 'two', '--b--', ''],
].join('\r\n')

/** A type, and bytes as Latin-1 text. */
export const CONTENTS = {
  json: ['application/json', '{"a":"\xc3\xa9","b":[1,2,3]}'],
  empty: ['text/plain', ''],
  untyped: [undefined, 'plain words'],
  'odd type': ['Text/HTML; Charset="ISO-8859-1"; a', 'caf\xe9'],
  'bad type': ['nonsense', '1'],
  BOM: ['application/json', `${BOM}{"a":1}`],
  'two BOMs': ['application/json', `${BOM}${BOM}{"a":1}`],
  'only a BOM': ['text/plain', BOM],
  'UTF-16 BOM': ['text/plain', '\xff\xfea\0'],
  'invalid UTF-8': ['application/json', '"\xff\xc3(\xed\xa0\x80\xf0\x9f\x98"'],
  'cut character': ['text/plain', 'a\xe2\x9c'],
  urlencoded: ['application/x-www-form-urlencoded', 'a=1&a=%C3%A9&b+c'],
  multipart: ['multipart/form-data; boundary=b', MULTIPART],
  large: ['application/json', JSON.stringify(Array.from({ length: 30_000 }, (_, it) => it))],
}

const { gzipSync: gzip, deflateSync: deflate, deflateRawSync: raw, zstdCompressSync: zstd } = zlib
const br = (bytes) =>
  zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } })
const same = (bytes) => bytes
const inHalves = (code) => (bytes) =>
  Buffer.concat([code(bytes.subarray(0, 4)), code(bytes.subarray(4))])

/** The values of `content-encoding`, and the steps that code a body. */
export const CODINGS = {
  gzip: [['gzip'], gzip],
  'x-gzip': [['x-gzip'], gzip],
  'upper case': [['GZip'], gzip],
  'two gzip members': [['gzip'], inHalves(gzip)],
  deflate: [['deflate'], deflate],
  'raw deflate': [['deflate'], raw],
  br: [['br'], br],
  // Where Node has no zstd, the coding is an unknown one.
  zstd: [['zstd'], zstd ?? same],
  stacked: [['deflate , br,gzip'], deflate, br, gzip],
  'stacked in two headers': [['br', 'gzip'], br, gzip],
  'five codings': [['gzip,gzip,gzip,gzip,gzip'], gzip, gzip, gzip, gzip, gzip],
  'six codings': [['gzip,gzip,gzip,gzip,gzip,gzip'], gzip, gzip, gzip, gzip, gzip, gzip],
  identity: [['identity']],
  unknown: [['compress']],
  'unknown inside': [['compress, gzip'], gzip],
  'unknown outside': [['gzip, compress'], gzip],
  'empty name': [['']],
  'trailing comma': [['gzip,'], gzip],
}

/** What can be wrong with the coded bytes. A body that stops short has a test of its own. */
export const DAMAGES = {
  'no bytes': () => Buffer.alloc(0),
  corrupt: (bytes) => Buffer.concat([Buffer.alloc(12, 0xff), bytes]),
  'trailing zeros': (bytes) => Buffer.concat([bytes, Buffer.alloc(9)]),
  'trailing text': (bytes) => Buffer.concat([bytes, Buffer.from('trailing text')]),
}

export const contentOf = ({ content = 'json' }) => Buffer.from(CONTENTS[content][1], 'latin1')

export function codedBodyOf(reply) {
  const [, ...steps] = CODINGS[reply.coding] ?? []
  const bytes = steps.reduce((coded, step) => step(coded), contentOf(reply))
  return reply.coding && reply.damage ? DAMAGES[reply.damage](bytes) : bytes
}
