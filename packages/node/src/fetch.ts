// One call of the handler, from its arguments through its redirects to a `Response`.

/// <reference path="./undici.d.ts" />
import constants from 'undici/lib/web/fetch/constants.js'
import type { Send } from './cookies'
import { fetchFailed } from './errors'
import type { Reply } from './exchange'
import { checkIntegrity } from './integrity'
import { redirectOf } from './redirect'
import type { OutgoingRequest } from './request'
import { createResponse } from './response'

const MAX_REDIRECTS = 20

/** Sends `request` and those that its redirects ask for, each with `send`. */
export async function fetchWith(send: Send, request: OutgoingRequest): Promise<Response> {
  let redirects = 0
  let wasMisdirected = false
  let type: ResponseType = 'basic'
  let reply: Reply | undefined
  try {
    for (;;) {
      // These ports belong to protocols, such as mail, that might obey the text of a request.
      if (constants.badPortsSet.has(request.url.port)) throw fetchFailed('bad port')
      reply = await send(request)
      if (reply.status === 407) throw fetchFailed('proxy authentication required')
      // The server has refused the connection and not the request, so another one is tried.
      const isMisdirected: boolean =
        reply.status === 421 && !wasMisdirected && request.body?.isReplayable !== false
      const next = isMisdirected ? request : redirectOf(request, reply)
      if (!next) break
      if (!isMisdirected && ++redirects > MAX_REDIRECTS)
        throw fetchFailed('redirect count exceeded')
      reply.body?.cancel()
      wasMisdirected = isMisdirected
      if (next.url.origin !== request.url.origin) type = 'cors'
      request = next
    }
    const { integrity } = request.init
    if (integrity) await checkIntegrity(reply.body, integrity, request.signal)
    return createResponse(reply, request.url.href, redirects > 0, type)
  } catch (error) {
    reply?.body?.cancel()
    request.body?.stop()
    throw error
  }
}
