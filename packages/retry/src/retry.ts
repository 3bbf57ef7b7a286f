import {
  abortable,
  isReplayable,
  type KitError,
  type KitRequest,
  originOf,
  type Plugin,
  release,
  sleep,
} from '@kit/core'
import {
  acceptsLazySignal,
  exposeSignal,
  isQuotaRefusal,
  isSafeToRepeat,
  isTransient,
  judgeAttempt,
  recordOf,
  unmemoised,
} from '@kit/core/plugin'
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
import { isWorthRepeating } from './verdict'

const KEY_HEADER = 'idempotency-key'
/** Marks the preset's `shouldRetry`, which has no view on a response. Showing it one is not free. */
const ERRORS_ONLY: unique symbol = /* @__PURE__ */ Symbol.for('kit.errorsOnly')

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
): Plugin<{ retry?: RetryOptions | number | false | undefined }> {
  const defaults = resolvePolicy(DEFAULT_POLICY, options)
  // One tenant's spent quota must not use up the retries that another's failures need.
  const forQuotas = createBudget('retry', Object(options).budget)
  const forFailures = createBudget('retry', Object(options).budget)

  /** Waits until the next attempt is due, or returns `false` if there is to be none. */
  async function waitToRetry(policy: Policy, context: RetryContext): Promise<boolean> {
    const { request, ...event } = context
    const { signal, hooks } = request
    const delay = nextDelay(policy, context)
    if (delay > policy.maxDelay) return false
    const budget = event.response && isQuotaRefusal(event.response) ? forQuotas : forFailures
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
      acceptsLazySignal(async function withRetries(original) {
        const own = original.options.retry
        const policy = own || own === 0 ? resolvePolicy(defaults, own) : defaults
        let request = withIdempotencyKey(policy, original)
        const origin = originOf(request.url)
        forFailures?.earn(origin)
        forQuotas?.earn(origin)
        const record = recordOf(request)
        const before = { ...record }

        for (let attempt = 1; ; attempt++) {
          let context: RetryContext = { attempt, request, response: undefined, error: undefined }
          try {
            context.response = await next(request)
          } catch (thrown) {
            if (!isTransient(request, thrown)) throw thrown
            context.error = thrown
          }

          const wasResent = record.attempts > before.attempts + 1
          const isAsked =
            policy.shouldRetry && !(context.response && ERRORS_ONLY in policy.shouldRetry)
          if (context.response && !isAsked && !isWorthRepeating(policy, context, wasResent))
            return context.response
          exposeSignal(request)
          // The server did not act on what it refused, unless a redirect or an attempt came before.
          const wasRefused =
            context.response &&
            isQuotaRefusal(context.response) &&
            record.maybeApplied <= before.maybeApplied
          const isSafe = wasRefused
            ? isReplayable(request.body)
            : isSafeToRepeat(request, policy.methods)
          const mayRepeat = isSafe && attempt <= policy.retries
          let answer: boolean | undefined
          if (mayRepeat && isAsked && policy.shouldRetry)
            [context, answer] = await judgeAttempt(context, policy.shouldRetry)
          const isWanted = mayRepeat && (answer ?? isWorthRepeating(policy, context, wasResent))

          const { response, error } = context
          try {
            if (!(isWanted && (await waitToRetry(policy, context)))) {
              if (response) return response
              throw attempt > 1 ? new RetryLimitError(request, attempt, error as KitError) : error
            }
          } catch (thrown) {
            release(response)
            throw thrown
          }
          request = unmemoised(request)
        }
      }),
  }
}

function withIdempotencyKey({ idempotencyKey, methods }: Policy, request: KitRequest): KitRequest {
  if (!idempotencyKey || methods.includes(request.method)) return request
  // Not randomUUID, which pages served over plain HTTP lack.
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-')
  return { ...request, headers: { [KEY_HEADER]: key, ...request.headers } }
}
