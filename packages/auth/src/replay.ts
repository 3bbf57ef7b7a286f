import {
  type Handler,
  isReplayable,
  type KitRequest,
  openBody,
  rebuildResponse,
  release,
} from '@kit/core'
import { withHeader } from './credential'
import { destinationOf } from './scope'

const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE']
const KEY_HEADER = 'idempotency-key'
const READ_AHEAD_BYTES = 64 * 1024

export function withToken(request: KitRequest, token: string | undefined): KitRequest {
  return token ? withHeader(request, 'authorization', `Bearer ${token}`) : request
}

/** Sends `request` with `token` and, after a 401, once more with the token that `renew` gives. */
export async function sendWithReplay(
  request: KitRequest,
  next: Handler,
  token: string | undefined,
  renew: () => Promise<string | undefined>,
): Promise<Response> {
  const isIdempotent = IDEMPOTENT_METHODS.includes(request.method)
  let key: string | undefined
  const first = isIdempotent
    ? request
    : onResend(request, ({ headers }) => {
        key = headers[KEY_HEADER]
      })
  const response = await next(withToken(first, token))
  if (response.status !== 401) return response
  const { redirected, url } = response
  // Another origin never saw the token, so its 401 says nothing about it.
  if (redirected && !isSameOrigin(request.url, url)) return response

  // A write that was redirected may have been carried out before the 401.
  const mayRepeat = isReplayable(request.body) && (!redirected || isIdempotent)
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
  // An attempt before the 401 may have been carried out, under a key that `retry` made for it.
  return next(withToken(key ? withKey(request, key) : request, renewed))
}

function withKey(request: KitRequest, key: string): KitRequest {
  return { ...request, headers: { ...request.headers, [KEY_HEADER]: key } }
}

/** A copy of `request` that shows `listener` whatever a plugin further in sends a second time. */
function onResend(request: KitRequest, listener: (sent: KitRequest) => void): KitRequest {
  const { hooks } = request
  return {
    ...request,
    hooks: {
      ...hooks,
      onRetry(sent, event) {
        listener(sent)
        return hooks.onRetry?.(sent, event)
      },
      onHedge(sent, event) {
        listener(sent)
        return hooks.onHedge?.(sent, event)
      },
    },
  }
}

/** Only the fetch handler knows the origin of a relative URL, so that has the benefit of the doubt. */
function isSameOrigin(asked: string, answered: string): boolean {
  const origin = destinationOf(asked)
  return origin === destinationOf(answered) || origin === destinationOf('/')
}

/**
 * An unread 401 holds a connection, and perhaps the very slot in a queue that the refresh needs.
 * It cannot be dropped yet, since it is the answer if no token comes.
 */
function readAhead(response: Response): Response {
  if (!response.body) return response
  const reader = openBody(response)
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const chunk = await reader.read()
        if (chunk) controller.enqueue(chunk)
        else controller.close()
      },
      cancel: reader.cancel,
    },
    { highWaterMark: READ_AHEAD_BYTES, size: (chunk) => chunk.length },
  )
  return rebuildResponse(response, body)
}
