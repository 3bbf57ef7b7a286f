import { abortable } from './abort'
import { KitError, NetworkError } from './errors'
import { release } from './release'
import type { KitRequest } from './request'
import { parseUrl } from './url'

/** The innermost handler. An abort frees the plugins around it, even if fetch ignores the signal. */
export function send(request: KitRequest): Promise<Response> {
  return abortable(request.signal, () => transmit(request), release) as Promise<Response>
}

/** Gives the request to the fetch handler. */
export async function transmit(request: KitRequest): Promise<Response> {
  const { url, method, headers, body, signal, fetchHandler } = request
  const init: RequestInit & { headers?: Record<string, string> } = { ...request.init } as object

  for (const name in headers) {
    const value = headers[name] as string
    // Runtimes refuse these too, but they quote the value, which may be a secret.
    if (/[\r\n\0]/.test(value)) throw new TypeError(`Header ${name} has a line break or NUL`)
    // Only the runtime knows the boundary that belongs in a form's content type.
    if (name === 'content-type' && isFormData(body)) continue
    init.headers ??= {}
    init.headers[name] = value
  }
  if (method !== 'GET') init.method = method
  if (body != null) init.body = body
  if (signal) init.signal = signal

  try {
    return await fetchHandler(url, init)
  } catch (error) {
    throw signal?.aborted || !isNetworkFailure(request, error)
      ? error
      : new NetworkError(request, error)
  }
}

/** The tag finds another library's FormData, and `instanceof` finds React Native's. */
function isFormData(body: unknown): boolean {
  return body instanceof FormData || Object(body)[Symbol.toStringTag] === 'FormData'
}

/**
 * fetch rejects with a TypeError both when the network fails and when the request is malformed.
 * Building a `Request` tells them apart, and only a call that has failed pays for it.
 */
function isNetworkFailure(
  { url, method, headers, body, init }: KitRequest,
  error: unknown,
): boolean {
  const { digest, status, message } = Object(error)
  // Frameworks throw for control flow, such as a redirect. Next marks its errors with `digest`, and
  // SvelteKit throws an object with a `status` that is not an error at all.
  if (digest || (status && !message) || error instanceof KitError) return false
  try {
    // A relative URL is at fault only when the handler says so: a framework's fetch accepts it.
    const target = /URL/.test(message) ? url : parseUrl(url)
    return /^https?:/.test(
      new Request(target, { ...init, method, headers, body: body ? '' : null }).url,
    )
  } catch {
    return false
  }
}
