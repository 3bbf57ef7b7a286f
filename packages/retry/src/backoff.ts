import { retryAfter } from '@kit/core'
import { quotaDelay } from '@kit/core/plugin'
import type { Policy, RetryContext } from './policy'

/** The most milliseconds that the jitter adds to the wait for a quota's reset. */
const RESET_SPREAD = 1000

/** The wait before the next attempt. Only a wait that the server asks for can exceed `maxDelay`. */
export function nextDelay(
  { delay, backoff, maxDelay, jitter }: Policy,
  context: RetryContext,
): number {
  const { response } = context
  const asked = response && retryAfter(response)
  // A function may read a vendor's reset itself, in a unit that cannot be guessed here.
  const reset = response && typeof delay !== 'function' ? quotaDelay(response) : 0
  const share = (): number => Number(jitter) * Math.random()
  if (reset > (asked ?? 0)) {
    // Every client is told of the same reset, and they must not all come back in that instant.
    return reset + share() * Math.max(Math.min(reset, RESET_SPREAD, maxDelay - reset), 0)
  }
  if (asked !== undefined) return asked
  if (typeof delay === 'function') return Math.min(delay(context), maxDelay)
  // Capped before the jitter, so that clients at the cap are still spread out.
  const wait = Math.min(delay * backoff ** (context.attempt - 1), maxDelay)
  return wait * (1 - share())
}
