import type { Hooks, KitRequest } from '@kit/core'

type Outcome = Parameters<NonNullable<Hooks['onDequeue']>>[1]['outcome']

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
    raise(() => request.hooks.onQueue?.(request, { limit }))
  }

  end(outcome: Outcome): void {
    if (this.since === undefined) return
    const { request, limit } = this
    const waited = performance.now() - this.since
    raise(() => request.hooks.onDequeue?.(request, { limit, outcome, waited }))
  }
}

/** Nobody waits for the hook: a slow one would reorder the queue, or send a call after its permit. */
async function raise(hook: () => unknown): Promise<void> {
  try {
    await hook()
  } catch {
    // The call has moved on, and there is nothing left to fail.
  }
}
