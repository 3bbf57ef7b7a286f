import type { Allowance } from './gate'
import type { Pace } from './store'

/**
 * A token bucket: the rule of `RateLimitStore`, kept in this process. It counts permits and not
 * time, so that rounding never takes one from a burst.
 */
export class TokenBucket implements Allowance {
  private readonly pace: Pace
  private permits: number
  /** The time at which the bucket held `permits`. A pause puts it in the future. */
  private countedAt = Number.NEGATIVE_INFINITY

  constructor(pace: Pace) {
    this.pace = pace
    this.permits = pace.burst
  }

  /** The milliseconds until there is a permit. */
  delay(now: number): number {
    return Math.max(1 - this.permitsAt(now), 0) * this.pace.spacing
  }

  take(now: number): number {
    const delay = this.delay(now)
    if (delay) return delay
    this.permits = this.permitsAt(now) - 1
    this.countedAt = now
    return 0
  }

  /** Leaves one permit for the end of the pause, so the upstream is not met with a burst. */
  pause(now: number, duration: number): void {
    if (this.delay(now + duration)) return
    this.permits = 1
    this.countedAt = now + duration
  }

  isSpent(now: number): boolean {
    return this.permitsAt(now) < this.pace.burst
  }

  private permitsAt(time: number): number {
    return Math.min(this.permits + (time - this.countedAt) / this.pace.spacing, this.pace.burst)
  }
}
