import {
  type Handler,
  KitError,
  type KitRequest,
  release,
  sleep,
  watch,
  whenAborted,
} from '@kit/core'
import { isTransient, raiseQuietly, unmemoised } from '@kit/core/plugin'
import { nextDelay } from './backoff'
import { continuationOf, type Download, rangeHeaders } from './byte-range'
import { DEFAULT_POLICY, type RetryContext } from './policy'
import type { Limits, ResumeHooks } from './resume-options'
import { isWorthRepeating } from './verdict'

/** All that it takes to ask for more of one download. */
export interface Source {
  request: KitRequest<unknown, ResumeHooks>
  next: Handler
  limits: Limits
  download: Download
}

/**
 * Gives a reply that goes on at `position`, and where in the file that reply ends. If there is none
 * to be had, it throws `breakage`, the error that broke the body.
 */
export type RequestRest = (
  position: number,
  breakage: unknown,
) => Promise<{ response: Response; end: number }>

/** Makes the requests for one body, within its limits. `cancelled` is the reader giving up. */
export function createRequester(
  { request, next, limits, download }: Source,
  cancelled: AbortSignal,
): RequestRest {
  const policy = { ...DEFAULT_POLICY, delay: limits.delay }
  const total = download.end === undefined ? undefined : download.end - download.start
  let sent = 0
  /** The requests that have been sent for `lastPosition`. */
  let streak = 0
  let lastPosition: number | undefined

  /** Sends one request. An open circuit, like a timeout, may have passed by the next. */
  async function send(position: number): Promise<Pick<RetryContext, 'response' | 'error'>> {
    const headers = { ...request.headers, ...rangeHeaders(download, position) }
    const resumedAt = { loaded: position - download.start, total }
    const rest = unmemoised({ ...request, headers, resumedAt })
    try {
      return { response: await watch(rest, next, (abort) => whenAborted(cancelled, abort)) }
    } catch (error) {
      if (request.signal?.aborted || !(error instanceof KitError)) throw error
      return { error }
    }
  }

  return async function requestRest(position, breakage) {
    if (position !== lastPosition) streak = 0
    lastPosition = position
    let last: Awaited<ReturnType<typeof send>> = {}
    while (streak < limits.retries && sent < limits.maxRequests) {
      streak++
      sent++
      const delay = nextDelay(policy, { attempt: streak, request, ...last })
      if (delay > policy.maxDelay) break
      const event = { loaded: position - download.start, delay, error: breakage }
      // Other calls may share this body, and must not depend on this one's hook.
      raiseQuietly(() => request.hooks.onResume?.(request, event))
      await pause(delay, request.signal, cancelled)

      last = await send(position)
      const { response, error } = last
      const range = response && continuationOf(download, position, response)
      if (range) {
        download.length ??= range.length
        download.end ??= range.length
        return { response, end: range.end }
      }
      release(response)
      const mayPass = response || error?.outage || isTransient(request, error)
      if (!(mayPass && isWorthRepeating(policy, { attempt: streak, request, ...last }, false)))
        break
    }
    throw breakage
  }
}

/** Waits until the time is up, the caller aborts or the reader cancels. */
async function pause(
  ms: number,
  signal: AbortSignal | undefined,
  cancelled: AbortSignal,
): Promise<void> {
  const controller = new AbortController()
  const stops = [signal, cancelled].map((source) =>
    whenAborted(source, (reason) => controller.abort(reason)),
  )
  try {
    await sleep(ms, controller.signal)
  } finally {
    for (const stop of stops) stop()
  }
}
