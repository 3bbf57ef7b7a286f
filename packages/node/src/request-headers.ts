import { badRequest } from './errors'
import { refererOf } from './referrer'
import type { OutgoingRequest } from './request'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const UNSENDABLE = /[^\t -~\x80-\xff]/
const PADDING = /^[\t\n\r ]+|[\t\n\r ]+$/g
/** These steer the connection, which is the handler's to do. */
const RESERVED = ['expect', 'keep-alive', 'transfer-encoding', 'upgrade']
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
  for (const pair of Symbol.iterator in given ? given : Object.entries(given)) {
    if (typeof pair !== 'object' || pair.length !== 2)
      throw badRequest('Each header in a list must be a name and a value')
    const name = `${pair[0]}`.toLowerCase()
    const value = `${pair[1]}`.replace(PADDING, '')
    if (!isToken(name))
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

/** The caller's headers and those that Node's fetch adds, each name followed by its value. */
export function headersToSend(request: OutgoingRequest): string[] {
  const { url, headers, body, init } = request
  const list: string[] = []
  let { cache = 'default' } = init
  for (const [name, value] of headers) {
    if (name !== 'content-length') list.push(name, value)
    if (cache === 'default' && CONDITIONS.includes(name)) cache = 'no-store'
  }
  function addDefault(name: string, value: string | undefined): void {
    if (value !== undefined && !headers.has(name)) list.push(name, value)
  }

  addDefault('accept', '*/*')
  addDefault('accept-language', '*')
  addDefault('referer', refererOf(request))
  addDefault('sec-fetch-mode', init.mode ?? 'cors')
  addDefault('user-agent', 'node')
  if (cache === 'no-cache') addDefault('cache-control', 'max-age=0')
  if (cache === 'no-store' || cache === 'reload') {
    addDefault('pragma', 'no-cache')
    addDefault('cache-control', 'no-cache')
  }
  const codings = url.protocol === 'https:' ? 'br, gzip, deflate' : 'gzip, deflate'
  // A part of a compressed body cannot be decoded.
  addDefault('accept-encoding', headers.has('range') ? 'identity' : codings)
  if (body?.length !== undefined) list.push('content-length', `${body.length}`)
  return list
}
