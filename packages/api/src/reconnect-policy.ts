// The decisions of `reconnect`: whether to connect again, and how long to wait first.

import {
  checkCount,
  checkList,
  checkRange,
  HttpError,
  KitError,
  retryAfter,
  withDefaults,
} from '@kit/core'
import { IDEMPOTENT_METHODS, isPermanent } from '@kit/core/plugin'
import type { Connection } from './connection'

/** What can be set for `reconnect`. */
export interface ReconnectOptions {
  /** The first wait in milliseconds, until the server sends a `retry`. Default: `1000`. */
  delay?: number | undefined
  /** The longest wait in milliseconds, unless the server asks for more. Default: `30000`. */
  maxDelay?: number | undefined
  /** This many failed connections in a row end the loop with an error. It may be `Infinity`. Default: `20`. */
  maxFailures?: number | undefined
  /** The methods that may be sent again. Default: GET, HEAD, OPTIONS, PUT, DELETE and QUERY. */
  methods?: readonly string[] | undefined
  /** Ends the loop with its reason, as does a signal of the call or the API. Default: none. */
  signal?: AbortSignal | undefined
  /** Runs before each wait, and is awaited. What it throws ends the loop. Default: none. */
  onReconnect?:
    | ((event: {
        /** Why the connection ended, or `undefined` if the server closed it cleanly. */
        error: KitError | undefined
        /** The failed connections in a row. It is `0` after one that proved good. */
        failures: number
        /** The coming wait, in milliseconds. */
        delay: number
      }) => unknown)
    | undefined
}

/** The options, checked and with their defaults. */
export interface Policy extends ReconnectOptions {
  delay: number
  maxDelay: number
  maxFailures: number
  methods: readonly string[]
}

/** A server's `retry` counts as at least this, so that `retry: 0` makes no hot loop. */
const MIN_RETRY = 100
/** A connection this long is no part of a hot loop, even if the feed had nothing to say. */
const STEADY_MS = 1000
/** A timer that is set for longer fires at once. */
const MAX_TIMER = 2147483647

/** Adds the defaults, and throws for an option that cannot be used. */
export function resolvePolicy(options: ReconnectOptions | undefined): Policy {
  const policy = withDefaults<Policy>(
    { delay: 1000, maxDelay: 30_000, maxFailures: 20, methods: IDEMPOTENT_METHODS },
    options,
  )
  const { delay, maxDelay, maxFailures, methods, signal, onReconnect } = policy
  checkRange('delay', delay, 1)
  checkRange('maxDelay', maxDelay, 1)
  if (maxFailures !== Infinity) checkCount('maxFailures', maxFailures, 1)
  checkList('methods', methods, 'string')
  if (signal && !signal.addEventListener) throw new TypeError('signal must be an AbortSignal')
  if (onReconnect !== undefined && typeof onReconnect !== 'function')
    throw new TypeError('onReconnect must be a function')
  return { ...policy, methods: methods.map((method) => method.toUpperCase()) }
}

/** Whether another connection may fare better than the one that failed with `error`. */
export function isPassing(error: unknown): error is KitError {
  if (error instanceof HttpError) return error.status >= 500 || [408, 429].includes(error.status)
  return error instanceof KitError && !!(error.transient || error.outage) && !isPermanent(error)
}

/**
 * Whether a connection that has just ended showed the feed to work. Some servers close at once when
 * they have nothing new, and set the pace with `retry`, so after a clean close that time counts too.
 */
export function provedGood(
  { hasAdvanced, openedAt, retry = 0 }: Connection,
  isClean: boolean,
): boolean {
  if (openedAt === undefined) return false
  return hasAdvanced || performance.now() - openedAt + (isClean ? retry : 0) >= STEADY_MS
}

/** The wait before the next connection. Jitter never makes it shorter than a server has asked. */
export function nextDelay(
  { delay, maxDelay }: Policy,
  failures: number,
  retry: number | undefined,
  error: KitError | undefined,
): number {
  const first = retry === undefined ? delay : Math.max(retry, MIN_RETRY)
  const jitter = 1 + Math.random() / 2
  // The cap leaves room for the jitter, so that clients at the cap are still spread out.
  const backoff = Math.min(first * 2 ** Math.max(failures - 1, 0), maxDelay / 1.5) * jitter
  const asked = Math.max(retry ?? 0, askedBy(error))
  // Clients that were all told the same time must not all come back at it.
  const obedient = asked + Math.min(asked, maxDelay) * (jitter - 1)
  return Math.min(Math.ceil(Math.max(backoff, obedient)), MAX_TIMER)
}

/** The wait that a refusal names: a response in its headers, and an open circuit on its error. */
function askedBy(error: (KitError & { retryAfter?: number }) | undefined): number {
  return (error?.response ? retryAfter(error.response) : error?.retryAfter) ?? 0
}
