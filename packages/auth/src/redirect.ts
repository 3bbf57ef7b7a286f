// fetch drops `authorization` on a redirect to another origin, but forwards a header that it does
// not know to be a credential. So a request with such a header has its redirects followed here.

import { type Handler, isReplayable, type KitRequest, release } from '@kit/core'
import {
  afterRedirect,
  parseHeaderUrl,
  parseUrl,
  RELATIVE_ORIGIN,
  recordOf,
  redirectLocation,
  visitorOf,
  whenIdentified,
} from '@kit/core/plugin'
import { AuthError } from './error'
import { withIntegrityCheck } from './integrity'
import { ORDER } from './plugin'
import { withIdempotencyKey } from './replay'
import { destinationOf, parseAbsolute, type Scope } from './scope'

const MAX_REDIRECTS = 20

/** Follows redirects as fetch would, and has `sign` add the credential while they stay in scope. */
export async function followRedirects(
  original: KitRequest,
  next: Handler,
  scope: Scope,
  sign: (request: KitRequest) => Promise<KitRequest>,
): Promise<Response> {
  // `follow` is node-fetch's option.
  const { follow: limit = MAX_REDIRECTS } = original.init as { follow?: number }
  const record = recordOf(original)
  let request = original
  for (let count = 0; ; count++) {
    request = await sign(request)
    const manual: KitRequest = { ...request, init: { ...request.init, redirect: 'manual' } }
    const earlierAttempts = record.attempts
    // Another plugin of a combination may add credentials after this one.
    let identified = request
    const watched = whenIdentified(manual, ORDER - 1, (signed) => {
      identified = signed
    })
    const response = await next(withIntegrityCheck(watched, redirectLocation))
    const location = redirectLocation(response)
    if (!location) return count ? markRedirected(response) : response
    release(response)
    if (count >= limit) throw new AuthError(original, { problem: `More than ${limit} redirects` })
    // fetch would send on the key that a plugin further in gave this write.
    const key = record.attempts > earlierAttempts && record.idempotencyKey
    request = nextHop(withIdempotencyKey(request, key), response, location, identified)
    // The runtime follows the rest, so a stranger cannot steer the credential back to the API.
    if (!scope(request)) return markRedirected(await next(request))
  }
}

function nextHop(
  request: KitRequest,
  response: Response,
  location: string,
  identified: KitRequest,
): KitRequest {
  const { method, init } = request
  const url = resolveLocation(request, response, location)
  const leaves = destinationOf(url) !== destinationOf(request.url)
  const changes = afterRedirect(request, response, leaves)
  if (!isReplayable(changes.body))
    throw new AuthError(request, { problem: 'A stream body cannot follow a redirect' })
  if (leaves && init.mode === 'same-origin')
    throw new AuthError(request, { problem: "Redirect to another origin in mode 'same-origin'" })
  return {
    ...request,
    ...changes,
    url,
    redirectedFrom: {
      method,
      ...request.redirectedFrom,
      ...(leaves && { visitor: visitorOf(identified).id }),
    },
    // With a `baseUrl`, another origin goes without credentials instead of being refused.
    baseUrl: request.baseUrl || '/',
  }
}

/** A relative URL stays relative on its own origin, which only the fetch handler may know. */
function resolveLocation(request: KitRequest, response: Response, location: string): string {
  const absolute = parseAbsolute(request.url)
  const base = absolute ?? parseUrl(response.url || request.url, RELATIVE_ORIGIN)
  const target = parseHeaderUrl(location, base)
  // Neither message quotes the location, which may hold a credential.
  if (!(target && /^https?:$/.test(target.protocol)))
    throw new AuthError(request, { problem: 'Redirect to something other than an HTTP URL' })
  const { origin, pathname, search, href, username, password } = target
  if ((username || password) && (username !== base?.username || password !== base.password))
    throw new AuthError(request, { problem: 'Redirect to a URL with a username or password' })
  const isLocal = !absolute && origin === base?.origin && !pathname.startsWith('//')
  return isLocal ? pathname + search : href
}

function markRedirected(response: Response): Response {
  return Object.defineProperty(response, 'redirected', { value: true, configurable: true })
}
