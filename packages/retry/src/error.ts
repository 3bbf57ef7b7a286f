import { KitError, type KitRequest } from '@kit/core'

/** A call was retried and its last attempt threw. That attempt's error is the `cause`. */
export class RetryLimitError extends KitError {
  static override readonly kitName: string = 'RetryLimitError'
  override readonly transient = true
  /** How many attempts were made, the first included. */
  declare readonly attempts: number

  constructor(request: KitRequest, attempts: number, cause: KitError) {
    super(`${cause.name} after ${attempts} attempts`, request, { cause })
    this.attempts = attempts
  }
}
