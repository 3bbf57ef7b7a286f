import { mergeHeaders } from './headers'
import { joinSignals } from './platform/signals'
import type { KitRequest } from './request'

/**
 * Brings a changed request back to the shape that {@link KitRequest} describes: a string for a URL,
 * a method in upper case, and header names in lower case, of which the later replaces the earlier.
 * A request that already has that shape is returned as it is.
 *
 * The client does this after every hook and between plugins. A plugin needs it only to run other
 * people's functions itself, one after another.
 *
 * @param earlierSignal The signal from before the change, which must still end the request.
 */
export function normalizeRequest(request: KitRequest, earlierSignal?: AbortSignal): KitRequest {
  const { url, method, headers } = request
  let signal = request.signal ?? earlierSignal
  if (signal && earlierSignal && signal !== earlierSignal)
    signal = joinSignals(earlierSignal, signal)
  let isNormal =
    signal === request.signal && typeof url === 'string' && method === method.toUpperCase()
  // A `Headers` or a list of pairs fails this test too.
  for (const name in headers)
    isNormal &&= name === name.toLowerCase() && typeof headers[name] === 'string'
  if (isNormal) return request
  return {
    ...request,
    url: `${url}`,
    method: method.toUpperCase(),
    headers: mergeHeaders({}, headers, true),
    signal,
  }
}
