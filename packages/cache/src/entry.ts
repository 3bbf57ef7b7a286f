import {
  type Directives,
  parseDate,
  parseDirectives,
  parseList,
  parseNames,
  parseSeconds,
} from './header-parsers'

/** Headers by lower-case name. */
export type Fields = ReadonlyMap<string, string>

/** The key of an invalidation token, and the token that it held before the request was sent. */
export type Stamp = [key: string, token: string]

/** What is kept of a response. */
export interface Stored {
  status: number
  statusText: string
  headers: Fields
  body: Uint8Array<ArrayBuffer>
  /** Where redirects led, if there were any. */
  location: string | undefined
  requestedAt: number
  receivedAt: number
  /** The `ttl` option of the call that stored it. */
  ttl: number | undefined
  /** The request's value for each header that `Vary` names. */
  vary: [name: string, value: string | null][]
  stamps: Stamp[]
}

/** A stored response with its headers parsed, once, so that a hit parses nothing. */
export interface Entry extends Stored {
  directives: Directives
  date: number
  /** Milliseconds from `Date` to `Expires`. */
  expiresIn: number | undefined
  lastModified: number | undefined
  initialAge: number
}

/** Those of one connection or proxy (RFC 9111 §3.1), and cookies, which are credentials. */
const UNSTORED =
  /^(connection|keep-alive|te|transfer-encoding|upgrade|proxy-(connection|authenticate|authentication-info|authorization)|set-cookie2?)$/
/** These describe the stored bytes, which a later response does not replace (RFC 9111 §3.2). */
const OF_THE_BODY = /^content-(digest|encoding|length|md5|range)$/

export function toEntry(stored: Stored): Entry {
  const { headers, requestedAt, receivedAt } = stored
  const date = parseDate(headers.get('date')) ?? receivedAt
  const expires = headers.get('expires')
  // RFC 9111 §4.2.3. `Date` has whole seconds, so the fraction says nothing of the age.
  const apparentAge = Math.floor((receivedAt - date) / 1000) * 1000
  const statedAge = parseSeconds(parseList(headers.get('age'))[0]) ?? 0
  return {
    ...stored,
    directives: parseDirectives(headers.get('cache-control')),
    date,
    expiresIn: expires === undefined ? undefined : Math.max((parseDate(expires) ?? date) - date, 0),
    lastModified: parseDate(headers.get('last-modified')),
    initialAge: Math.max(apparentAge, statedAge + receivedAt - requestedAt, 0),
  }
}

/** The headers to keep of a response, laid over the `earlier` ones if it only confirms an entry. */
export function headersToStore(received: Fields, now: number, earlier?: Fields): Fields {
  const headers = new Map(earlier)
  const ofConnection = parseNames(received.get('connection'))
  headers.delete('age')
  headers.set('date', new Date(now).toUTCString())
  for (const [name, value] of received) {
    const isLeftOut = UNSTORED.test(name) || ofConnection.includes(name)
    if (!(isLeftOut || (earlier && OF_THE_BODY.test(name)))) headers.set(name, value)
  }
  const unusable = parseNames(parseDirectives(headers.get('cache-control')).get('no-cache'))
  // Without these two, the entry would lose the limits on its own use.
  for (const name of unusable) if (name !== 'cache-control' && name !== 'vary') headers.delete(name)
  return headers
}
