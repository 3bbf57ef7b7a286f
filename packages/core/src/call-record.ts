import type { Plugin } from './contract'
import type { KitRequest } from './request'

/**
 * What has happened to one call so far. To learn what happened beneath your plugin, compare a count
 * from before `next` with the same count afterwards.
 */
export interface CallRecord {
  /** The client's plugins, outermost first. */
  readonly plugins: readonly Plugin[]
  /** The requests that have reached the fetch handler. */
  attempts: number
  /**
   * The writes among the `attempts` that the server may have applied. Only a 4xx that came without
   * a redirect shows that it did not, so a write that is still waiting for its answer counts.
   */
  maybeApplied: number
  /** The `Idempotency-Key` of the latest attempt. */
  idempotencyKey?: string | undefined
  /** The times that the call has joined another call's request. The plugin that joins adds one. */
  joins: number
}

// The record rides in `options`, which every copy of a request carries and no key covers.
export const RECORD: unique symbol = Symbol.for('kit.record')

export function createRecord(plugins: readonly Plugin[]): CallRecord {
  return { plugins, attempts: 0, maybeApplied: 0, joins: 0 }
}

/** The record of the call that a request belongs to. A request made by hand has an empty one. */
export function recordOf({ options }: KitRequest): CallRecord {
  return (options as { [RECORD]?: CallRecord })[RECORD] ?? createRecord([])
}

/** A copy of a request with a record of its own, for work that goes on apart from the call. */
export function withOwnRecord(request: KitRequest): KitRequest {
  const record = createRecord(recordOf(request).plugins)
  return { ...request, options: { ...request.options, [RECORD]: record } }
}
