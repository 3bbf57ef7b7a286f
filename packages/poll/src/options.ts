import { type AttemptEvent, checkCount, checkRange, type KitError, withDefaults } from '@kit/core'

/** A round that is over. It has a `response`, or an `error` if the upstream failed to answer. */
export interface PollRound extends AttemptEvent {
  error?: KitError | undefined
}

/** What can be set for the plugin and for one call. */
export interface PollOptions {
  /**
   * Return `true` to make this round the call's outcome. It may read the body, and the caller
   * still can. Default: none, and a call without one is not polled.
   */
  until?: ((round: PollRound) => boolean | undefined | Promise<boolean | undefined>) | undefined
  /** Milliseconds from the end of a round to the next. The server can ask for more. Default: `1000`. */
  interval?: number | ((round: PollRound) => number) | undefined
  /** The most rounds, or `Infinity`. Running out is a `PollLimitError`. Default: `100`. */
  maxAttempts?: number | undefined
  /**
   * The longest `Retry-After` or quota reset to wait out. A longer one is a `PollLimitError`.
   * Default: `300000`.
   */
  maxRetryAfter?: number | undefined
  /** The largest body that `until` and `onPoll` may read, once decoded. Default: 10 MiB. */
  maxBytes?: number | undefined
}

export type Policy = Pick<PollOptions, 'until'> & {
  [Key in Exclude<keyof PollOptions, 'until'>]-?: NonNullable<PollOptions[Key]>
}

export const DEFAULT_POLICY: Policy = {
  interval: 1000,
  maxAttempts: 100,
  maxRetryAfter: 300_000,
  maxBytes: 10_485_760,
}

/** Lays `options` over `base` and checks the result. */
export function resolvePolicy(base: Policy, options: PollOptions): Policy {
  if (typeof options !== 'object') {
    throw new TypeError('poll takes an object, such as { until, interval }')
  }
  const policy = withDefaults(base, options)
  if (policy.until !== undefined && typeof policy.until !== 'function') {
    throw new TypeError('poll.until must be a function')
  }
  if (typeof policy.interval !== 'function') checkRange('poll.interval', policy.interval)
  if (policy.maxAttempts !== Infinity) checkCount('poll.maxAttempts', policy.maxAttempts, 1)
  checkRange('poll.maxRetryAfter', policy.maxRetryAfter)
  checkCount('poll.maxBytes', policy.maxBytes)
  return policy
}
