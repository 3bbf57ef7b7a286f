import { KitError, type KitRequest } from '@kit/core'

/** A time limit ran out. */
export class TimeoutError extends KitError {
  static override readonly kitName: string = 'TimeoutError'
  override readonly transient = true
  /** Which limit: one `attempt`'s, the whole call's `deadline`, or a stream's `idle` time. */
  declare readonly kind: 'attempt' | 'deadline' | 'idle'
  /** The limit, in milliseconds. */
  declare readonly ms: number

  constructor(request: KitRequest, kind: TimeoutError['kind'], ms: number) {
    super(`Timed out (${kind}, ${ms} ms)`, request)
    this.kind = kind
    this.ms = ms
  }
}
