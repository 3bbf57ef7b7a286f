import {
  type ClientOptions,
  createClient,
  type FetchHandler,
  type KitRequest,
  readBody,
  retryAfter,
} from '@kit/core'
import {
  decodeText,
  fingerprint,
  headOf,
  isQuotaRefusal,
  nodeHandlerOf,
  quotaDelay,
  textOf,
  transportOf,
} from '@kit/core/plugin'
import { encodeBasic } from './basic'
import type { TokenResult } from './token-task'

/** Where and how to ask for a token. */
export interface EndpointOptions {
  /** The token endpoint, as an absolute URL. */
  tokenUrl: string | URL
  /** The scopes to ask for. Default: none. */
  scope?: string | readonly string[] | undefined
  /** More fields for the token request, such as `audience`. An `undefined` one is left out. Default: none. */
  params?: Record<string, string | URL | undefined> | URLSearchParams | undefined
  /** Whether the id and secret go in a Basic header or in the form. Default: `'basic'`. */
  clientAuth?: 'basic' | 'body' | undefined
  /**
   * Sends the token requests. Default: the call's own handler if that is `anonymous`, a `nodeHandler`
   * without its cookie jar, and else the global `fetch`, since a handler may add a visitor's cookies
   * or copy the reply into a page.
   */
  fetchHandler?: ClientOptions['fetchHandler']
}

/** `lifetime` is in milliseconds, and infinite when the server gives none. */
export type Grant = TokenResult & { lifetime?: number }

/** The most milliseconds for which the endpoint is left alone, whatever it asks for. */
export const MAX_PAUSE = 300_000
const MAX_REPLY_BYTES = 256 * 1024
/** From RFC 6749, section 5.2. Any other text in a reply might repeat the secret. */
const ERROR_CODE =
  /^(invalid_(request|client|grant|scope)|unauthorized_client|unsupported_grant_type)$/

/** The fields of a token request, apart from the id and secret. */
export function formOf({ scope, params }: EndpointOptions): URLSearchParams {
  if (typeof (params ?? {}) !== 'object') throw new TypeError('oauth2.params must be an object')
  const given = Object(params)
  const form = new URLSearchParams()
  for (const [name, value] of given[Symbol.iterator] ? given : Object.entries(given)) {
    if (value == null) continue
    if ([value].flat().some((item) => textOf(item) === undefined))
      throw new TypeError(`oauth2.params.${name} must be a string or a URL`)
    form.append(name, value)
  }
  if (scope?.length) form.set('scope', [scope].flat().join(' '))
  if (form.has('grant_type')) return form
  return new URLSearchParams([['grant_type', 'client_credentials'], ...form])
}

/** The call's handler, unless that may add one visitor's cookies. `undefined` is the global `fetch`. */
export function tokenHandlerOf({ fetchHandler }: KitRequest): FetchHandler | undefined {
  if (!fingerprint(fetchHandler)) return fetchHandler
  return nodeHandlerOf(fetchHandler)?.withoutCookies
}

/** Makes a client credentials request (RFC 6749, section 4.4), which `request.signal` can end. */
export async function requestToken(
  { tokenUrl, clientAuth, fetchHandler }: EndpointOptions,
  form: URLSearchParams,
  id: string,
  secret: string,
  request: KitRequest,
): Promise<Grant> {
  const inBody = clientAuth === 'body'
  if (inBody) {
    form.set('client_id', id)
    form.set('client_secret', secret)
  }
  const client = createClient({ fetchHandler: fetchHandler ?? tokenHandlerOf(request) })
  const response = await client(tokenUrl, {
    ...transportOf(request.init),
    method: 'POST',
    headers: {
      accept: 'application/json',
      'content-type': 'application/x-www-form-urlencoded',
      authorization: inBody ? undefined : encodeBasic(formEncode(id), formEncode(secret)),
    },
    body: `${form}`,
    signal: request.signal ?? null,
    // A 307 would carry the secret wherever it points.
    redirect: 'manual',
  })
  const { status } = headOf(response)
  const asked = status >= 400 ? Math.max(retryAfter(response) ?? 0, quotaDelay(response)) : 0
  const retryAt = Date.now() + Math.min(asked, MAX_PAUSE)
  let reply: Record<string, unknown> = {}
  try {
    reply = parseObject(await readBody(request, response, MAX_REPLY_BYTES))
  } catch (error) {
    // The wait that the headers ask for holds even if the body is cut or too long.
    if (!asked) throw error
  }
  const grant = toGrant(status, reply)
  if (grant.failure) {
    grant.failure.transient = status >= 500 || isQuotaRefusal(response)
    if (asked) grant.failure.retryAt = retryAt
  }
  return grant
}

function formEncode(text: string): string {
  return `${new URLSearchParams({ '': text })}`.slice(1)
}

function parseObject(bytes: Uint8Array): Record<string, unknown> {
  try {
    // TextDecoder forgives a stray byte in a field that does not matter, such as a description.
    const text = globalThis.TextDecoder ? new TextDecoder().decode(bytes) : decodeText(bytes, '')
    return Object(JSON.parse(text))
  } catch {
    // The parser's message quotes the text, which may hold a token.
    return {}
  }
}

function toGrant(status: number, reply: Record<string, unknown>): Grant {
  const { access_token: token, token_type: type = 'bearer', expires_in: seconds, error } = reply
  const isBearer = typeof type === 'string' && type.toLowerCase() === 'bearer'
  const isOk = status >= 200 && status < 300
  if (isOk && isBearer && typeof token === 'string' && /^[ -~]+$/.test(token))
    return { token, lifetime: Number(seconds) > 0 ? Number(seconds) * 1000 : Infinity }

  const code = typeof error === 'string' && ERROR_CODE.test(error) ? error : undefined
  const detail = code ? ` (${code})` : isOk ? ' with no bearer token' : ''
  const problem = `The token endpoint answered ${status}${detail}`
  return { failure: { problem, status, code } }
}
