import { KitError, type KitRequest } from '@kit/core'
import type { PollRound } from './options'

/**
 * Polling ended before `until` was satisfied. It has the last round's `response`, or that round's
 * error as its `cause`.
 */
export class PollLimitError extends KitError {
  static override readonly kitName: string = 'PollLimitError'
  /** The option whose limit was reached. */
  declare readonly kind: 'maxAttempts' | 'maxRetryAfter'
  /** How many rounds were made. */
  declare readonly attempts: number

  constructor(request: KitRequest, kind: PollLimitError['kind'], last: PollRound) {
    const { attempt, response, error } = last
    super(
      `Polling gave up at round ${attempt} (${kind})`,
      request,
      response ? { response } : { cause: error },
    )
    this.kind = kind
    this.attempts = attempt
  }
}
