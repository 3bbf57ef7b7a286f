import { BoundedMap } from '@kit/core/plugin'

/** One call's standing among those that may supersede it. */
export interface RankedCall {
  isSuperseded: boolean
  /** Each is called when the call is superseded. */
  listeners: Set<() => void>
  /**
   * Says who is asking, and so supersedes that visitor's earlier call. Only the first claim counts:
   * a later one may be for a redirect, which has lost its credentials.
   */
  claim(visitor: string): void
  /** The call is over. */
  leave(): void
}

const MAX_CALLS = 10_000
/** How many newer calls are remembered for one that is still waiting for its credentials. */
const MAX_OVERTAKERS = 1000

/** Returns the function that ranks a new call. Calls rank by when they began. */
export function createRanking(): (subject: string) => RankedCall {
  /** The newest call of each subject and visitor. */
  const newest = new BoundedMap<string, RankedCall>(MAX_CALLS)
  /** Calls yet to claim, oldest first, with the visitors whose newer calls have claimed meanwhile. */
  const undecided = new BoundedMap<RankedCall, { subject: string; overtakers: Set<string> }>(
    MAX_CALLS,
  )

  /** Tells the older calls of a claim. The newer call may be over before they know their visitor. */
  function overtake(call: RankedCall, subject: string, visitor: string): void {
    for (const [older, entry] of undecided) {
      if (older === call) break
      if (entry.subject === subject && entry.overtakers.size < MAX_OVERTAKERS)
        entry.overtakers.add(visitor)
    }
  }

  return function begin(subject) {
    let place = ''
    const call: RankedCall = {
      isSuperseded: false,
      listeners: new Set(),
      claim(visitor) {
        const entry = undecided.get(call)
        if (!entry) return
        if (entry.overtakers.has(visitor)) return supersede(call)
        overtake(call, subject, visitor)
        undecided.delete(call)
        place = JSON.stringify([subject, visitor])
        const older = newest.get(place)
        if (older) supersede(older)
        newest.set(place, call)
      },
      leave() {
        undecided.delete(call)
        if (newest.get(place) === call) newest.delete(place)
      },
    }
    undecided.set(call, { subject, overtakers: new Set() })
    return call
  }
}

function supersede(call: RankedCall): void {
  call.isSuperseded = true
  call.leave()
  for (const listener of call.listeners) listener()
}
