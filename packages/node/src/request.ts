// Reads the arguments of fetch, and refuses what fetch refuses. It builds no `Request`, which is slow.

import { abortable, withDefaults } from '@kit/core'
import { TIMINGS, type Timings, transportOf } from '@kit/core/plugin'
import { badRequest, fetchFailed, invalidUrl } from './errors'
import { OPTION_NAMES } from './options'
import { type RequestBody, readRequestBody } from './request-body'
import { isToken, readHeaders } from './request-headers'

/** A request that has been checked. Each redirect makes a changed copy. */
export interface OutgoingRequest {
  /** Without its fragment. */
  url: URL
  method: string
  /** The caller's own, by their names in lower case. */
  headers: Map<string, string>
  body: RequestBody | undefined
  signal: AbortSignal | undefined
  timings: Timings | undefined
  /** The options that few requests have, such as `redirect` and `cache`. */
  init: RequestInit
}

const COMMON_OPTIONS = ['method', 'headers', 'body', 'signal', 'duplex']
const REQUEST_FIELDS = [
  'method',
  'headers',
  'signal',
  'cache',
  'credentials',
  'integrity',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
] as const

/** No message quotes the URL, which may hold a secret. */
export function parseTarget(input: string | URL): URL {
  let url: URL
  try {
    url = new URL(input)
  } catch {
    throw badRequest('The URL must be absolute, or relative to a baseUrl', { cause: invalidUrl() })
  }
  if (url.username || url.password)
    throw badRequest('The URL cannot include credentials. Send an Authorization header')
  if (url.href.includes('#')) url.hash = ''
  return url
}

/** `init` as an object whose options are its own. fetch also reads inherited ones, as of a `Request`. */
export function readInit(init: RequestInit | null | undefined): RequestInit {
  if (init == null) return {}
  if (Object.getPrototypeOf(init) === Object.prototype) return init
  if (Object(init) !== init) throw badRequest('The options must be an object')
  const options = [...REQUEST_FIELDS, 'body', 'keepalive', 'dispatcher'].map((name) => [
    name,
    Reflect.get(init, name),
  ])
  return { ...init, ...Object.fromEntries(options) }
}

export function readRequest(url: URL, init: RequestInit): OutgoingRequest {
  const { signal } = init
  if (signal != null && typeof signal.aborted !== 'boolean')
    throw badRequest('signal must be an AbortSignal')
  const hasRareOption = Object.keys(init).some((name) => !COMMON_OPTIONS.includes(name))
  const method = readMethod(init.method)
  const headers = readHeaders(init.headers)
  const rare = hasRareOption ? readRareOptions(url, init) : {}
  if (init.body != null) checkTakesBody(method)
  const body = init.body == null ? undefined : readRequestBody(init.body, headers)
  if (body?.isReplayable === false && (init.keepalive || init.mode === 'no-cors'))
    throw badRequest("A stream cannot be sent with keepalive, or in the mode 'no-cors'")
  const timings = (init as { [TIMINGS]?: Timings })[TIMINGS]
  return { url, method, headers, body, signal: signal ?? undefined, timings, init: rare }
}

/** Fills in `init` from a `Request`. Its body is read whole, so that a redirect can send it again. */
export async function initFrom(input: Request, init: RequestInit): Promise<RequestInit> {
  const fields = Object.fromEntries(REQUEST_FIELDS.map((name) => [name, input[name]]))
  // As in fetch, a request that has been changed no longer comes from its referrer.
  if ([...REQUEST_FIELDS, 'body' as const].some((name) => init[name] !== undefined))
    Object.assign(fields, { referrer: undefined, referrerPolicy: undefined })
  const merged = withDefaults<RequestInit>(fields, init)
  if (merged.body != null || input.body === null) return merged
  checkTakesBody(readMethod(merged.method))
  if (input.bodyUsed || input.body?.locked) throw badRequest("The Request's body has been used")
  merged.body = await abortable(merged.signal ?? undefined, () =>
    input.arrayBuffer().catch((error) => Promise.reject(fetchFailed(error))),
  )
  return merged
}

function checkTakesBody(method: string): void {
  if (method === 'GET' || method === 'HEAD')
    throw badRequest(`A ${method} request cannot have a body`)
}

function readMethod(given = 'GET'): string {
  if (given === 'GET') return given
  const method = `${given}`
  if (!isToken(method) || /^(connect|trace|track)$/i.test(method))
    throw badRequest(`${JSON.stringify(method)} is not a method that fetch can send`)
  // fetch leaves the case of any other method, PATCH included.
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method
}

function readRareOptions(url: URL, init: RequestInit): RequestInit {
  // To ignore one of these would send the request around its proxy, or without its certificate.
  const transport = transportOf(init)
  for (const [name, value] of Object.entries(init))
    if (value != null && (Object.hasOwn(transport, name) || OPTION_NAMES.includes(name)))
      throw badRequest(`nodeHandler takes no ${name} in a call. Use its own options`)
  const { cache, credentials, integrity, mode, redirect, referrer, referrerPolicy } = init
  const rare = { cache, credentials, integrity, mode, redirect, referrer, referrerPolicy }
  if (Object.values(rare).every((value) => value === undefined)) return rare
  // The runtime knows the values that each may have, and which of them go with the method.
  const checked = new Request(url, { ...rare, method: init.method })
  return { ...rare, referrer: checked.referrer }
}
