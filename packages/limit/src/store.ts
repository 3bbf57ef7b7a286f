/** How fast permits are given out. `rateLimit` works it out from its options. */
export interface Pace {
  /** The milliseconds that earn one permit. Above 0, and often not a whole number. */
  spacing: number
  /** How many permits an idle key saves up. A whole number, at least 1. */
  burst: number
}

/**
 * Shares one rate limit between processes, by the generic cell rate algorithm.
 *
 * The whole state of a key is one number, `fullAt`: the time at which all of its permits will have
 * been earned back. A key that is absent has `fullAt = now`, so a key may expire at its `fullAt`.
 * `now` is the store's own clock, in milliseconds with their fraction. Only durations cross this
 * interface, so the clocks of the processes need not agree.
 *
 * Each method is one atomic step. `key` is an origin, a digest that stands for one set of
 * credentials at an origin, or whatever the `key` option returned. When a method throws, rejects or
 * is slow, the plugin goes on with its local state and tries the store again later, so a store needs
 * no timeout or fallback of its own.
 */
export interface RateLimitStore {
  /**
   * Takes a permit and returns 0, or changes nothing and returns the milliseconds, above 0, until
   * there is one. It never reserves a future permit: the plugin waits and asks again.
   *
   * ```text
   * wait = fullAt - (burst - 1) * spacing - now
   * if (wait > 0) return wait          // rounding up is fine; rounding down to 0 is not
   * fullAt = max(fullAt, now) + spacing
   * return 0
   * ```
   */
  take(key: string, pace: Pace): number | Promise<number>

  /**
   * Shares a server's pause: no permit is given for `duration` milliseconds, which is above 0,
   * and they then resume one at a time. It never shortens a wait. The result is ignored.
   *
   * ```text
   * fullAt = max(fullAt, now + duration + (burst - 1) * spacing)
   * ```
   */
  pause(key: string, duration: number, pace: Pace): unknown
}
