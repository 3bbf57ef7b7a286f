import type { KitRequest } from '@kit/core'
import type { Entry, Fields } from './entry'
import { parseDate, parseList } from './header-parsers'

/** Whether the caller is validating a copy of its own. */
export function isConditional({ headers }: KitRequest): boolean {
  return 'if-none-match' in headers || 'if-modified-since' in headers
}

/** The headers that ask the origin whether the entry still holds (RFC 9111 §4.3.1). */
export function validatorsOf({ headers, lastModified }: Entry): Record<string, string> | undefined {
  const etag = headers.get('etag')
  if (!etag && lastModified === undefined) return
  return {
    ...(etag && { 'if-none-match': etag }),
    ...(lastModified !== undefined && { 'if-modified-since': `${headers.get('last-modified')}` }),
  }
}

/** Whether the caller's own copy is as good as the entry (RFC 9111 §4.3.2). */
export function isNotModified({ headers }: KitRequest, entry: Entry): boolean {
  const { 'if-none-match': tags, 'if-modified-since': since } = headers
  if (entry.status >= 300) return false
  if (tags !== undefined) {
    return parseList(tags).some((tag) => tag === '*' || isSameTag(tag, entry.headers.get('etag')))
  }
  const time = since === undefined ? undefined : parseDate(since)
  return time !== undefined && (entry.lastModified ?? entry.date) <= time
}

/**
 * Whether a 304 is about the entry (RFC 9111 §4.3.4). One with no validator of its own is, if it
 * answers the entry's.
 */
export function isConfirmedBy304(entry: Entry, received: Fields, askedForEntry: boolean): boolean {
  if (received.has('etag') && entry.headers.has('etag')) {
    return isSameTag(received.get('etag'), entry.headers.get('etag'))
  }
  if (askedForEntry) return true
  const modified = parseDate(received.get('last-modified'))
  return !received.has('etag') && modified !== undefined && modified === entry.lastModified
}

/** Whether the 200 for a HEAD describes the entry's body (RFC 9111 §4.3.5). */
export function isConfirmedByHead(entry: Entry, received: Fields): boolean {
  const length = entry.headers.get('content-length') ?? `${entry.body.length}`
  return (
    entry.status === 200 &&
    (received.get('content-length') ?? length) === length &&
    ['etag', 'last-modified'].every(
      (name) => !received.has(name) || received.get(name) === entry.headers.get(name),
    )
  )
}

/**
 * The one range of bytes that the request asks of the entry, with `end` exclusive. It is empty if
 * it lies outside the body. Anything else gets the whole body, as RFC 9110 §14.2 allows.
 */
export function rangeOf(
  request: KitRequest,
  entry: Entry,
): [start: number, end: number] | undefined {
  const { range, 'if-range': condition } = request.headers
  if (!range || request.method !== 'GET' || entry.status !== 200) return
  if (condition !== undefined && !isStrongMatch(condition, entry)) return
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range.trim()) ?? []
  const size = entry.body.length
  if (!first) return last ? [Math.max(size - Number(last), 0), size] : undefined
  if (last && Number(last) < Number(first)) return
  return [Number(first), last ? Math.min(Number(last) + 1, size) : size]
}

function isStrongMatch(validator: string, { headers, date, lastModified = date }: Entry): boolean {
  if (validator.startsWith('"')) return validator === headers.get('etag')
  // A date is strong only if the body could not have changed again within its second.
  return validator === headers.get('last-modified') && date - lastModified >= 1000
}

function isSameTag(one: string | undefined, other: string | undefined): boolean {
  return one?.replace(/^W\//, '') === other?.replace(/^W\//, '')
}
