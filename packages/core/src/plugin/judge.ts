import { abortable } from '../abort'
import { KitError } from '../errors'
import { exposeSignal } from '../lazy-signal'
import type { KitRequest } from '../request'
import { previewOf } from './preview'

/** An attempt that is over. It has a `response`, or an `error` if the upstream failed to answer. */
interface EndedAttempt {
  request: KitRequest
  response?: Response | undefined
  error?: KitError | undefined
}

/** The most of a body that a user's function can read: 64 MiB. */
const MAX_PREVIEW_BYTES = 67_108_864

/** Whether the upstream failed to answer. A deadline aborts with such an error too, and ends the call. */
export function isTransient(request: KitRequest, error: unknown): error is KitError {
  return !request.signal?.aborted && error instanceof KitError && !!error.transient
}

/**
 * Asks a user's function, such as `shouldRetry`, about an attempt. The function may read the body.
 * Gives its answer, and the attempt with its body unread, or with an error if the body broke.
 */
export async function judgeAttempt<Attempt extends EndedAttempt>(
  attempt: Attempt,
  judge: (attempt: Attempt) => boolean | undefined | Promise<boolean | undefined>,
): Promise<[attempt: Attempt, answer: boolean | undefined]> {
  const { request, response } = attempt
  exposeSignal(request)
  const preview = response && previewOf(request, response, MAX_PREVIEW_BYTES)
  let answer: boolean | undefined
  try {
    const kept = await abortable(request.signal, async () => {
      answer = await judge({ ...attempt, response: preview?.seen })
      return preview?.keep()
    })
    return [{ ...attempt, response: kept }, answer]
  } catch (thrown) {
    const error = preview?.error
    preview?.drop()
    if (!isTransient(request, error)) throw thrown
    return [{ ...attempt, response: undefined, error }, answer]
  }
}
