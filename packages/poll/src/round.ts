import {
  BodyLimitError,
  type Handler,
  type KitError,
  type KitRequest,
  rebuildResponse,
  watch,
} from '@kit/core'
import { headOf, isTransient, previewOf } from '@kit/core/plugin'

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
  let response: Response
  try {
    // This gives every round a signal, which also keeps Next from memoising it.
    response = await watch(request, next, () => () => {})
  } catch (error) {
    if (!isTransient(request, error)) throw error
    return { seen: { response: undefined, error }, keep: () => Promise.reject(error), drop() {} }
  }

  // A rebuilt head, since SvelteKit makes the response's own `headers.get` throw. It is given the
  // response's headers, since those of a mock cannot always be listed.
  const head = { ...headOf(response), headers: response.headers }
  const face = head.status >= 200 && globalThis.Response ? rebuildResponse(head, null) : response
  const preview = previewOf(request, response, maxBytes, face)
  return {
    seen: { response: preview.seen, error: undefined },
    async keep() {
      if (!(preview.error instanceof BodyLimitError)) return preview.keep()
      // `until` has accepted a round that it could not read.
      preview.drop()
      throw preview.error
    },
    drop: preview.drop,
  }
}
