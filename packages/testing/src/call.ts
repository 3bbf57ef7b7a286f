import { KitError, type KitRequest } from '@kit/core'
import { RELATIVE_ORIGIN } from '@kit/core/plugin'
import { isGarbled } from './body'

/** One call that a `mockFetch` received. */
export interface MockCall {
  /** In upper case. */
  method: string
  /** As it was given, so it may be relative. */
  url: string
  /** With lower-case names, and the content type that fetch would give the body. */
  headers: Record<string, string>
  /** The body as UTF-8 text, or `''` without one. It is filled in before the route replies. */
  body: string
  /** The decoded values of the route's `:name` segments. */
  params: Record<string, string>
  query: URLSearchParams
  signal: AbortSignal | undefined
  /** All else that the caller set, such as `credentials` or `next`. */
  init: RequestInit
}

/** A relative URL gets a made-up origin, which only routes without an origin match. */
export function parseUrl(url: string): URL {
  return new URL(url, RELATIVE_ORIGIN)
}

/** Checks and encodes a request as fetch does. `upload` holds the body, which is yet to be read. */
export function encodeCall(request: KitRequest): { call: MockCall; upload: Response | undefined } {
  const { method, url, body, signal, init } = request
  if (body != null && (method === 'GET' || method === 'HEAD')) {
    throw new TypeError(`A ${method} request cannot have a body`)
  }
  // A KitError, which a client does not take for a network failure.
  if (isGarbled(body))
    throw new KitError('The body must be text, bytes, a Blob, a form or a stream', request)
  const upload = body == null ? undefined : new Response(body)
  const headers = new Headers(upload?.headers)
  for (const [name, value] of Object.entries(request.headers)) {
    try {
      headers.set(name, value)
    } catch {
      // The runtime's message quotes the value, which may be a secret.
      throw new TypeError(`Header ${name} has an invalid name or value`)
    }
  }
  const call: MockCall = {
    method,
    url,
    headers: Object.fromEntries(headers),
    body: '',
    params: {},
    query: parseUrl(url).searchParams,
    signal,
    init,
  }
  return { call, upload }
}
