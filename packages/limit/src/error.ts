import { KitError, type KitRequest } from '@kit/core'

/**
 * `concurrency` or `rateLimit` had no room for the call, which was not sent. It is not transient:
 * `retry` leaves it alone and it opens no circuit.
 */
export class QueueFullError extends KitError {
  static override readonly kitName: string = 'QueueFullError'
  /** The queue's key. It is never printed, since it may identify a user. */
  declare readonly key: string

  constructor(problem: string, request: KitRequest, key: string) {
    super(problem, request, { key })
  }
}
