/** One call's standing among those that may supersede it. */
export interface Turn {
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

/** Returns the function that gives a call its turn. Calls rank by when they began. */
export function createTurns(): (subject: string) => Turn {
  const holders = new Map<string, Turn>()
  /** Calls yet to claim, oldest first, with the visitors whose newer calls have claimed meanwhile. */
  const undecided = new Map<Turn, { subject: string; overtakers: Set<string> }>()

  /** The newer call may be over by the time an older one learns that they have the same visitor. */
  function overtake(turn: Turn, subject: string, visitor: string): void {
    for (const [older, entry] of undecided) {
      if (older === turn) break
      if (entry.subject === subject && entry.overtakers.size < MAX_OVERTAKERS)
        entry.overtakers.add(visitor)
    }
  }

  return function begin(subject) {
    let place = ''
    const turn: Turn = {
      isSuperseded: false,
      listeners: new Set(),
      claim(visitor) {
        const entry = undecided.get(turn)
        if (!entry) return
        if (entry.overtakers.has(visitor)) return supersede(turn)
        overtake(turn, subject, visitor)
        undecided.delete(turn)
        place = JSON.stringify([subject, visitor])
        const older = holders.get(place)
        if (older) supersede(older)
        holders.set(place, turn)
        if (holders.size > MAX_CALLS) holders.values().next().value?.leave()
      },
      leave() {
        undecided.delete(turn)
        if (holders.get(place) === turn) holders.delete(place)
      },
    }
    undecided.set(turn, { subject, overtakers: new Set() })
    if (undecided.size > MAX_CALLS) undecided.keys().next().value?.leave()
    return turn
  }
}

function supersede(turn: Turn): void {
  turn.isSuperseded = true
  turn.leave()
  for (const listener of turn.listeners) listener()
}
