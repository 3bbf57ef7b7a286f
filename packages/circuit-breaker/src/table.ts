import { type Circuit, stateOf } from './machine'

/** The circuits that have something to remember, the least recently changed first. */
export type Table = Map<string, Circuit>

export const MAX_CIRCUITS = 10_000

/** Stores `circuit`, making room for it if the table is full. */
export function save(table: Table, key: string, circuit: Circuit, now: number): void {
  table.delete(key)
  if (!circuit) return
  if (table.size >= MAX_CIRCUITS) table.delete(leastNeeded(table, now))
  table.set(key, circuit)
}

/** Open circuits go last, so that a flood of new keys does not let traffic back into an outage. */
function leastNeeded(table: Table, now: number): string {
  for (const [key, circuit] of table) if (stateOf(circuit, now) !== 'open') return key
  return table.keys().next().value as string
}
