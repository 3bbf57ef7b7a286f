import { KitError, type KitRequest } from '@kit/core'

/** The request was not sent, because its circuit is open. `retry` does not repeat it. */
export class CircuitOpenError extends KitError {
  static override readonly kitName: string = 'CircuitOpenError'
  override readonly outage = true
  /** The circuit's key. It is never printed, since a key of your own may hold a secret. */
  declare readonly key: string
  /** How long to wait before trying again, in milliseconds. */
  declare readonly retryAfter: number
  /** When to try again, in milliseconds since the epoch. */
  declare readonly retryAt: number

  constructor(request: KitRequest, key: string, retryAfter: number) {
    super(`Circuit open, try again in ${retryAfter} ms`, request, { key })
    this.retryAfter = retryAfter
    this.retryAt = Date.now() + retryAfter
  }
}
