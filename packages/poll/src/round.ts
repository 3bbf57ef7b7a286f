import {
  type Handler,
  KitError,
  type KitRequest,
  readBody,
  rebuildResponse,
  release,
  watch,
} from '@kit/core'
import { headOf } from '@kit/core/plugin'
import { preview } from './preview'

/** One round's outcome, held until it is either kept or dropped. */
export interface Round {
  /** What `until` and `onPoll` are shown. */
  seen: { response: Response | undefined; error: KitError | undefined }
  /** Makes this the call's outcome: an unread response, or a rejection. */
  keep(): Promise<Response>
  /** Frees the connection, even in the middle of a read. */
  drop(): void
}

/** Sends one round. An abort, or an error that another round would not mend, is thrown. */
export async function sendRound(
  request: KitRequest,
  next: Handler,
  maxBytes: number,
): Promise<Round> {
  let abortRead: ((reason: unknown) => void) | undefined
  let response: Response
  try {
    // This gives every round a signal, which also keeps Next from memoising it.
    response = await watch(request, next, (abort) => {
      abortRead = abort
      return () => {
        abortRead = undefined
      }
    })
  } catch (error) {
    if (request.signal?.aborted || !(error instanceof KitError && error.transient)) throw error
    return { seen: { response: undefined, error }, keep: () => Promise.reject(error), drop() {} }
  }

  let bytes: Promise<BodyInit> | undefined
  let isOver = false
  const tooLate = (): Error => new TypeError('The body of a poll round must be read before it ends')
  function load(): Promise<BodyInit> {
    // A late read would take the body from the caller, or find it released.
    if (isOver) return bytes ?? Promise.reject(tooLate())
    bytes ??= readBody(request, response, maxBytes)
    return bytes
  }

  // The head alone, since the timeouts that a whole response passes on already apply in `load`.
  // It keeps the response's own headers, since those of a mock cannot always be listed.
  const head = { ...headOf(response), headers: response.headers }
  // An opaque response has no body to protect, and where the class is missing it is a test's mock.
  const canRebuild = head.status >= 200 && !!globalThis.Response
  return {
    seen: { response: canRebuild ? preview(head, load) : response, error: undefined },
    async keep() {
      isOver = true
      return bytes ? rebuildResponse(response, await bytes) : response
    },
    drop() {
      isOver = true
      if (bytes) abortRead?.(tooLate())
      else release(response)
    },
  }
}
