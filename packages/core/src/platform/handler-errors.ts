// A fetch handler rejects for three causes: the network failed, the request is malformed, or a
// framework is steering a render. Each runtime says so in its own way.

import { KitError, NetworkError } from '../errors'
import type { KitRequest } from '../request'
import { parseUrl, redactUrl } from '../url'
import { isReplayable } from './bodies'

/** The codes with which Node and undici refuse a header, a chunk or an option, and the kit its own. */
const REFUSAL_CODE = /INVALID_(ARG|CHAR|RETURN)|ERR_KIT|UND_ERR_(NOT_SUPPORTED|REQ_CONTENT)/

const bodyFaults: WeakSet<object> = new WeakSet()

/** Notes that `error` is the fault of a request's body, and not the network's. */
export function blameBody(error: unknown): unknown {
  bodyFaults.add(Object(error))
  return error
}

/** The error that a call gets when its fetch handler rejects with `error`. */
export function explainFailure(request: KitRequest, error: unknown): unknown {
  const { digest, status, name, message, cause } = Object(error)
  // Next marks its control flow with `digest`. SvelteKit throws a plain object with a `status`.
  if (request.signal?.aborted || digest || (status && !message) || error instanceof KitError)
    return error
  hideSecrets(request, error)
  // The handler has added a signal of its own, such as one for the server's shutdown.
  if (name === 'AbortError') return error
  // Node's fetch reports these as "fetch failed" too, and the cause says more.
  for (const reason of [error, cause]) {
    // A handler that was given a body or an agent of the wrong kind calls a method that it lacks.
    const isMisuse = / is not a function$/.test(reason?.message)
    if (isMisuse || bodyFaults.has(reason) || REFUSAL_CODE.test(reason?.code)) return reason
  }
  return isWellFormed(request, message) ? new NetworkError(request, error) : error
}

/**
 * fetch rejects with a TypeError both when the network fails and when the request is malformed.
 * Building a `Request` tells the two apart, and only a call that has failed pays for it.
 */
function isWellFormed({ url, method, headers, body, init }: KitRequest, message: string): boolean {
  try {
    // A relative URL is at fault only when the handler says so: a framework's fetch accepts it.
    const target = /URL/.test(message) ? url : parseUrl(url)
    // A stream may have been read by now, so another stands in for it.
    const standIn = isReplayable(body) ? body : new ReadableStream()
    const probe = { duplex: 'half', ...init, method, headers, body: standIn }
    return /^https?:/.test(new Request(target as URL, probe).url) && !/ disturbed/.test(message)
  } catch {
    // A test environment may have a mock fetch and no `Request`.
    return !globalThis.Request
  }
}

/**
 * Takes user info, queries and refused header values out of an error and its causes. Runtimes quote
 * them in `message`, `stack` and fields such as `input`. The error is changed in place, so that it
 * keeps its class and its code.
 */
function hideSecrets(request: KitRequest, error: unknown, depth = 4): void {
  const { url, headers } = request
  const fields = Object(error)
  for (const key of Object.getOwnPropertyNames(fields)) {
    let text: unknown = fields[key]
    if (typeof text !== 'string') continue
    for (const value of Object.values(headers))
      if (/[^ -~]/.test(value)) text = (text as string).replaceAll(value, '***')
    // A runtime may also quote the URL as it parsed it, or the URL of a redirect.
    const redacted = (text as string)
      .replaceAll(url, redactUrl)
      .replace(/\S+/g, (word) => (word.includes('/') ? redactUrl(word) : word))
    // undici puts the rest of a reply that it could not parse in `data`, cookies and all.
    Reflect.set(fields, key, key === 'data' ? '' : redacted)
  }
  if (depth) hideSecrets(request, fields.cause, depth - 1)
}
