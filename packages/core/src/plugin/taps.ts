// A plugin sees a request only at its own place in the order. These functions let it see the
// same request again further in.

import { recordOf } from '../call-record'
import { TAP, type Tap, type Tapped } from '../layers'
import type { FetchHandler, KitRequest } from '../request'

/** Credentials are added from this order up to the cache's, which must see who is asking. */
const AUTH_ORDER = 500
const CACHE_ORDER = 600

function withTap(request: KitRequest, tap: Tap): KitRequest {
  const outer = (request as Tapped)[TAP]
  const both: Tap = (handed, order) => tap(outer?.(handed, order) ?? handed, order)
  return { ...request, [TAP]: both } as Tapped
}

/**
 * Calls `listener` once, with the request as it is when the plugins further in than `order` have
 * added their credentials. With no such plugin, it calls `listener` at once. Pass on the request
 * that it returns. What `listener` throws fails the call.
 *
 * A plugin is taken to add credentials if its order is from 500 to 599. One with another order says
 * so by having a `wrap` and listing `onAuth` in its `hooks`.
 */
export function whenIdentified(
  request: KitRequest,
  order: number,
  listener: (identified: KitRequest) => void,
): KitRequest {
  let lastOrder = order
  for (const { name, order: own = 0, wrap, hooks } of recordOf(request).plugins) {
    const addsCredentials = wrap && ((own >= AUTH_ORDER && own < CACHE_ORDER) || hooks?.onAuth)
    if (addsCredentials && request.options[name] !== false) lastOrder = Math.max(lastOrder, own)
  }
  if (lastOrder === order) {
    listener(request)
    return request
  }
  return whenPast(request, lastOrder, listener)
}

/**
 * Calls `listener` once, when the request has passed every plugin up to `order`. Pass on the request
 * that it returns. What `listener` throws fails the attempt, and nothing is sent.
 */
export function whenPast(
  request: KitRequest,
  order: number,
  listener: (request: KitRequest) => void,
): KitRequest {
  let isTold = false
  return withTap(request, (handed, entered) => {
    if (entered > order && !isTold) {
      isTold = true
      listener(handed)
    }
    return handed
  })
}

/**
 * A copy of a request whose attempts go through `wrap(fetchHandler)`. Plugins further in still see
 * the original handler, so the visitor stays the same. Wrappers nest as their plugins do: that of
 * the plugin furthest in is next to the handler.
 */
export function wrapFetch(
  request: KitRequest,
  wrap: (fetchHandler: FetchHandler) => FetchHandler,
): KitRequest {
  const outer = (request as Tapped)[TAP]
  const tap: Tap = (handed, order) => {
    const own = order === Infinity ? { ...handed, fetchHandler: wrap(handed.fetchHandler) } : handed
    return outer?.(own, order) ?? own
  }
  return { ...request, [TAP]: tap } as Tapped
}
