import { ignore } from '../abort'
import type { Bytes } from '../body-buffer'
import { REFILL, type Refill, type Refilled } from '../platform/bodies'
import { unwrap } from '../platform/sveltekit'
import { rebuildResponse } from '../rebuild'
import { isFullyWatched, watchBody } from '../watch-body'

/**
 * Makes a response whose body has been read readable again, with `bytes` as its body. It stays the
 * handler's own object, which is cheaper than `rebuildResponse` and keeps all that the handler set.
 * A runtime would still find the body used, so this is only for a response that the kit will read.
 */
export function refill(response: Response, bytes: Bytes): Response {
  // SvelteKit's proxy has copied the body into the page, and must not do so twice.
  const target: Refilled = unwrap(response)
  // The methods of a watched response are the kit's own, and look for a refill first.
  if (!isFullyWatched(target) && !isFullyWatched(watchBody(target, () => ignore)))
    return rebuildResponse(target, bytes)
  target[REFILL] = new HeldBytes(target, bytes)
  return Object.defineProperty(target, 'bodyUsed', { get: getBodyUsed, configurable: true })
}

// One getter for all responses keeps them in one shape, which engines make fast.
function getBodyUsed(this: Required<Refilled>): boolean {
  return this[REFILL].isUsed
}

class HeldBytes implements Refill {
  private readonly response: Response
  private bytes: Bytes | undefined
  private copy: Response | undefined

  constructor(response: Response, bytes: Bytes) {
    this.response = response
    this.bytes = bytes
  }

  get isUsed(): boolean {
    return this.copy?.bodyUsed ?? !this.bytes
  }

  take(): Bytes | undefined {
    const { bytes } = this
    this.bytes = undefined
    return bytes
  }

  standIn(): Response | undefined {
    const bytes = this.take()
    if (bytes) this.copy = rebuildResponse(this.response, bytes)
    return this.copy
  }
}
