import { checkCount, checkRange, type KitRequest, type Plugin } from '@kit/core'
import { frameworkRules, isQuotaRefusal, quotaDelay } from '@kit/core/plugin'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import { createLimiter, type LimitMonitor } from './limiter'
import type { LimitCallOptions, QueueOptions } from './options'
import { sharedBuckets } from './shared-bucket'
import type { Pace, RateLimitStore } from './store'
import { TokenBucket } from './token-bucket'

/** The options of `rateLimit`. */
export interface RateLimitOptions extends QueueOptions {
  /** The requests of one key that may start in any `interval`. */
  limit: number
  /** In milliseconds. Default: `1000`. */
  interval?: number | undefined
  /**
   * The requests that may start at once after a quiet spell, for an upstream with a token bucket.
   * An `interval` can then hold up to `limit + burst - 1`. Default: requests are spread out, and no
   * `interval` holds more than `limit`.
   */
  burst?: number | undefined
  /** Shares the limit with other processes. Default: it holds for this process alone. */
  store?: RateLimitStore | undefined
}

/**
 * Starts at most `limit` requests to each origin in any `interval`, and queues the rest. When a
 * response says that a quota is spent, calls with the same credentials wait for its reset.
 *
 * @example
 * const client = createClient({ plugins: [rateLimit({ limit: 600, interval: 60_000 })] })
 * await client('/export', { rateLimit: { priority: -1 } })
 */
export function rateLimit(
  options: RateLimitOptions,
): Plugin<
  { rateLimit?: LimitCallOptions | false | undefined },
  { readonly rateLimit: LimitMonitor }
> {
  const pace = paceOf({ ...options })
  const { store, maxQueue } = options
  if (store !== undefined) {
    if (typeof store?.take !== 'function' || typeof store.pause !== 'function')
      throw new TypeError('rateLimit.store must have take and pause methods')
    if (maxQueue === 0)
      throw new RangeError('rateLimit.maxQueue cannot be 0 with a store: calls queue to ask it')
  }
  const shared = store && sharedBuckets(store, pace)
  const { wrap, monitor } = createLimiter('rateLimit', options, {
    makeAllowance: shared ?? (() => new TokenBucket(pace)),
    // A tenant holds credentials, and a store may keep its keys as they are.
    makeSharedAllowance:
      shared && ((tenant, gate) => shared(`tenant ${bytesToHex(sha256(tenant))}`, gate)),
    pauseAfter,
  })
  return { name: 'rateLimit', order: 1110, wrap, members: { rateLimit: monitor } }
}

function pauseAfter(response: Response, request: KitRequest): number {
  const delay = quotaDelay(response)
  if (!delay || isQuotaRefusal(response)) return delay
  // A framework's cache repeats the headers of an old success, with nothing to show their age.
  return frameworkRules(request).isCached ? 0 : delay
}

function paceOf({ limit, interval = 1000, burst }: RateLimitOptions): Pace {
  checkCount('rateLimit.limit', limit, 1)
  checkRange('rateLimit.interval', interval, 1, Number.MAX_SAFE_INTEGER)
  if (burst !== undefined) {
    checkCount('rateLimit.burst', burst, 1)
    return { spacing: interval / limit, burst }
  }
  // Timers are too coarse to send one by one at a high rate. So a hundredth of the limit may go at
  // once, and the rest is spaced to leave room for that in every window.
  const slack = Math.ceil(limit / 100)
  return { spacing: interval / (limit - slack + 1), burst: slack }
}
