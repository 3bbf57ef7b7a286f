// A server that is shutting down may apply a POST, answer 303, and then refuse the GET that follows.
// fetch reports that exactly as it does a refused POST, down to the address. So a write that must not
// be repeated is sent with `redirect: 'manual'`, and its first redirect is followed here.

import { type FetchHandler, isReplayable, type KitRequest, originOf, release } from '@kit/core'
import {
  afterRedirect,
  canSeeRedirects,
  parseHeaderUrl,
  recordOf,
  redirectLocation,
} from '@kit/core/plugin'
import { setFacts } from './response-facts'

let seesRedirects: boolean | undefined

/** Whether fetch would follow this request's redirects, and they can be followed as well here. */
export function canFollow(init: RequestInit & Follow): boolean {
  // Only fetch can apply these to a whole chain. `follow` is node-fetch's limit on its length.
  const { redirect = 'follow', mode = 'cors', integrity, follow, body } = init
  if (redirect !== 'follow' || mode !== 'cors' || integrity || follow !== undefined) return false
  seesRedirects ??= canSeeRedirects()
  return seesRedirects && isReplayable(body)
}

interface Follow {
  follow?: number
}

/**
 * Gives what fetch would have given for `url` and `init`, from the `response` to the first hop. The
 * handler follows any further redirects itself.
 */
export async function followRedirect(
  request: KitRequest,
  send: FetchHandler,
  url: string,
  init: RequestInit,
  response: Response,
): Promise<Response> {
  const location = redirectLocation(response)
  if (!location) return response
  release(response)
  const target = parseHeaderUrl(location, response.url || url)
  // The message does not quote the location, which may hold a credential.
  if (!target || !/^https?:$/.test(target.protocol) || target.username || target.password)
    throw new TypeError('Unexpected redirect: its target must be HTTP, with no user info')
  // A handler may have answered although the call was aborted.
  if (init.signal?.aborted) throw init.signal.reason

  // Plugins further in may have added headers, or wrapped the body.
  const headers = { ...(init.headers as KitRequest['headers']) }
  const sent: KitRequest = { ...request, headers, body: init.body, init }
  const { init: options, ...changes } = afterRedirect(
    sent,
    response,
    target.origin !== originOf(url),
  )
  recordOf(request).attempts++
  const answer = await send(target.href, { ...options, ...changes } as RequestInit)
  return setFacts(answer, { redirected: true })
}
