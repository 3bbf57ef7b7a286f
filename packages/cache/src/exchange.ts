import { abortable, type KitRequest } from '@kit/core'
import type { Read } from './call'
import { type Entry, type Fields, headersToStore, type Stamp, toEntry } from './entry'
import { DAY } from './freshness'
import { markersOf } from './invalidate'
import { variantOf } from './vary'

/** One request to the upstream, and its response. */
export interface Exchange {
  response: Response
  headers: Fields
  requestedAt: number
  receivedAt: number
  /** `undefined` when the response must not be stored, because its place in time is unknown. */
  stamps: Stamp[] | undefined
}

/** Reads the markers. This comes before the request, so that a write during it is noticed. */
export async function takeStamps(read: Read, earlier?: Entry): Promise<Stamp[] | undefined> {
  const { ttl = 0, staleWhileRevalidate, staleIfError } = read.policy
  const lifetime = Math.max(ttl + Math.max(staleWhileRevalidate, staleIfError), DAY)
  return abortable(read.request.signal, () =>
    read.storage.markers.stamp(markersOf(read, earlier), lifetime),
  )
}

export async function exchange(
  { request, next }: Read,
  stamps: Stamp[] | undefined,
  validators?: Record<string, string>,
): Promise<Exchange> {
  let isJoined = false
  // The request that this one joins may be older than the stamps. Its own caller stores it.
  const onDedupe = (joiner: KitRequest): unknown => {
    isJoined = true
    return request.hooks.onDedupe?.(joiner)
  }
  const requestedAt = Date.now()
  const response = await next({
    ...request,
    headers: validators ? { ...request.headers, ...validators } : request.headers,
    hooks: { ...request.hooks, onDedupe },
  })
  return {
    response,
    // Iterated, because `get` throws in SvelteKit.
    headers: new Map(response.headers),
    requestedAt,
    receivedAt: Date.now(),
    stamps: isJoined ? undefined : stamps,
  }
}

/** The entry that a response would make, as yet without a body, or `confirmed` brought up to date. */
export function entryFrom({ request, policy }: Read, exchange: Exchange, confirmed?: Entry): Entry {
  const { response, requestedAt, receivedAt, stamps = [] } = exchange
  const { status, statusText } = confirmed ?? response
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
