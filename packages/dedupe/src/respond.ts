import {
  type Handler,
  type KitRequest,
  type ResponseHead,
  rebuildResponse,
  watchBody,
  whenAborted,
} from '@kit/core'
import { streamFrom } from '@kit/core/plugin'
import { catchUp } from './catch-up'
import type { Cursor } from './shared-body'

/** One caller's part in a response. It is data, so any call's context may use it. */
export interface Share {
  head: ResponseHead & { headers: [string, string][] }
  /** The body, if it streams. */
  cursor?: Cursor
  /** The body, on a runtime without streams. */
  blob?: Blob | null | undefined
  /** The whole response, if a test made it by hand. */
  mock?: Response | undefined
}

/** Makes the caller's signal end a read of the body, and then call `abort`. */
export function followSignal(
  { signal }: KitRequest,
  response: Response,
  abort: (reason: unknown) => void,
  onWait?: (wait: string) => void,
): Response {
  return watchBody(response, (fail, wait) => {
    onWait?.(wait)
    return whenAborted(signal, (reason) => {
      fail(reason)
      abort(reason)
    })
  })
}

/** Makes a caller's own `Response` out of its share. */
export function respond(
  request: KitRequest,
  next: Handler,
  { head, cursor, blob = null, mock }: Share,
  maxBytes: number,
): Response {
  if (mock) return copyOf(mock)
  if (!cursor) return rebuildResponse(head, blob)

  // A caller that aborts without ever reading must not keep the request open for nobody. The promise
  // unsubscribes in this caller's context, and not in the owner's.
  new Promise<void>(cursor.onDetach).then(whenAborted(request.signal, cursor.leave))

  let isWhole = false
  const controller = new AbortController()
  const body = catchUp({ ...request, signal: controller.signal }, next, head, cursor, maxBytes)
  function cancel(reason: unknown): void {
    controller.abort(reason)
    body.leave()
  }
  async function read(): Promise<Uint8Array | undefined> {
    const chunk = await body.read(isWhole)
    // A copy, since the caller may change or transfer it.
    return chunk && new Uint8Array(chunk)
  }
  return followSignal(
    request,
    rebuildResponse(head, streamFrom({ read, cancel })),
    cancel,
    (wait) => {
      isWhole ||= wait === 'body'
    },
  )
}

/** Plugins further out watch a response in place, so on one object an abort would end every read. */
function copyOf(mock: Response): Response {
  const fields = Object.fromEntries(Object.entries(mock))
  return Object.setPrototypeOf(fields, Object.getPrototypeOf(mock))
}
