import type { Hooks, KitRequest } from '@kit/core'
import type { RequestIdHooks } from './request-id'

type AllHooks = Hooks & RequestIdHooks

const REFUSALS = ['CircuitOpenError', 'QueueFullError']

/** How `cache` answered a call. */
export type CacheStatus = Parameters<NonNullable<Hooks['onCache']>>[1]['status']

/** What the other plugins have said about one call. */
export class Tally {
  readonly startedAt = performance.now()
  requestId: string | undefined
  cache: CacheStatus | undefined
  deduped = false
  private signings = 0
  private rounds = 0
  private resends = 0
  private spared = 0
  private retryDueAt = 0

  /** `hooks`, with this tally listening ahead of them. */
  listen(hooks: AllHooks): AllHooks {
    const listening: AllHooks = {
      ...hooks,
      onRequestId: (request, event) => {
        this.requestId = event.id
        return hooks.onRequestId?.(request, event)
      },
      onRetry: (request, event) => {
        this.resends++
        this.retryDueAt = performance.now() + event.delay
        return hooks.onRetry?.(request, event)
      },
      onHedge: (request, event) => {
        this.resends++
        return hooks.onHedge?.(request, event)
      },
      onPoll: (request, event) => {
        this.rounds++
        return hooks.onPoll?.(request, event)
      },
      onDedupe: (request) => {
        this.deduped = true
        this.spared++
        return hooks.onDedupe?.(request)
      },
      onCache: (request, event) => {
        this.cache = event.status
        if (event.status === 'hit') this.spared++
        return hooks.onCache?.(request, event)
      },
    }
    // Only where it exists: its presence tells `latest` to wait for an auth plugin.
    if (hooks.onAuth) {
      listening.onAuth = (request: KitRequest): unknown => {
        this.signings++
        return hooks.onAuth?.(request)
      }
    }
    return listening
  }

  /** The attempts that this call began for itself. `failure` names the error that ended it. */
  attempts(failure: string | undefined): number {
    // A poll's round and a replay with a new token each pass through the inner plugins afresh.
    const passes = Math.max(1, this.signings, this.rounds)
    // A retry is announced before its wait, which a timer can cut short by a millisecond.
    const endedInBackoff = performance.now() < this.retryDueAt - 2
    const lastWasNotSent = !!failure && (endedInBackoff || REFUSALS.includes(failure))
    return Math.max(passes + this.resends - this.spared - Number(lastWasNotSent), 0)
  }
}
