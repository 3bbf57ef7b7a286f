import {
  abortable,
  currentNextRender,
  isReplayable,
  KitError,
  type KitRequest,
  originOf,
  type Plugin,
  release,
  sleep,
} from '@kit/core'
import { nextDelay } from './backoff'
import { type BudgetOptions, createBudget } from './budget'
import { RetryLimitError } from './error'
import {
  DEFAULT_POLICY,
  type Policy,
  type RetryContext,
  type RetryOptions,
  resolvePolicy,
} from './policy'

const KEY_HEADER = 'idempotency-key'

/**
 * Tries a call again after a network error, a timeout or a passing bad status. A write is repeated
 * only when that is safe, and a budget for each origin keeps retries from adding to an outage.
 *
 * @example
 * const client = createClient({ plugins: [retry({ retries: 5 })] })
 * await client('/orders', { method: 'POST', body, retry: { idempotencyKey: true } })
 */
export function retry(
  options:
    | number
    | (RetryOptions & {
        /** Default: retries may be 20% of calls plus 10 a second, over 10 seconds. `false` lifts it. */
        budget?: BudgetOptions | false | undefined
      }) = {},
): Plugin<{ retry?: RetryOptions | number | false }> {
  const defaults = resolvePolicy(DEFAULT_POLICY, options)
  const limits = typeof options === 'number' ? undefined : options.budget
  const budget = limits === false ? undefined : createBudget(limits)

  /** Waits until the next attempt is due, or returns `false` if there is to be none. */
  async function waitToRetry(
    policy: Policy,
    context: RetryContext,
    hasFailed: boolean,
  ): Promise<boolean> {
    const { request, ...event } = context
    const { signal, hooks } = request
    if (event.attempt > policy.retries || !isSafeToRepeat(policy, context)) return false
    if (!((await abortable(signal, () => policy.shouldRetry?.(context))) ?? hasFailed)) return false
    const delay = nextDelay(policy, context)
    if (delay > policy.maxDelay) return false
    if (budget?.spend(originOf(request.url)) === false) {
      await abortable(signal, () => hooks.onRetryRefused?.(request, event))
      return false
    }
    await abortable(signal, () => hooks.onRetry?.(request, { ...event, delay }))
    release(event.response)
    await sleep(delay, signal)
    return true
  }

  return {
    name: 'retry',
    order: 800,
    wrap: (next) =>
      async function withRetries(original) {
        const own = original.options.retry
        const policy = own || own === 0 ? resolvePolicy(defaults, own) : defaults
        let request = withIdempotencyKey(policy, original)
        budget?.earn(originOf(request.url))

        for (let attempt = 1; ; attempt++) {
          let response: Response | undefined
          let error: KitError | undefined
          try {
            response = await next(request)
          } catch (thrown) {
            if (request.signal?.aborted || !(thrown instanceof KitError && thrown.transient))
              throw thrown
            error = thrown
          }

          const hasFailed = !response || policy.retryOn.includes(response.status)
          if (response && !hasFailed && !policy.shouldRetry) return response
          try {
            if (!(await waitToRetry(policy, { attempt, request, response, error }, hasFailed))) {
              if (response) return response
              throw attempt > 1 ? new RetryLimitError(request, attempt, error as KitError) : error
            }
          } catch (thrown) {
            release(response)
            throw thrown
          }
          request = unmemoised(request)
        }
      },
  }
}

/** A 429 says that the server did not act, so even a write can go again. */
export function isSafeToRepeat(
  { methods }: Pick<Policy, 'methods'>,
  { request, response }: Pick<RetryContext, 'request' | 'response'>,
): boolean {
  return (
    (methods.includes(request.method) ||
      !!request.headers[KEY_HEADER] ||
      response?.status === 429) &&
    isReplayable(request.body)
  )
}

/**
 * Next memoises requests that have no signal, and would answer with the same failure. It drops the
 * signal when it renews a stale entry; `keepalive` opts out there too, and is in no cache key.
 */
function unmemoised(request: KitRequest): KitRequest {
  const { signal = new AbortController().signal, init, body } = request
  const needsKeepalive = body == null && currentNextRender()
  return { ...request, signal, init: needsKeepalive ? { ...init, keepalive: true } : init }
}

function withIdempotencyKey({ idempotencyKey, methods }: Policy, request: KitRequest): KitRequest {
  if (!idempotencyKey || methods.includes(request.method)) return request
  // Not randomUUID, which pages served over plain HTTP lack.
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-')
  return { ...request, headers: { [KEY_HEADER]: key, ...request.headers } }
}
