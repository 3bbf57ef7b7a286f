import {
  type Handler,
  type KitRequest,
  rebuildResponse,
  watch,
  watchBody,
  whenAborted,
} from '@kit/core'
import type { Share } from './answer'
import { resume } from './resume'

function ignore(): void {}

/** Gives a lone caller the handler's own response, with its signal in charge of the request again. */
export function handOver(
  { signal }: KitRequest,
  response: Response,
  abort: (reason: unknown) => void,
): Response {
  if (!signal) return response
  return watchBody(response, (fail) =>
    whenAborted(signal, (reason) => {
      fail(reason)
      abort(reason)
    }),
  )
}

/** Makes a caller's own `Response` out of its share. */
export async function respond(
  request: KitRequest,
  next: Handler,
  { head, cursor, blob }: Share,
  maxBytes: number,
): Promise<Response> {
  if (!cursor) return rebuildResponse(head, blob ?? null)

  // A caller that aborts without ever reading must not keep the request open for nobody.
  const stop = whenAborted(request.signal, cursor.leave)
  // Through a promise, so that the signal is touched in this caller's context and not the host's.
  if (request.signal) new Promise<void>(cursor.onDetach).then(stop)

  let isWhole = false
  const copy: Handler = async (linked) => {
    const own = new AbortController()
    const resumable = resume({ ...linked, signal: own.signal }, next, head, cursor, maxBytes)
    const cancel = (reason: unknown): void => {
      own.abort(reason)
      resumable.leave()
    }
    whenAborted(linked.signal, cancel)
    return rebuildResponse(
      head,
      toStream(() => resumable.read(isWhole), cancel),
    )
  }
  try {
    return await watch(request, copy, (_abort, wait) => {
      isWhole ||= wait === 'body'
      return ignore
    })
  } catch (error) {
    cursor.leave()
    throw error
  }
}

function toStream(
  read: () => Promise<Uint8Array | undefined>,
  cancel: (reason: unknown) => void,
): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(output) {
        const chunk = await read()
        // A copy, since the caller may change or transfer it.
        if (chunk) output.enqueue(new Uint8Array(chunk))
        else output.close()
      },
      cancel,
    },
    { highWaterMark: 0 },
  )
}
