import type { FetchHandler, Handler, KitRequest, Plugin } from '@kit/core'
import { issueTicket } from './ticket'

const hydration: Plugin<{ hydration?: false | undefined }> = {
  name: 'hydration',
  // Outside auth and all that shares or repeats, so the page gets one answer a call, under a key
  // that holds no token or request ID. Inside transforms, which then run alike on both sides.
  order: 450,
  wrap: (next) => (request) => hydrate(request, next),
}

/** Takes each attempt out of SvelteKit's proxy, which would copy even a discarded one. */
const attempts: Plugin = {
  name: 'hydrationAttempts',
  order: Number.MAX_SAFE_INTEGER,
  wrap: (next) => async (request) => (await next(request)).valueOf() as Response,
}

/**
 * Client options for a universal `load`. The page carries the final answer to each call, even a
 * cached or shared one, and the browser hydrates from it. The server needs `withHydration`.
 *
 * @example
 * export const load = async ({ fetch }) => (await client.extend(forLoad(fetch))('/me')).json()
 */
export function forLoad(fetchHandler: FetchHandler): {
  fetchHandler: FetchHandler
  plugins: Plugin<{ hydration?: false | undefined }>[]
} {
  if (typeof fetchHandler !== 'function') throw new TypeError("forLoad needs load's fetch function")
  return { fetchHandler, plugins: [hydration, attempts] }
}

async function hydrate(request: KitRequest, next: Handler): Promise<Response> {
  const { url, method, headers, fetchHandler } = request
  const body = request.body instanceof URLSearchParams ? `${request.body}` : (request.body ?? null)
  // SvelteKit can make a key from no other kind of body.
  if (!(body === null || typeof body === 'string' || ArrayBuffer.isView(body))) return next(request)

  let hasRun = false
  const signal = issueTicket(() => {
    hasRun = true
    return next(request)
  })
  try {
    // Without `no-store`, the browser would go on using the page's copy for its `max-age`,
    // whatever is invalidated and whoever signs in.
    return await fetchHandler(url, { method, headers, body, signal, cache: 'no-store' })
  } catch (error) {
    if (hasRun) throw error
    if (typeof document === 'undefined' && Object(error).name === 'AbortError') {
      throw new TypeError(
        'forLoad needs `export const handleFetch = withHydration()` in hooks.server',
      )
    }
  }
  // The page has no answer. Or the request is malformed, which the core reports without its secrets.
  return next(request)
}
