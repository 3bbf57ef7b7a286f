import { isQuotaRefusal } from '@kit/core/plugin'

/** Whether `retryOn` lists a response's status. A 403 that a quota caused also counts as a 429. */
export function isRetryable(response: Response, retryOn: readonly number[]): boolean {
  return retryOn.includes(response.status) || (isQuotaRefusal(response) && retryOn.includes(429))
}
