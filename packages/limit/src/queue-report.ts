import type { Hooks, KitRequest } from '@kit/core'
import { raiseQuietly } from '@kit/core/plugin'

type WaitOutcome = Parameters<NonNullable<Hooks['onDequeue']>>[1]['outcome']

/** Raises `onQueue` and `onDequeue` as one pair, however many gates an attempt waits at. */
export class QueueReport {
  private readonly limit: string
  private readonly request: KitRequest
  private since: number | undefined

  constructor(limit: string, request: KitRequest) {
    this.limit = limit
    this.request = request
  }

  begin(): void {
    if (this.since !== undefined) return
    this.since = performance.now()
    const { request, limit } = this
    // A slow hook would reorder the queue, or send a call after its permit.
    raiseQuietly(() => request.hooks.onQueue?.(request, { limit }))
  }

  end(outcome: WaitOutcome): void {
    if (this.since === undefined) return
    const { request, limit } = this
    const waited = performance.now() - this.since
    raiseQuietly(() => request.hooks.onDequeue?.(request, { limit, outcome, waited }))
  }
}
