import { abortable } from '@kit/core'
import { headOf, recordOf } from '@kit/core/plugin'
import type { Forwarding } from './cache-status'
import type { Read } from './call'
import { type Entry, type Fields, headersToStore, type Stamp, toEntry } from './entry'
import { DAY } from './freshness'
import { tokenKeysOf } from './invalidate'
import { parseTarget } from './target-url'
import { variantOf } from './vary'

/** One request to the upstream, and its response. */
export interface Exchange {
  response: Response
  status: number
  statusText: string
  headers: Fields
  requestedAt: number
  receivedAt: number
  /** `undefined` when the response must not be stored, because its place in time is unknown. */
  stamps: Stamp[] | undefined
  /** Whether this process has revoked a token since the request was sent. */
  wasRevoked(key: string): boolean
  forwarding: Forwarding
}

/** Reads the tokens before the request is sent, so that a write during it is noticed. */
export async function takeStamps(read: Read, earlier?: Entry): Promise<Stamp[] | undefined> {
  return abortable(read.request.signal, () => stamp(read, tokenKeysOf(read, earlier)))
}

function stamp({ policy, storage }: Read, keys: string[]): Promise<Stamp[] | undefined> {
  const { ttl = 0, staleWhileRevalidate, staleIfError } = policy
  return storage.tokens.stamp(
    keys,
    Math.max(ttl + Math.max(staleWhileRevalidate, staleIfError), DAY),
  )
}

/**
 * An entry that also depends on the URL where its redirects ended, or `undefined` if that URL has
 * been written to meanwhile. The URL was not known before the request, so its token is read late.
 */
export async function withLocationStamp(
  read: Read,
  { wasRevoked }: Exchange,
  entry: Entry,
): Promise<Entry | undefined> {
  const location = entry.location && parseTarget(entry.location, read.request.secrets)
  if (!location) return entry
  const key = read.storage.records.keyOf('url', location.resource)
  const added = await stamp(read, [key])
  return added && !wasRevoked(key) ? { ...entry, stamps: [...entry.stamps, ...added] } : undefined
}

export async function exchange(
  { request, next, storage }: Read,
  reason: Forwarding['reason'],
  stamps: Stamp[] | undefined,
  validators?: Record<string, string>,
): Promise<Exchange> {
  const record = recordOf(request)
  const earlierJoins = record.joins
  const wasRevoked = storage.tokens.watch()
  const requestedAt = Date.now()
  const response = await next({ ...request, headers: { ...request.headers, ...validators } })
  const isCollapsed = record.joins > earlierJoins
  // The headers are listed, because `get` throws in SvelteKit.
  const { status, statusText, headers } = headOf(response)
  return {
    response,
    status,
    statusText,
    headers: new Map(headers),
    requestedAt,
    receivedAt: Date.now(),
    // A request that this one joined may be older than the stamps. Its own caller stores it.
    stamps: isCollapsed ? undefined : stamps,
    wasRevoked,
    forwarding: { reason, status, isCollapsed },
  }
}

/** The entry that a response would make, as yet without a body, or `confirmed` brought up to date. */
export function entryFrom({ request, policy }: Read, exchange: Exchange, confirmed?: Entry): Entry {
  const { response, requestedAt, receivedAt, stamps = [] } = exchange
  const { status, statusText } = confirmed ?? exchange
  const headers = headersToStore(exchange.headers, receivedAt, confirmed?.headers)
  return toEntry({
    status,
    statusText,
    headers,
    body: confirmed?.body ?? new Uint8Array(),
    location: response.redirected ? response.url : undefined,
    requestedAt,
    receivedAt,
    ttl: policy.ttl ?? confirmed?.ttl,
    vary: variantOf(request, headers),
    stamps,
  })
}
