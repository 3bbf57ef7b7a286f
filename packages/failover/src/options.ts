import { checkCount, checkList, checkRange } from '@kit/core'
import { IDEMPOTENT_METHODS } from '@kit/core/plugin'
import { parseBases } from './base-urls'

/** The options of `failover`. */
export interface FailoverOptions {
  /**
   * The base URLs of hosts that serve the same API, in order of preference. Calls are written under
   * the first, and every one of them is trusted with the first one's credentials. Required.
   */
  baseUrls: readonly (string | URL)[]
  /**
   * Which healthy host gets a call: the first in the list, or the one that has the fewest requests
   * waiting for their headers. Default: `'ordered'`.
   */
  strategy?: 'ordered' | 'leastLoad' | undefined
  /** Failures in a row after which a host is left out. Default: `3`. */
  threshold?: number | undefined
  /** Milliseconds that a host is left out before a call probes it. Default: `10000`. */
  reset?: number | undefined
  /** The statuses that count as a host's failure. Default: `[500, 502, 503, 504]`. */
  failOn?: readonly number[] | undefined
  /**
   * The methods that are safe to repeat on another host. Others move on only with an
   * `Idempotency-Key` header, or if they provably never left.
   * Default: `['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'QUERY']`.
   */
  methods?: readonly string[] | undefined
}

/** The options once they are checked, with their defaults. */
export interface Policy {
  bases: string[]
  isByLoad: boolean
  threshold: number
  reset: number
  failOn: readonly number[]
  methods: readonly string[]
}

/** Fills in the defaults, and throws an error that names any bad option. */
export function resolvePolicy(options: FailoverOptions): Policy {
  const {
    baseUrls,
    strategy = 'ordered',
    threshold = 3,
    reset = 10_000,
    failOn = [500, 502, 503, 504],
    methods = IDEMPOTENT_METHODS,
  }: FailoverOptions = Object(options)
  const bases = parseBases(baseUrls)
  if (strategy !== 'ordered' && strategy !== 'leastLoad')
    throw new TypeError("failover.strategy must be 'ordered' or 'leastLoad'")
  checkCount('failover.threshold', threshold, 1)
  checkRange('failover.reset', reset)
  checkList('failover.failOn', failOn, 'number')
  for (const status of failOn) checkCount('Each of failover.failOn', status, 400, 999)
  checkList('failover.methods', methods, 'string')
  return {
    bases,
    isByLoad: strategy === 'leastLoad',
    threshold,
    reset,
    failOn: [...failOn],
    methods: methods.map((method) => method.toUpperCase()),
  }
}
