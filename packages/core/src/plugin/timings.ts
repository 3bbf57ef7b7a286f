// Only the fetch handler knows how long a connection took. That of `@kit/node` is given an object
// under `TIMINGS` in `init`, which it fills in as it goes.

import { nodeHandlerOf } from '../platform/node-handler'
import type { KitRequest } from '../request'
import { wrapFetch } from './taps'

/** The milliseconds that the steps of one attempt took. Those of its redirects are added up. */
export interface Timings {
  /** Finding and reaching the server, or its proxy's tunnel. A reused connection has none. */
  connect?: number
  /** The TLS handshake with the server. A reused connection has none. */
  tls?: number
  /** From when the request began to be written until the reply's headers arrived. */
  firstByte?: number
}

// A registered symbol, so that the ESM and CJS copies of this module agree.
export const TIMINGS: unique symbol = /* @__PURE__ */ Symbol.for('kit.timings')

/**
 * Calls `listener` as each attempt reaches a fetch handler that reports timings. The object fills in
 * until the attempt is over, and keeps the steps that a failed attempt completed. Pass on the request
 * that it returns.
 */
export function whenTimed(request: KitRequest, listener: (timings: Timings) => void): KitRequest {
  if (!nodeHandlerOf(request.fetchHandler)) return request
  return wrapFetch(request, (fetchHandler) => (url, init) => {
    // A plugin further out may be listening too.
    const timings = (init as { [TIMINGS]?: Timings })[TIMINGS] ?? {}
    listener(timings)
    return fetchHandler(url, { ...init, [TIMINGS]: timings } as RequestInit)
  })
}
