import {
  abortable,
  checkRange,
  isReplayable,
  isSafeMethod,
  type KitRequest,
  type Plugin,
  retryAfter,
  sleep,
} from '@kit/core'
import { quotaDelay, recordOf } from '@kit/core/plugin'
import { PollLimitError } from './error'
import {
  DEFAULT_POLICY,
  type Policy,
  type PollOptions,
  type PollRound,
  resolvePolicy,
} from './options'
import { sendRound } from './round'

/**
 * Repeats a call until `until` accepts a round, and gives the caller that round. A call with no
 * `until` is left alone, and so is a write that has no `poll` option of its own.
 *
 * @example
 * const client = createClient({ plugins: [poll({ interval: 2000 })] })
 * const response = await client('/jobs/7', {
 *   poll: { until: async ({ response }) => response?.ok && (await response.json()).done },
 * })
 */
export function poll(
  options: PollOptions = {},
): Plugin<{ poll?: PollOptions | boolean | undefined }> {
  const defaults = resolvePolicy(DEFAULT_POLICY, options)

  return {
    name: 'poll',
    order: 200,
    perCaller: true,
    wrap: (next) => {
      async function repeat(request: KitRequest, policy: Policy): Promise<Response> {
        if (!isReplayable(request.body)) {
          throw new TypeError('poll cannot repeat a request whose body is a stream')
        }
        const { signal, hooks } = request
        const fresh = withoutReuse(request)
        for (let attempt = 1; ; attempt++) {
          const round = await sendRound(fresh, next, policy.maxBytes)
          const event = { attempt, ...round.seen }
          let delay: number
          try {
            await abortable(signal, () => hooks.onPoll?.(request, event))
            if (await abortable(signal, () => policy.until?.(event))) return round.keep()
            delay = nextDelay(request, policy, event)
          } catch (error) {
            round.drop()
            throw error
          }
          round.drop()
          await sleep(delay, signal)
        }
      }

      return function withPolling(request) {
        const own = request.options.poll
        const policy = own && own !== true ? resolvePolicy(defaults, own) : defaults
        const isPolled = policy.until && (own || isSafeMethod(request.method))
        return isPolled ? repeat(request, policy) : next(request)
      }
    },
  }
}

/** A copy of the request that no earlier answer can satisfy. */
function withoutReuse(request: KitRequest): KitRequest {
  // A write has to pass through the cache and dedupe, since it makes what they hold stale.
  if (!isSafeMethod(request.method))
    return { ...request, init: { ...request.init, cache: 'no-store' } }
  const options = { ...request.options }
  for (const { name, reuses } of recordOf(request).plugins) if (reuses) options[name] = false
  return { ...request, options }
}

/** The wait before the next round. Throws if there is to be none. */
function nextDelay(request: KitRequest, policy: Policy, round: PollRound): number {
  if (round.attempt >= policy.maxAttempts) throw new PollLimitError(request, 'maxAttempts', round)
  const { response } = round
  const asked = response ? Math.max(retryAfter(response) ?? 0, quotaDelay(response)) : 0
  if (asked > policy.maxRetryAfter) throw new PollLimitError(request, 'maxRetryAfter', round)
  const interval = typeof policy.interval === 'function' ? policy.interval(round) : policy.interval
  checkRange('poll.interval', interval)
  return Math.max(interval, asked)
}
