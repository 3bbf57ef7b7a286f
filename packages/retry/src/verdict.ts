import { abortable, KitError, type KitRequest } from '@kit/core'
import { isPermanent, isQuotaRefusal, previewOf } from '@kit/core/plugin'
import type { Policy, RetryContext } from './policy'

/** The most of a body that `shouldRetry` can read: 64 MiB. */
const MAX_PREVIEW_BYTES = 67_108_864

/** Whether the upstream failed to answer. A deadline aborts with such an error too, and ends the call. */
export function isTransient(request: KitRequest, error: unknown): error is KitError {
  return !request.signal?.aborted && error instanceof KitError && !!error.transient
}

/** Whether `retryOn` lists a response's status. A 403 that a quota caused also counts as a 429. */
export function isRetryable(response: Response, retryOn: readonly number[]): boolean {
  return retryOn.includes(response.status) || (isQuotaRefusal(response) && retryOn.includes(429))
}

/** The default answer to whether another attempt could go better. */
export function isWorthRepeating(
  { retryOn }: Policy,
  { request, response, error }: RetryContext,
  wasResent: boolean,
): boolean {
  if (!response) return !isPermanent(error)
  // The server is still at work on the request that first had this key.
  if (response.status === 409 && wasResent && request.headers['idempotency-key']) return true
  return isRetryable(response, retryOn)
}

/**
 * Asks `shouldRetry`, which may read the body. Gives the attempt with its body unread, or with an
 * error if the body broke, and whether to try again.
 */
export async function consult(
  shouldRetry: NonNullable<Policy['shouldRetry']>,
  context: RetryContext,
  byDefault: boolean,
): Promise<[context: RetryContext, isWanted: boolean]> {
  const { request, response } = context
  const preview = response && previewOf(request, response, MAX_PREVIEW_BYTES)
  let answer: boolean | undefined
  try {
    return await abortable(request.signal, async (): ReturnType<typeof consult> => {
      answer = await shouldRetry({ ...context, response: preview?.seen })
      return [{ ...context, response: await preview?.keep() }, answer ?? byDefault]
    })
  } catch (thrown) {
    const error = preview?.error
    preview?.drop()
    if (!isTransient(request, error)) throw thrown
    return [{ ...context, response: undefined, error }, answer ?? true]
  }
}
