import { isPermanent, isQuotaRefusal } from '@kit/core/plugin'
import type { Policy, RetryContext } from './policy'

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
