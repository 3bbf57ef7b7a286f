import { checkCount, checkRange, type KitRequest, withDefaults } from '@kit/core'

/** What can be set for `resume` and for one call. */
export interface ResumeOptions {
  /** The requests in a row that may bring no new byte. Default: `4`. */
  retries?: number | undefined
  /** The most requests for one body, after its first. Default: `100`. */
  maxRequests?: number | undefined
  /**
   * Milliseconds before a request, less up to half at random. It doubles after each request that
   * brings no new byte, up to 30 seconds. Default: `200`.
   */
  delay?: number | undefined
}

/** The hook that `resume` raises. */
export interface ResumeHooks {
  /**
   * The body broke with `error` after `loaded` bytes, and the rest will be asked for in `delay`
   * milliseconds. It is not awaited, and what it throws is ignored.
   */
  onResume?: (
    request: KitRequest,
    event: { loaded: number; delay: number; error: unknown },
  ) => unknown
}

export type Limits = { [Key in keyof ResumeOptions]-?: number }

export const DEFAULT_LIMITS: Limits = { retries: 4, maxRequests: 100, delay: 200 }

/** Lays `options` over `base` and checks the result. */
export function resolveLimits(base: Limits, options: ResumeOptions): Limits {
  // Otherwise `resume(10)` would quietly allow the default.
  if (typeof options !== 'object')
    throw new TypeError('resume takes { retries, maxRequests, delay }')
  const limits = withDefaults<Limits>(base, options as Limits)
  checkCount('resume.retries', limits.retries)
  checkCount('resume.maxRequests', limits.maxRequests)
  checkRange('resume.delay', limits.delay)
  return limits
}
