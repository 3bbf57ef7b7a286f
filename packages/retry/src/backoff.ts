import { retryAfter } from '@kit/core'
import type { Policy, RetryContext } from './policy'

/** The wait before the next attempt. Only a server's `Retry-After` can exceed `maxDelay`. */
export function nextDelay(
  { delay, backoff, maxDelay, jitter }: Policy,
  context: RetryContext,
): number {
  const asked = context.response && retryAfter(context.response)
  if (asked !== undefined) return asked
  if (typeof delay === 'function') return Math.min(delay(context), maxDelay)
  // Capped before the jitter, so that clients at the cap are still spread out.
  const wait = Math.min(delay * backoff ** (context.attempt - 1), maxDelay)
  return wait * (1 - Number(jitter) * Math.random())
}
