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
   * a redirect shows that it did not, so a write that is still waiting for its answer counts. A
   * plugin that can prove that a write never left takes one off.
   */
  maybeApplied: number
  /** The `Idempotency-Key` of the latest attempt. */
  idempotencyKey?: string | undefined
  /** The times that the call has joined another call's request. The plugin that joins adds one. */
  joins: number
}

// A copy made by spreading carries the record. The symbol is registered, so that the ESM and CJS
// copies of this module find the same one.
export const RECORD: unique symbol = Symbol.for('kit.record')

export type Recorded = KitRequest & { [RECORD]?: CallRecord | undefined }

export function createRecord(plugins: readonly Plugin[]): CallRecord {
  return { plugins, attempts: 0, maybeApplied: 0, joins: 0 }
}

/** The record of the call that a request belongs to. A request made by hand has an empty one. */
export function recordOf(request: KitRequest): CallRecord {
  return (request as Recorded)[RECORD] ?? createRecord([])
}

/** A copy of a request with a record of its own, for work that goes on apart from the call. */
export function withOwnRecord(request: KitRequest): KitRequest {
  return { ...request, [RECORD]: createRecord(recordOf(request).plugins) } as Recorded
}
