// What a plugin needs to follow a redirect itself, in place of fetch.

import { isCredential } from '../credentials'
import { readHeader } from '../platform/sveltekit'
import type { KitRequest } from '../request'
import { parseUrl, RELATIVE_ORIGIN } from '../url'

/** The statuses on which fetch follows a `Location`. */
const REDIRECTS = [301, 302, 303, 307, 308]

const REFERRER_POLICY =
  /^(no-referrer(-when-downgrade)?|same-origin|(strict-)?origin(-when-cross-origin)?|unsafe-url)$/

/**
 * Whether `redirect: 'manual'` shows where a redirect leads. A browser answers it with an opaque
 * response. It also forbids a `cookie` header, which is a surer sign than a `window` or `document`:
 * servers often fake those.
 */
export function canSeeRedirects(): boolean {
  // Every browser has the class. Jest's jsdom environment does not.
  if (!globalThis.Request) return true
  return new Request(RELATIVE_ORIGIN, { headers: { cookie: 'a=b' } }).headers.has('cookie')
}

/** The `Location` of a response that fetch would follow, or `undefined` for any other. */
export function redirectLocation(response: Response): string | undefined {
  return REDIRECTS.includes(response.status) ? readHeader(response, 'location') : undefined
}

/**
 * As `parseUrl`, for a URL from a header. A header has a character for each byte, so a URL parser
 * would encode raw UTF-8 a second time.
 */
export function parseHeaderUrl(value: string, base?: string | URL): URL | undefined {
  const toEscape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`
  return parseUrl(value.replace(/[\x80-\xff]/g, toEscape), base)
}

/**
 * The method, headers, body and options with which fetch would follow the redirect `response`. If
 * the redirect `leavesOrigin`, every credential is dropped, and not only those that fetch knows.
 */
export function afterRedirect(
  { method, headers, body, secrets, init }: KitRequest,
  response: Response,
  leavesOrigin: boolean,
): Pick<KitRequest, 'method' | 'headers' | 'body' | 'init'> {
  const { status } = response
  const becomesGet =
    status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST'
  const policies = readHeader(response, 'referrer-policy')?.split(/\s*,\s*/)
  const referrerPolicy = policies?.findLast((it) => REFERRER_POLICY.test(it)) as ReferrerPolicy
  const isDropped = (name: string): boolean =>
    (becomesGet && name.startsWith('content-')) ||
    (leavesOrigin && (name === 'host' || isCredential(name, secrets)))
  return {
    method: becomesGet ? 'GET' : method,
    headers: Object.fromEntries(Object.entries(headers).filter(([name]) => !isDropped(name))),
    body: becomesGet ? undefined : body,
    init: init.referrer && referrerPolicy ? { ...init, referrerPolicy } : init,
  }
}
