import { badRequest } from './errors'
import { refererOf } from './referrer'
import type { OutgoingRequest } from './request'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const UNSENDABLE = /[^\t -~\x80-\xff]/
const PADDING = /^[\t\n\r ]+|[\t\n\r ]+$/g
/** These steer the connection, which is the handler's to do. */
const RESERVED = ['expect', 'keep-alive', 'transfer-encoding', 'upgrade']
/** The caller's value for one of these is not sent as it is. */
const COMPUTED = ['accept-encoding', 'content-length', 'sec-fetch-mode']
const CONDITIONS = [
  'if-match',
  'if-modified-since',
  'if-none-match',
  'if-range',
  'if-unmodified-since',
]

export function isToken(text: string): boolean {
  return TOKEN.test(text)
}

/** Reads headers as `new Headers` does. No message quotes a value, which may be a secret. */
export function readHeaders(given: RequestInit['headers']): Map<string, string> {
  const headers = new Map<string, string>()
  if (given === undefined) return headers
  if (typeof given !== 'object' || !given) throw badRequest('headers must be an object or a list')
  for (const entry of Symbol.iterator in given ? given : Object.entries(given)) {
    const pair = Array.isArray(entry) ? entry : itemsOf(entry)
    if (pair.length !== 2) throw badRequest('Each header in a list must be a name and a value')
    const spelt = `${pair[0]}`
    const name = spelt.toLowerCase()
    const value = `${pair[1]}`.replace(PADDING, '')
    if (!isToken(spelt))
      throw badRequest("A header's name is empty, or has a character that it cannot")
    if (UNSENDABLE.test(value))
      throw badRequest(`Header ${name} has a character that cannot be sent`)
    if (RESERVED.includes(name)) throw badRequest(`Header ${name} cannot be set`)
    const earlier = headers.get(name)
    const separator = name === 'cookie' ? '; ' : ', '
    headers.set(name, earlier === undefined ? value : earlier + separator + value)
  }
  return headers
}

function itemsOf(entry: unknown): unknown[] {
  const isList = typeof entry === 'object' && entry && Symbol.iterator in entry
  return isList ? [...(entry as Iterable<unknown>)] : []
}

/** The caller's headers and those that Node's fetch adds, each name followed by its value. */
export function headersToSend(request: OutgoingRequest): string[] {
  const { headers, body, init } = request
  const list: string[] = []
  let { cache = 'default' } = init
  for (const [name, value] of headers) {
    if (!COMPUTED.includes(name)) list.push(name, value)
    if (cache === 'default' && CONDITIONS.includes(name)) cache = 'no-store'
  }
  function addDefault(name: string, value: string | undefined): void {
    if (value !== undefined && !headers.has(name)) list.push(name, value)
  }

  addDefault('accept', '*/*')
  addDefault('accept-language', '*')
  addDefault('referer', refererOf(request))
  list.push('sec-fetch-mode', init.mode ?? 'cors')
  addDefault('user-agent', 'node')
  if (cache === 'no-cache') addDefault('cache-control', 'max-age=0')
  if (cache === 'no-store' || cache === 'reload') {
    addDefault('pragma', 'no-cache')
    addDefault('cache-control', 'no-cache')
  }
  list.push('accept-encoding', codingsOf(request))
  if (body?.length !== undefined) list.push('content-length', `${body.length}`)
  return list
}

function codingsOf({ url, headers }: OutgoingRequest): string {
  const own = headers.get('accept-encoding')
  // A part of a compressed body cannot be decoded.
  if (headers.has('range')) return own === undefined ? 'identity' : `${own}, identity`
  return own ?? (url.protocol === 'https:' ? 'br, gzip, deflate' : 'gzip, deflate')
}
