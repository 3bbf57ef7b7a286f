import { abortable } from '@kit/core'
import type { Reply } from './exchange'
import { valuesOf } from './header-list'
import type { CookieJar } from './options'
import type { OutgoingRequest } from './request'
import { readHeaders } from './request-headers'

export type Send = (request: OutgoingRequest) => Promise<Reply>

/** Makes `send` add the jar's cookies to each request, and put those of each reply in the jar. */
export function withCookies(send: Send, jar: CookieJar): Send {
  return async function sendWithCookies(request) {
    const { url, signal, init } = request
    if (init.credentials === 'omit') return send(request)
    const stored = await abortable(signal, async () => jar.getCookieString(url.href))
    const reply = await send(stored ? addCookies(request, stored) : request)
    try {
      await abortable(signal, async () => {
        // A cookie that the jar refuses, such as one for another domain, is dropped as browsers do.
        for (const cookie of valuesOf(reply.headers, 'set-cookie'))
          await jar.setCookie(cookie, url.href, { ignoreError: true })
      })
    } catch (error) {
      reply.body?.cancel()
      throw error
    }
    return reply
  }
}

/** A cookie in the caller's own header wins over the jar's of the same name. */
function addCookies(request: OutgoingRequest, stored: string): OutgoingRequest {
  const own = request.headers.get('cookie')?.split(/;\s*/) ?? []
  const nameOf = (cookie: string): string | undefined => cookie.split('=', 1)[0]
  const taken = own.map(nameOf)
  const added = stored.split('; ').filter((cookie) => !taken.includes(nameOf(cookie)))
  const cookie = [...own, ...added].filter(Boolean).join('; ')
  return { ...request, headers: new Map([...request.headers, ...readHeaders({ cookie })]) }
}
