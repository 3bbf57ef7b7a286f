// The bytes of a reply. Every Location leads to one of the test's two origins, or is no HTTP URL.
import { CODINGS, CONTENTS, codedBodyOf } from './contents'

export const REDIRECTS = [301, 302, 303, 307, 308]
export const STATUSES = [200, 201, 204, 205, 206, 300, 304, 401, 404, 407, 421, 500, 599, 600, 999]

/** What follows the status in the first line. */
export const STATUS_TEXTS = {
  none: '',
  empty: ' ',
  padded: '  Very \t well ',
  'Latin-1': ' Tr\xe8s bien',
  'UTF-8': ' Tr\xc3\xa8s \xe2\x9c\x93',
}

export const LOCATIONS = {
  path: () => ['/next'],
  'same origin': ({ here }) => [`${here}/next?a=1`],
  'other origin': ({ there }) => [`${there}/next`],
  'no scheme': ({ there }) => [`${there.slice('http:'.length)}/next`],
  backslashes: ({ there }) => [`${there.replace('http://', '\\\\')}\\next`],
  relative: () => ['../next/./on'],
  query: () => ['?only'],
  fragment: () => ['/next#part'],
  empty: () => [''],
  missing: () => [],
  spaces: () => ['/a b\t?c d  '],
  'UTF-8': () => ['/caf\xc3\xa9?\xe2\x9c\x93'],
  'Latin-1': () => ['/caf\xe9'],
  twice: () => ['/next', '/next'],
  'two that differ': () => ['/one', '/two'],
  credentials: ({ there }) => [there.replace('//', '//ann:secret@')],
  unparsable: () => ['http://['],
  'data:': () => ['data:,text'],
  'ftp:': ({ there }) => [there.replace('http', 'ftp')],
}

export const EXTRA_HEADERS = {
  'Latin-1': ['X-Name: caf\xe9\xa0'],
  'UTF-8': ['X-Name: caf\xc3\xa9', 'Content-Disposition: attachment; filename="\xc3\xa9"'],
  repeated: ['X-One: 1', 'x-one: 2', 'Cookie: a', 'Cookie: b'],
  padded: ['X-One: \t 1 \t2 \t', 'X-Two:', 'X-Three:3'],
  cookies: ['Set-Cookie: a=1; Expires=Tue, 01 Jan 2030 00:00:00 GMT', 'set-cookie: b=2'],
  'names of Object': ['constructor: 1', 'toString: 2'],
  'second type': ['Content-Type: text/csv'],
  challenge: ['WWW-Authenticate: Basic realm="a"'],
  'Referrer-Policy': ['Referrer-Policy: no-referrer, unsafe-url, bogus'],
  'no referrer': ['Referrer-Policy: no-referrer'],
  'too large': [`X-One: ${'a'.repeat(20_000)}`],
  'no colon': ['nonsense'],
  'control character': ['X-One: a\x01b'],
  'two lengths': ['Content-Length: 1', 'Content-Length: 2'],
}

/** What comes before the reply's head. */
export const PRELUDES = {
  103: 'HTTP/1.1 103 Early Hints\r\nLink: </a.css>\r\nContent-Encoding: gzip\r\n\r\n',
  '102 twice': 'HTTP/1.1 102 Processing\r\n\r\n'.repeat(2),
  100: 'HTTP/1.1 100 Continue\r\n\r\n',
  'not HTTP': 'SSH-2.0\r\n',
}

function chunked(text, extension = '', trailers = '') {
  const parts = [text.slice(0, 1), text.slice(1, 7), text.slice(7)].filter(Boolean)
  const chunks = parts.map((part) => `${part.length.toString(16)}${extension}\r\n${part}\r\n`)
  return `${chunks.join('')}0\r\n${trailers}\r\n`
}

const CHUNKED = 'Transfer-Encoding: chunked'

/** The headers that say where a body ends, and the body as it then goes. */
export const FRAMINGS = {
  length: (text) => [[`Content-Length: ${text.length}`], text],
  chunked: (text) => [[CHUNKED], chunked(text)],
  'chunk extensions': (text) => [[CHUNKED], chunked(text, ';a=b')],
  trailers: (text) => [[CHUNKED, 'Trailer: X-Sum'], chunked(text, '', 'X-Sum: 1\r\n')],
  'until close': (text) => [[], text],
}

/** How much of a reply is sent before the server hangs up. */
export const CUTS = {
  'before the head': () => 0,
  'in the first line': () => 10,
  'in the head': (head) => head.length - 3,
  'after the head': (head) => head.length,
  'in the body': (head, body) => head.length + (body.length >> 1),
  'before the last byte': (head, body) => head.length + Math.max(body.length - 1, 0),
}

/** Where a reply is split into packets. */
export const SPLITS = {
  'after the head': (head) => [head.length],
  'in the head': (head) => [4, 10, head.indexOf('\n') + 5, head.length - 6, head.length - 1],
  'in the body': (head) => [1, 2, 4, 5, 8, 15].map((it) => head.length + it),
}

/** The head and body of a reply as Latin-1 text, and whether its connection can be used again. */
export function render(reply, method, origins) {
  const { status = 200, content = 'json', framing = 'length' } = reply
  const [type] = CONTENTS[content]
  const [framingHeaders, framed] = FRAMINGS[framing](codedBodyOf(reply).toString('latin1'))
  const hasNoBody = method === 'HEAD' || status === 204 || status === 304
  const body = hasNoBody && !reply.insists ? '' : framed
  const closes = framing === 'until close' || content === 'large' || (hasNoBody && !!body)
  const lines = [
    `HTTP/1.1 ${status}${STATUS_TEXTS[reply.statusText] ?? ' Fine'}`,
    ...(LOCATIONS[reply.location]?.(origins) ?? []).map((value) => `Location: ${value}`),
    ...(type ? [`Content-Type: ${type}`] : []),
    ...(CODINGS[reply.coding]?.[0] ?? []).map((value) => `Content-Encoding: ${value}`),
    ...(EXTRA_HEADERS[reply.extra] ?? []),
    ...framingHeaders,
    ...(closes ? ['Connection: close'] : []),
  ]
  return { head: `${PRELUDES[reply.prelude] ?? ''}${lines.join('\r\n')}\r\n\r\n`, body, closes }
}
