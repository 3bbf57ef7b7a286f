import { KitError, type KitRequest } from '@kit/core'
import { codeOf } from '@kit/core/plugin'

/** A call was retried and its last attempt threw. That attempt's error is the `cause`. */
export class RetryLimitError extends KitError {
  static override readonly kitName: string = 'RetryLimitError'
  override readonly transient = true
  /** How many attempts were made, the first included. */
  declare readonly attempts: number

  constructor(request: KitRequest, attempts: number, cause: KitError) {
    const code = codeOf(cause)
    super(`${cause.name} after ${attempts} attempts${code ? ` (${code})` : ''}`, request, { cause })
    this.attempts = attempts
  }
}
