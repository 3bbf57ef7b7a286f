import type { Gate } from './gate'

export const MAX_KEYS = 100_000
/** The gates looked at for each call. A call adds at most one, so idle ones cannot pile up. */
const SWEEP = 3

/** The gates in use, by key. Calls do the tidying, so it needs no timer. */
export class GateTable {
  readonly gates: Map<string, Gate> = new Map<string, Gate>()
  private cursor = this.gates.keys()
  private readonly makeGate: (key: string, now: number) => Gate

  constructor(makeGate: (key: string, now: number) => Gate) {
    this.makeGate = makeGate
  }

  /** The gate of `key`, or `undefined` if there is no room: to evict one would lift its limit. */
  open(key: string, now: number): Gate | undefined {
    this.sweep(key, now)
    let gate = this.gates.get(key)
    if (!gate && this.gates.size < MAX_KEYS) {
      gate = this.makeGate(key, now)
      this.gates.set(key, gate)
    }
    return gate
  }

  /** The gate of `key`, if it is in use. */
  find(key: string, now: number): Gate | undefined {
    this.sweep(key, now)
    this.dropIfIdle(key, now)
    return this.gates.get(key)
  }

  dropIfIdle(key: string, now: number): void {
    if (this.gates.get(key)?.isIdle(now)) this.gates.delete(key)
  }

  private sweep(wanted: string, now: number): void {
    for (let step = 0; step < SWEEP; step++) {
      const key = this.cursor.next().value
      if (key === undefined) {
        this.cursor = this.gates.keys()
        return
      }
      if (key !== wanted) this.dropIfIdle(key, now)
    }
  }
}
