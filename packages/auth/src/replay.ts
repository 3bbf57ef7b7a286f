import {
  type Handler,
  isReplayable,
  type KitRequest,
  openBody,
  rebuildResponse,
  release,
} from '@kit/core'
import { canStream, IDEMPOTENT_METHODS, recordOf, streamFrom } from '@kit/core/plugin'
import { withHeader } from './credential'
import { destinationOf } from './scope'

const READ_AHEAD_BYTES = 64 * 1024

export function withToken(request: KitRequest, token: string | undefined): KitRequest {
  return token ? withHeader(request, 'authorization', `Bearer ${token}`) : request
}

export function withIdempotencyKey(request: KitRequest, key?: string | false): KitRequest {
  return key ? { ...request, headers: { ...request.headers, 'idempotency-key': key } } : request
}

/** Sends `request` with `token` and, after a 401, once more with the token that `renew` gives. */
export async function sendWithReplay(
  request: KitRequest,
  next: Handler,
  token: string | undefined,
  renew: () => Promise<string | undefined>,
): Promise<Response> {
  const record = recordOf(request)
  const earlierAttempts = record.attempts
  const response = await next(withToken(request, token))
  if (response.status !== 401) return response
  const { redirected, url } = response
  // Another origin never saw the token, so its 401 says nothing about the token.
  if (redirected && !isSameOrigin(request.url, url)) return response

  // A write that was redirected may have been applied before the 401.
  const mayRepeat =
    isReplayable(request.body) && (!redirected || IDEMPOTENT_METHODS.includes(request.method))
  // An attempt before the 401 may have been applied, under a key that a plugin further in made.
  const key = record.attempts > earlierAttempts + 1 && record.idempotencyKey
  const refusal = readAhead(response)
  let renewed: string | undefined
  try {
    renewed = await renew()
  } catch (error) {
    release(refusal)
    throw error
  }
  if (!renewed || !mayRepeat) return refusal
  release(refusal)
  return next(withToken(withIdempotencyKey(request, key), renewed))
}

/** A relative URL counts as the same origin, since only the fetch handler knows where it leads. */
function isSameOrigin(asked: string, answered: string): boolean {
  const origin = destinationOf(asked)
  return origin === destinationOf(answered) || origin === destinationOf('/')
}

/**
 * Starts to read a 401's body. Unread, it holds a connection that the refresh may need, and it
 * cannot be dropped, since it is the answer if no token comes.
 */
function readAhead(response: Response): Response {
  if (!(canStream(response) && response.body)) return response
  const strategy = { highWaterMark: READ_AHEAD_BYTES, size: (chunk: Uint8Array) => chunk.length }
  return rebuildResponse(response, streamFrom(openBody(response), strategy))
}
