// What a plugin needs to follow a redirect itself, in place of fetch.

import { isCredential } from '../credentials'
import { readHeader } from '../platform/sveltekit'
import type { KitRequest } from '../request'
import { RELATIVE_ORIGIN } from '../url'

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
