import {
  type AttemptEvent,
  checkCount,
  checkList,
  checkRange,
  type KitError,
  type KitRequest,
  withDefaults,
} from '@kit/core'
import { IDEMPOTENT_METHODS } from '@kit/core/plugin'

/** The attempt that has just ended. */
export interface RetryContext extends AttemptEvent {
  request: KitRequest
  error?: KitError | undefined
}

/** What can be set for the plugin and for one call. */
export interface RetryOptions {
  /** Attempts after the first. Default: `3`. */
  retries?: number | undefined
  /**
   * Milliseconds before the first retry. Default: `200`. A function gives each wait itself, with
   * no `backoff` or `jitter`. `Retry-After` wins over both.
   */
  delay?: number | ((context: RetryContext) => number) | undefined
  /** What each further wait is multiplied by. Default: `2`. */
  backoff?: number | undefined
  /** The longest wait. A `Retry-After` beyond it ends the retries. Default: `30000`. */
  maxDelay?: number | undefined
  /** The share of a wait that may be cut at random, from 0 (`false`) to 1 (`true`). Default: `0.5`. */
  jitter?: number | boolean | undefined
  /** The statuses to retry. Default: `[408, 425, 429, 500, 502, 503, 504]`. */
  retryOn?: readonly number[] | undefined
  /**
   * The methods that are safe to repeat. Others are retried only with an `Idempotency-Key` header
   * or on a 429. Default: `['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'QUERY']`.
   */
  methods?: readonly string[] | undefined
  /**
   * Decides in place of `retryOn`, for successes too; `undefined` leaves it to the default. It is
   * asked only about requests that are safe to repeat. It may read the body, and the caller still
   * gets all of it.
   */
  shouldRetry?:
    | ((context: RetryContext) => boolean | undefined | Promise<boolean | undefined>)
    | undefined
  /** Give calls outside `methods` an `Idempotency-Key`, the same on each attempt. Default: `false`. */
  idempotencyKey?: boolean | undefined
}

type Defaulted = Exclude<keyof RetryOptions, 'shouldRetry' | 'idempotencyKey'>
export type Policy = RetryOptions & { [Key in Defaulted]: NonNullable<RetryOptions[Key]> }

export const DEFAULT_POLICY: Policy = {
  retries: 3,
  delay: 200,
  backoff: 2,
  maxDelay: 30_000,
  jitter: 0.5,
  retryOn: [408, 425, 429, 500, 502, 503, 504],
  methods: IDEMPOTENT_METHODS,
}

/** Lays `options` over `base` and checks the result. A number stands for `retries`. */
export function resolvePolicy(base: Policy, options: RetryOptions | number): Policy {
  const policy = withDefaults(base, typeof options === 'number' ? { retries: options } : options)
  checkCount('retry.retries', policy.retries)
  if (typeof policy.delay !== 'function') checkRange('retry.delay', policy.delay)
  checkRange('retry.backoff', policy.backoff, 1)
  checkRange('retry.maxDelay', policy.maxDelay)
  checkRange('retry.jitter', Number(policy.jitter), 0, 1)
  checkList('retry.retryOn', policy.retryOn, 'number')
  checkList('retry.methods', policy.methods, 'string')
  policy.methods = policy.methods.map((method) => method.toUpperCase())
  return policy
}
