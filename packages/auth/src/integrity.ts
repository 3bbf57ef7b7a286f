// fetch checks `integrity` against the last response that it sees, and under `redirect: 'manual'`
// that may be a redirect. So where redirects are followed by hand, the check is made here.

import { hasBody, type KitRequest, readBody, rebuildResponse } from '@kit/core'
import { wrapFetch } from '@kit/core/plugin'
import { toBase64 } from './basic'

/** As in fetch, the body is held whole until it has passed. */
const MAX_BYTES = 2 ** 30

/** A copy of `request` whose attempts fail as fetch's would, except on a response that `isRedirect`. */
export function withIntegrityCheck(
  request: KitRequest,
  isRedirect: (response: Response) => unknown,
): KitRequest {
  const { integrity } = request.init
  if (!integrity) return request
  const hashes = [...integrity.matchAll(/\bsha(256|384|512)-([^\s?=]*)/gi)]
  // Only the hashes of the strongest algorithm count (Subresource Integrity §3.3).
  const bits = Math.max(...hashes.map(([, size]) => Number(size)))
  const expected = hashes
    .filter(([, size]) => Number(size) === bits)
    .map(([, , hash = '']) => hash.replaceAll('-', '+').replaceAll('_', '/'))
  if (!expected.length) return request
  // Thrown from the fetch handler, this would pass for a network failure.
  if (!globalThis.crypto?.subtle)
    throw new TypeError(
      "The integrity option needs the global crypto.subtle. In Jest's jsdom, use that of node:crypto",
    )

  return wrapFetch(request, (send) => async (url, { integrity: _checkedHere, ...init }) => {
    const response = await send(url, init)
    // The core says what is wrong with a handler that gives nothing.
    if (!response || isRedirect(response)) return response
    const bytes = await readBody(request, response, MAX_BYTES)
    const hash = toBase64(new Uint8Array(await crypto.subtle.digest(`SHA-${bits}`, bytes)))
    if (hasBody(request, response) && expected.includes(hash.replaceAll('=', '')))
      return rebuildResponse(response, bytes)
    throw new TypeError('The body does not match the integrity option')
  })
}
