import type { Place } from './queue'

/**
 * One call at a gate, waiting or in flight.
 *
 * On Cloudflare Workers a call belongs to an incoming request. No other request may do I/O for it
 * or touch its timers, and its code stops for good, skipping `finally`, when that request ends. So
 * others only ever `ring` a ticket. The answer comes in the call's own context, because that is
 * where the promise was made, and a call that has vanished gives none.
 */
export class Ticket {
  /** Set while the call is in the queue. */
  place: Place<Ticket> | undefined
  /** Runs soon after a ring. */
  onRing: (() => void) | undefined
  /** Set by a roll call, and cleared by the answer to a ring. */
  isMissing = false
  private wake: (() => void) | undefined

  constructor() {
    this.listen()
  }

  ring(): void {
    this.wake?.()
    // V8 takes a slow path to resolve a promise twice.
    this.wake = undefined
  }

  private listen(): void {
    new Promise<void>((resolve) => {
      this.wake = resolve
    }).then(() => {
      this.isMissing = false
      this.listen()
      this.onRing?.()
    })
  }
}
