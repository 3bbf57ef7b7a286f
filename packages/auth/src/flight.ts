import { abortable, KitError, type KitRequest } from '@kit/core'
import { AuthError, type Failure } from './error'

/** How the work of getting a token ended. Neither part is set when there is no token to be had. */
export interface Outcome {
  token?: string | undefined
  failure?: Failure | undefined
}

/** Work on a token that several calls wait for. It belongs to none, so no caller's abort ends it. */
export interface Flight {
  outcome: Promise<Outcome>
  timeout: number
  /** By `performance.now()`. */
  deadline: number
}

export const DEFAULT_TIMEOUT = 10_000

function timedOut(timeout: number): Outcome {
  return { failure: { problem: `No token within ${timeout} ms`, transient: true } }
}

/** Runs `work`, whose signal aborts after `timeout` milliseconds. */
export function startFlight(
  timeout: number,
  work: (signal: AbortSignal) => Promise<Outcome>,
): Flight {
  const controller = new AbortController()
  const { signal } = controller

  async function run(): Promise<Outcome> {
    const timer = setTimeout(() => controller.abort(), timeout)
    try {
      return await abortable(signal, () => work(signal))
    } catch (cause) {
      if (signal.aborted) return timedOut(timeout)
      const transient = cause instanceof KitError && cause.transient
      return { failure: { problem: 'Could not get a token', transient, cause } }
    } finally {
      clearTimeout(timer)
    }
  }

  return { timeout, deadline: performance.now() + timeout, outcome: run() }
}

/** On Cloudflare Workers a flight stops for good, timer and all, when its request ends. */
export function isOverdue({ deadline }: Flight): boolean {
  return performance.now() > deadline
}

/** Waits on a promise and a timer of the caller's own, which outlive the flight's. */
export async function waitFor(
  flight: Flight,
  signal: AbortSignal | undefined,
  until = flight.deadline,
  fallback = timedOut(flight.timeout),
): Promise<Outcome> {
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    return await abortable(
      signal,
      () =>
        new Promise<Outcome>((resolve) => {
          timer = setTimeout(resolve, Math.max(Math.ceil(until - performance.now()), 0), fallback)
          flight.outcome.then(resolve)
        }),
    )
  } finally {
    clearTimeout(timer)
  }
}

/** The token of an outcome, or else throws its failure as this request's error. */
export function tokenOf({ token, failure }: Outcome, request: KitRequest): string | undefined {
  if (!failure) return token
  const { cause } = failure
  // Frameworks redirect by throwing: SvelteKit a plain object, Next an error with a `digest`.
  const isControlFlow = typeof cause === 'object' && cause && !('message' in cause)
  throw isControlFlow || Object(cause).digest ? cause : new AuthError(request, failure)
}
