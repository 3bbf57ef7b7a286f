// fetch drops `authorization` on a redirect to another origin, but forwards a header that it does
// not know to be a credential. So a request with such a header has its redirects followed here.

import {
  type Handler,
  isCredential,
  isReplayable,
  type KitRequest,
  readHeader,
  release,
} from '@kit/core'
import { AuthError } from './error'
import { destinationOf, parseAbsolute, type Scope } from './scope'

const REDIRECTS = [301, 302, 303, 307, 308]
const MAX_REDIRECTS = 20
/** Stands in for the origin of a relative URL. Nothing is sent there. */
const PLACEHOLDER = 'http://relative.invalid'

/**
 * A browser answers `redirect: 'manual'` with an opaque response. It also forbids a `cookie`
 * header, which is a surer sign than a `window` or `document`: servers often fake those.
 */
export function canSeeRedirects(): boolean {
  return new Request(PLACEHOLDER, { headers: { cookie: 'a=b' } }).headers.has('cookie')
}

/** Follows redirects as fetch would, and has `sign` add the credential while they stay in scope. */
export async function followRedirects(
  original: KitRequest,
  next: Handler,
  scope: Scope,
  sign: (request: KitRequest) => Promise<KitRequest>,
): Promise<Response> {
  let request: KitRequest = { ...original, init: { ...original.init, redirect: 'manual' } }
  for (let count = 0; ; count++) {
    request = await sign(request)
    const response = await next(request)
    const location = REDIRECTS.includes(response.status) && readHeader(response, 'location')
    if (!location) return count ? markRedirected(response) : response
    release(response)
    if (count === MAX_REDIRECTS)
      throw new AuthError(original, { problem: `More than ${MAX_REDIRECTS} redirects` })
    request = nextHop(request, response, location)
    // The runtime takes it from here, so a stranger cannot steer the credential back to the API.
    if (!scope(request)) return markRedirected(await next({ ...request, init: original.init }))
  }
}

function nextHop(request: KitRequest, response: Response, location: string): KitRequest {
  const { status } = response
  const { method, secrets } = request
  const url = resolveLocation(request, response, location)
  const becomesGet =
    status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST'
  const body = becomesGet ? undefined : request.body
  if (!isReplayable(body))
    throw new AuthError(request, { problem: 'A stream body cannot follow a redirect' })

  const leaves = destinationOf(url) !== destinationOf(request.url)
  const isDropped = (name: string): boolean =>
    (becomesGet && name.startsWith('content-')) ||
    (leaves && (name === 'host' || isCredential(name, secrets)))
  const kept = Object.entries(request.headers).filter(([name]) => !isDropped(name))
  return {
    ...request,
    url,
    method: becomesGet ? 'GET' : method,
    headers: Object.fromEntries(kept),
    body,
    // With a base, another origin goes without credentials instead of being refused.
    baseUrl: request.baseUrl || '/',
  }
}

/** A relative URL stays relative on its own origin, which only the fetch handler may know. */
function resolveLocation(request: KitRequest, response: Response, location: string): string {
  const absolute = parseAbsolute(request.url)
  const base = absolute ?? new URL(response.url || request.url, PLACEHOLDER)
  try {
    const { protocol, origin, pathname, search, href } = new URL(escapeBytes(location), base)
    const isLocal = !absolute && origin === base.origin && !pathname.startsWith('//')
    if (/^https?:$/.test(protocol)) return isLocal ? pathname + search : href
  } catch {
    // Its message would quote the location, which may repeat a credential.
  }
  throw new AuthError(request, { problem: 'Redirect to something other than an HTTP URL' })
}

/** A header has a character for each byte, so a URL parser would encode raw UTF-8 a second time. */
function escapeBytes(location: string): string {
  return location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

function markRedirected(response: Response): Response {
  return Object.defineProperty(response, 'redirected', { value: true, configurable: true })
}
