import { type CircuitBreakerOptions, circuitBreaker } from '@kit/circuit-breaker'
import { type Plugin, withDefaults } from '@kit/core'
import { type DedupeOptions, dedupe } from '@kit/dedupe'
import { type RetryContext, type RetryOptions, retry } from '@kit/retry'
import { deadline, type TimeLimit, TimeoutError, timeout } from '@kit/timeout'

/** Changes to each plugin's defaults, or `false` to leave the plugin out. */
export interface RecommendedOptions {
  /** Default: `30000`. */
  deadline?: TimeLimit | undefined
  /** Default: the plugin's own. */
  dedupe?: DedupeOptions | false | undefined
  /** Default: `{ retries: 1, maxDelay: 10000 }`, with a `shouldRetry` that refuses timeouts. */
  retry?: Parameters<typeof retry>[0] | false
  /** Default: `{ threshold: 5, reset: 5000 }`, and `adaptive` unless you set either of those. */
  circuitBreaker?: CircuitBreakerOptions | false | undefined
  /** Default: `10000`. */
  timeout?: TimeLimit | undefined
}

interface Plugins {
  deadline: ReturnType<typeof deadline>
  dedupe: ReturnType<typeof dedupe>
  retry: ReturnType<typeof retry>
  circuitBreaker: ReturnType<typeof circuitBreaker>
  timeout: ReturnType<typeof timeout>
}

/** The plugins that `Options` does not remove. */
type Kept<Options> = {
  [Name in keyof Plugins]: Options extends Record<Name, false> ? never : Plugins[Name]
}[keyof Plugins]

/**
 * Client options with the five plugins that nearly every service needs.
 *
 * @example
 * const client = createClient(recommended({ timeout: 2000, dedupe: false })).extend({ baseUrl })
 */
export function recommended<const Options extends RecommendedOptions = RecommendedOptions>(
  options?: Options & Record<Exclude<keyof Options, keyof Plugins>, never>,
): { plugins: Kept<Options>[] }
export function recommended(options: RecommendedOptions = {}): { plugins: Plugin[] } {
  // The mark spares `retry` the cost of showing it every response.
  const shouldRetry = Object.assign(unlessTimedOut, { [Symbol.for('kit.errorsOnly')]: true })
  const plugins: Record<keyof Plugins, Plugin | false> = {
    deadline: timeLimit(deadline, 30_000, options.deadline),
    dedupe: options.dedupe !== false && dedupe(options.dedupe),
    retry:
      options.retry !== false &&
      retry(
        withDefaults<RetryOptions>(
          { retries: 1, maxDelay: 10_000, shouldRetry },
          typeof options.retry === 'number' ? { retries: options.retry } : options.retry,
        ),
      ),
    circuitBreaker: options.circuitBreaker !== false && breaker(options.circuitBreaker),
    timeout: timeLimit(timeout, 10_000, options.timeout),
  }
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !(name in plugins))
      throw new TypeError(`recommended has no option ${name}; use extend`)
  }
  return { plugins: Object.values(plugins).filter((plugin) => plugin !== false) }
}

/** A request that timed out is likely still in the upstream's queue, and a retry would join it. */
function unlessTimedOut({ error }: RetryContext): boolean | undefined {
  return error instanceof TimeoutError ? false : undefined
}

/** `adaptive` bends `threshold` and `reset`, and a user's own figures must mean what they say. */
function breaker(own: CircuitBreakerOptions | undefined): Plugin {
  const adaptive = own?.threshold === undefined && own?.reset === undefined
  return circuitBreaker(withDefaults({ threshold: 5, reset: 5000, adaptive }, own))
}

function timeLimit(
  make: typeof timeout | typeof deadline,
  ms: number,
  own: TimeLimit = {},
): Plugin | false {
  if (typeof own === 'object') return make(own.ms ?? ms, own)
  return own !== false && make(own)
}
