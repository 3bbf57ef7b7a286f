import { type CircuitState, FORMAT, type Policy, stateOf, waitFor } from './machine'
import type { CircuitStore } from './store'
import type { CircuitTable } from './table'

/** A circuit that is not closed. */
export interface TrippedCircuit {
  key: string
  state: Exclude<CircuitState, 'closed'>
  /** When a call may next be sent, in milliseconds since the epoch. */
  retryAt: number
}

/**
 * `client.circuit`. Unless the `key` option is set, any URL stands for the key of its origin.
 * With a `store`, it reports each circuit as this process's latest call found it.
 */
export interface CircuitControl {
  /** The state of one circuit. One that has never been used is `closed`. */
  state(key: string | URL): CircuitState
  /** Every circuit that is open or half-open, as a health check would report them. */
  tripped(): TrippedCircuit[]
  /**
   * Closes one circuit and forgets its failures, raising no hook. Default: every circuit.
   * With a `store`, await the result to know that the store has been told. It never rejects.
   */
  reset(key?: string | URL): Promise<void> | undefined
}

/** `normalize` turns what the user passes into a key of `table`. */
export function createControl(
  policy: Policy,
  table: CircuitTable,
  normalize: (key: string) => string,
  clock: () => number,
  store: CircuitStore | undefined,
): CircuitControl {
  const nameOf = (key: string | URL): string => normalize(checkKey(Object(key).href ?? key))
  return {
    state: (key) => stateOf(table.get(nameOf(key)), clock()),
    tripped() {
      const now = clock()
      return [...table].flatMap(([key, circuit]) => {
        const state = stateOf(circuit, now)
        if (state === 'closed') return []
        return { key, state, retryAt: Date.now() + waitFor(policy, circuit, now) }
      })
    },
    reset(key) {
      if (key === undefined) table.clear()
      else {
        const name = nameOf(key)
        table.delete(name)
        key = FORMAT + name
      }
      return store?.reset(key).catch(() => {})
    },
  }
}

/** An object or a promise would be a new key each time, whose circuit could never open. */
export function checkKey(key: unknown): string {
  if (typeof key !== 'string') throw new TypeError(`A circuit's key must be a string`)
  return key
}
