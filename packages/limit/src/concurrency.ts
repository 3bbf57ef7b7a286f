import { checkCount, type Plugin } from '@kit/core'
import { isQuotaRefusal, quotaDelay } from '@kit/core/plugin'
import type { Allowance } from './gate'
import { createLimiter, type LimitMonitor } from './limiter'
import type { LimitCallOptions, QueueOptions } from './options'

/** The options of `concurrency`. */
export interface ConcurrencyOptions extends QueueOptions {
  /** The requests of one key that may be waiting for their headers at once. Default: `10`. */
  max?: number | undefined
}

/**
 * Keeps at most `max` requests in flight to each origin, and queues the rest. A slot is freed when
 * the headers arrive, so a response that is never read holds nothing up.
 *
 * @example
 * const client = createClient({ plugins: [concurrency({ max: 4 })] })
 * await client('/checkout', { concurrency: { priority: 1 } })
 */
export function concurrency(
  options: ConcurrencyOptions = {},
): Plugin<
  { concurrency?: LimitCallOptions | false | undefined },
  { readonly concurrency: LimitMonitor }
> {
  // Otherwise `concurrency(4)` would quietly allow the default.
  if (typeof options !== 'object') throw new TypeError('concurrency takes { max }')
  const { max = 10 } = options
  checkCount('concurrency.max', max, 1)
  const slots: Allowance = {
    take: (_now, inFlight) => (inFlight < max ? 0 : Number.POSITIVE_INFINITY),
  }
  const { wrap, monitor } = createLimiter('concurrency', options, {
    makeAllowance: () => slots,
    pauseAfter: (response) => (isQuotaRefusal(response) ? quotaDelay(response) : 0),
    holdsSlot: true,
  })
  return { name: 'concurrency', order: 1100, wrap, members: { concurrency: monitor } }
}
