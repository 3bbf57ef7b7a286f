import { type ClientOptions, createClient, type KitRequest, readBody } from '@kit/core'
import { transportOf, visitorOf } from '@kit/core/plugin'
import { encodeBasic } from './basic'
import type { TokenResult } from './token-task'

/** Where and how to ask for a token. */
export interface EndpointOptions {
  /** The token endpoint, as an absolute URL. */
  tokenUrl: string
  /** The scopes to ask for. Default: none. */
  scope?: string | readonly string[] | undefined
  /** More fields for the token request, such as `audience`. Default: none. */
  params?: Record<string, string> | undefined
  /** Whether the id and secret go in a Basic header or in the form. Default: `'basic'`. */
  clientAuth?: 'basic' | 'body' | undefined
  /**
   * Sends the token requests. Default: the call's own handler if that is `anonymous`, and else the
   * global `fetch`, since a handler may add a visitor's cookies or copy the reply into a page.
   */
  fetchHandler?: ClientOptions['fetchHandler']
}

/** `lifetime` is in milliseconds, and infinite when the server gives none. */
export type Grant = TokenResult & { lifetime?: number }

const MAX_REPLY_BYTES = 256 * 1024
/** From RFC 6749, section 5.2. Any other text in a reply might repeat the secret. */
const ERROR_CODE =
  /^(invalid_(request|client|grant|scope)|unauthorized_client|unsupported_grant_type)$/

/** Makes a client credentials request (RFC 6749, section 4.4), which `request.signal` can end. */
export async function requestToken(
  { tokenUrl, scope = [], params, clientAuth, fetchHandler }: EndpointOptions,
  id: string,
  secret: string,
  request: KitRequest,
): Promise<Grant> {
  const form = new URLSearchParams({ grant_type: 'client_credentials', ...params })
  if (scope.length) form.set('scope', [scope].flat().join(' '))
  const inBody = clientAuth === 'body'
  if (inBody) {
    form.set('client_id', id)
    form.set('client_secret', secret)
  }
  fetchHandler ??= visitorOf(request).handler ? undefined : request.fetchHandler
  const response = await createClient({ fetchHandler })(tokenUrl, {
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
  return toGrant(response.status, parseObject(await readBody(request, response, MAX_REPLY_BYTES)))
}

function formEncode(text: string): string {
  return `${new URLSearchParams({ '': text })}`.slice(1)
}

function parseObject(bytes: Uint8Array): Record<string, unknown> {
  try {
    return Object(JSON.parse(new TextDecoder().decode(bytes)))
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
  return { failure: { problem, status, code, transient: status >= 500 || status === 429 } }
}
