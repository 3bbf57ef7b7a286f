import { checkCount, checkRange, type KitError, type KitRequest } from '@kit/core'
import type { Policy } from './machine'
import type { CircuitStore } from './store'

/** An attempt to judge. It has a `response`, or an `error` if the upstream failed to answer. */
export interface FailureContext {
  request: KitRequest
  response?: Response | undefined
  error?: KitError | undefined
}

/** The options of `circuitBreaker`. */
export interface CircuitBreakerOptions {
  /**
   * The failures in a row that open a circuit. With `failureRate`, the fewest calls that the
   * window must hold. Default: `5`.
   */
  threshold?: number | undefined
  /** The milliseconds that a circuit stays open before it is probed. Default: `30000`. */
  reset?: number | undefined
  /** Open when this share of calls fail, from 0 to 1. Default: count failures in a row instead. */
  failureRate?: number | undefined
  /** The milliseconds over which `failureRate` is measured. Default: `30000`. */
  window?: number | undefined
  /** The calls let through after `reset`. All must succeed to close the circuit. Default: `1`. */
  probes?: number | undefined
  /**
   * Refuse fewer calls once an outage is over. Failures that are slower than `reset` and far apart
   * need twice the `threshold`, and a probe keeps other calls out for about as long as the last
   * failure took, in place of `reset`. Default: `false`.
   */
  adaptive?: boolean | undefined
  /** Names the circuit that a request belongs to. Default: the origin of its URL. */
  key?: ((request: KitRequest) => string) | undefined
  /**
   * Judges an attempt; `undefined` leaves it to the default. It is not asked about an abort or a
   * refusal by the kit. It may read the body, and the caller still gets all of it.
   * Default: network errors, timeouts and statuses from 500 up are failures.
   */
  isFailure?:
    | ((context: FailureContext) => boolean | undefined | Promise<boolean | undefined>)
    | undefined
  /** Shares the circuits between processes, as `@kit/redis` does. Default: this process only. */
  store?: CircuitStore | undefined
}

const MAX_PROBES = 1000

/** Checks the options, and returns the ones that the state machine needs with their defaults. */
export function resolvePolicy(options: CircuitBreakerOptions): Policy {
  const { threshold = 5, reset = 30_000, failureRate, window = 30_000, probes = 1 } = options
  checkCount('threshold', threshold, 1)
  checkRange('reset', reset, 1)
  checkRange('window', window, 1)
  checkCount('probes', probes, 1, MAX_PROBES)
  if (failureRate !== undefined) checkRange('failureRate', failureRate, 0, 1)
  else if (options.window !== undefined) throw new TypeError('window needs a failureRate')
  for (const name of ['key', 'isFailure'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function')
      throw new TypeError(`${name} must be a function`)
  }
  const { store, adaptive = false } = options
  if (typeof adaptive !== 'boolean') throw new TypeError('adaptive must be a boolean')
  if (store !== undefined && !store?.update) throw new TypeError('store must be a CircuitStore')
  return { threshold, reset, failureRate, window, probes, adaptive }
}
