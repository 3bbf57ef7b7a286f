// How fetch follows a redirect.

import { parseHeaderUrl } from '@kit/core/plugin'
import { fetchFailed, invalidUrl } from './errors'
import type { Reply } from './exchange'
import { valuesOf } from './header-list'
import { refererOf } from './referrer'
import type { OutgoingRequest } from './request'

const STATUSES = [301, 302, 303, 307, 308]
const OF_THE_BODY = ['content-encoding', 'content-language', 'content-location', 'content-type']
const OF_THE_ORIGIN = ['authorization', 'cookie', 'host', 'proxy-authorization']
const REFERRER_POLICY =
  /^(no-referrer(-when-downgrade)?|same-origin|(strict-)?origin(-when-cross-origin)?|unsafe-url)$/

/** Whether a reply with this head is passed over, so that nobody will read its body. */
export function isPassedOver(init: RequestInit, status: number, headers: string[]): boolean {
  return (
    STATUSES.includes(status) &&
    init.redirect !== 'manual' &&
    !!valuesOf(headers, 'location').length
  )
}

/** The request that follows `reply`, or `undefined` if the reply is the answer. */
export function redirectOf(request: OutgoingRequest, reply: Reply): OutgoingRequest | undefined {
  const { status } = reply
  const { method, body, init } = request
  if (!STATUSES.includes(status) || init.redirect === 'manual') return
  if (init.redirect === 'error') throw fetchFailed('unexpected redirect')
  const locations = new Set(valuesOf(reply.headers, 'location'))
  if (!locations.size) return

  const url = parseHeaderUrl([...locations].join(', '), request.url)
  if (!url) throw fetchFailed(invalidUrl())
  if (!/^https?:$/.test(url.protocol)) throw fetchFailed('The redirect is not to an HTTP URL')
  if (init.mode === 'same-origin' && url.origin !== request.url.origin)
    throw fetchFailed("The redirect leaves the origin, and the mode is 'same-origin'")
  if (url.username || url.password) throw fetchFailed("The redirect's URL includes credentials")
  if (status !== 303 && body?.isReplayable === false)
    throw fetchFailed('The body is a stream, which a redirect cannot send again')
  url.hash = ''

  const becomesGet =
    status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST'
  const headers = new Map(request.headers)
  if (becomesGet) for (const name of OF_THE_BODY) headers.delete(name)
  if (url.origin !== request.url.origin) for (const name of OF_THE_ORIGIN) headers.delete(name)
  const policies = valuesOf(reply.headers, 'referrer-policy')
    .join()
    .split(/\s*,\s*/)
  const policy = policies.findLast((name) => REFERRER_POLICY.test(name)) as ReferrerPolicy
  // What one step has cut from the referrer, the next does not get back.
  const referrer = refererOf(request)
  return {
    ...request,
    url,
    method: becomesGet ? 'GET' : method,
    headers,
    body: becomesGet ? undefined : body,
    init: { ...init, referrer, referrerPolicy: policy ?? init.referrerPolicy },
  }
}
