import { type Circuit, stateOf } from './machine'

/** The circuits that have something to remember, the least recently changed first. */
export type CircuitTable = Map<string, Circuit>

export const MAX_CIRCUITS = 10_000

/** Open circuits make room last, so a flood of new keys does not let traffic into an outage. */
export function save(table: CircuitTable, key: string, circuit: Circuit, now: number): void {
  table.delete(key)
  if (!circuit) return
  if (table.size >= MAX_CIRCUITS)
    for (const [other, state] of table)
      if (stateOf(state, now) !== 'open' && table.delete(other)) break
  table.set(key, circuit)
}
