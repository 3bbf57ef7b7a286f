/**
 * Shares circuits between processes. The breaker makes every decision; a store supplies an atomic
 * update and one clock. When a method rejects, the breaker goes on from the state that it saw last.
 * Calls wait for `update`, so a store must bound its own waits.
 */
export interface CircuitStore {
  /**
   * Replaces the state of `key` with what `step` makes of it, atomically, and keeps that for `ttl`
   * milliseconds. A state is JSON data, or `undefined` for none. `now` is in milliseconds, on a
   * clock that all processes share. `step` is pure, so it may be run again after a conflict.
   *
   * Resolves with the arguments of the run that counted. Updates of a key apply in the order made.
   */
  update<State>(
    key: string,
    step: (state: State | undefined, now: number) => State | undefined,
    ttl: number,
  ): Promise<{ state: State | undefined; now: number }>
  /** Forgets one circuit, or all of them. */
  reset(key?: string): Promise<void>
}
