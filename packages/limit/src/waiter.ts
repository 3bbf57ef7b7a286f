import { createOwner } from '@kit/core/plugin'
import type { Place } from './priority-queue'

/**
 * One call at a gate, queued or in flight. Other calls only ever `wake` it. The waiter then runs in
 * its own call's context, and one whose call the runtime has stopped does not run at all.
 */
export class Waiter {
  /** Set while the call is in the queue. */
  place: Place<Waiter> | undefined
  /** Runs soon after `wake`. */
  onWake: (() => void) | undefined
  /** Runs when the call is in the queue of a gate that is paused, perhaps more than once. */
  onPause: (() => void) | undefined
  /** Whether the call must leave the queue unserved, to wait somewhere else. */
  mustLeave: ((now: number) => boolean) | undefined
  /** Set by the gate's check for stopped calls, and cleared when the waiter runs. */
  isMissing = false
  private readonly owner = createOwner()

  wake(): void {
    this.owner.run(this.answer)
  }

  private readonly answer = (): void => {
    this.isMissing = false
    this.onWake?.()
  }
}
