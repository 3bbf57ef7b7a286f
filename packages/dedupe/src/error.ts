import { KitError, type KitRequest } from '@kit/core'

/** A caller lost its place in a shared body, and a request of its own could not supply the rest. */
export class SharedBodyError extends KitError {
  static override readonly kitName: string = 'SharedBodyError'

  constructor(request: KitRequest, why: string) {
    super(`Shared body fell over maxBytes behind or lost its source, and ${why}`, request)
  }
}

/** `latest` cancelled this call because a newer one took its place. */
export class SupersededError extends KitError {
  static override readonly kitName: string = 'SupersededError'
  override readonly cancelled = true

  constructor(request: KitRequest) {
    super('Superseded by a newer call', request)
  }
}
