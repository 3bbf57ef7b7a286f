import { RECORD, type Recorded } from './call-record'
import type { KitError } from './errors'
import { normalizeRequest } from './normalize'
import type { KitRequest } from './request'

/** An attempt that is over. It has a `response` or an `error`. */
export interface AttemptEvent {
  /** Counted from 1. */
  attempt: number
  response?: Response | undefined
  error?: unknown
}

type Replacement<T> = T | void | Promise<T | undefined> | Promise<void>

/**
 * Functions that follow a call. Each gets the request first and may be async. They add up: the
 * plugins' run first, then the client's, then the call's. One that throws fails the call.
 */
export interface Hooks {
  /** Runs first. Return a changed copy to send that instead. A new `signal` adds to the caller's. */
  transformRequest?: (request: KitRequest) => Replacement<KitRequest>
  /** Runs before the plugins. */
  before?: (request: KitRequest) => unknown
  /** Runs after the plugins. Return another response to give the caller that instead. */
  transformResponse?: (request: KitRequest, response: Response) => Replacement<Response>
  /** Runs when there is a response, whatever its status. */
  after?: (request: KitRequest, response: Response) => unknown
  /** Runs when the caller's signal ended the call, before `onError`. */
  onAbort?: (request: KitRequest) => unknown
  /** Runs when the call rejects, for any reason. */
  onError?: (request: KitRequest, error: unknown) => unknown
  /** Runs last, once, however the call ended. */
  onComplete?: (request: KitRequest, response: Response | undefined, error: unknown) => unknown

  /** An auth plugin is passing on this request, with whatever credentials it is due. */
  onAuth?: (request: KitRequest) => unknown
  /** `retry` will wait `delay` milliseconds and try again. */
  onRetry?: (request: KitRequest, event: AttemptEvent & { delay: number }) => unknown
  /** `retry` would have tried again, but the origin's budget is spent. */
  onRetryRefused?: (request: KitRequest, event: AttemptEvent) => unknown
  /** `hedge` is sending a further request, the `attempt`th. */
  onHedge?: (request: KitRequest, event: { attempt: number }) => unknown
  /** `poll` has finished a round. */
  onPoll?: (request: KitRequest, event: AttemptEvent) => unknown
  /** `timeout` or `deadline` ran out. It is not awaited, and what it throws is ignored. */
  onTimeout?: (request: KitRequest, error: KitError) => unknown
  /** This request's failure opened a circuit until `retryAt`, in milliseconds since the epoch. */
  onCircuitOpen?: (request: KitRequest, event: { key: string; retryAt: number }) => unknown
  /** This request's success closed a circuit. */
  onCircuitClose?: (request: KitRequest, event: { key: string }) => unknown
  /**
   * The plugin named by `limit` cannot let this attempt go at once, and `onDequeue` will follow.
   * Neither hook is awaited, and what they throw is ignored.
   */
  onQueue?: (request: KitRequest, event: { limit: string }) => unknown
  /** The wait that `onQueue` announced is over, after `waited` milliseconds. */
  onDequeue?: (
    request: KitRequest,
    event: { limit: string; outcome: 'admitted' | 'aborted' | 'refused'; waited: number },
  ) => unknown
  /** `dedupe` is answering this call from another call's request. */
  onDedupe?: (request: KitRequest) => unknown
  /** `cache` has decided how this call is answered. */
  onCache?: (
    request: KitRequest,
    event: { status: 'hit' | 'miss' | 'stale' | 'revalidated' },
  ) => unknown
}

type Hook = (...args: [KitRequest, ...unknown[]]) => unknown
type HookTable = Record<string, Hook | undefined>

/**
 * Hooks that run `first` and then `second`. Name the `plugin` that owns `second` to skip them in
 * calls that turn it off. Whatever a hook does to the request, the next one gets the usual shape.
 */
export function mergeHooks(first: Hooks = {}, second?: Hooks, plugin = ''): Hooks {
  if (!second) return first
  const merged = { ...first } as HookTable
  for (const name in second) {
    const earlier = merged[name]
    const later = (second as HookTable)[name]
    merged[name] = async (...args) => {
      let result = await earlier?.(...args)
      // What a transform replaces is its last argument.
      if (result && name.startsWith('transform')) args[args.length - 1] = result
      const [request] = args
      const { signal, options } = request
      if (options[plugin] !== false) result = (await later?.(...args)) || result
      if (name === 'transformRequest') {
        const copy = (result || request) as Recorded
        // A copy that was built field by field is still part of the same call.
        return normalizeRequest(
          copy[RECORD] ? copy : ({ ...copy, [RECORD]: (request as Recorded)[RECORD] } as Recorded),
          signal,
        )
      }
      // Any other hook can change the request only in place, so it is mended in place.
      const normal = normalizeRequest(request, signal)
      if (normal !== request) Object.assign(request, normal)
      return result
    }
  }
  return merged
}
