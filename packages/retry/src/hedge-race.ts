import {
  type Handler,
  isSafeMethod,
  type KitRequest,
  readBody,
  rebuildResponse,
  release,
  watch,
} from '@kit/core'
import { isTransient } from '@kit/core/plugin'
import { DEFAULT_POLICY } from './policy'
import { isRetryable } from './verdict'

/** How one request ended. It has a `response` or an `error`. */
export interface RequestResult {
  response?: Response
  error?: unknown
}

/** The requests of one hedged call. */
export interface HedgeRace {
  /** Sends a request that can be aborted on its own. It never rejects. */
  enter(): Promise<RequestResult>
  /** Aborts and releases all but the `winner`. */
  end(winner: Response | undefined): void
}

/** 1 MiB, as a literal: a bundler would keep `2 ** 20` for those who import only `retry`. */
const MAX_KEPT_BYTES = 1_048_576

export function createRace(request: KitRequest, next: Handler): HedgeRace {
  const entrants: Promise<RequestResult>[] = []
  const waits = new Set<(reason: unknown) => void>()
  return {
    enter() {
      const own = entrants.length ? pastBrowserCache(request) : request
      const result = watch(own, next, (abort) => {
        waits.add(abort)
        return () => waits.delete(abort)
      }).then(
        (response) => ({ response }),
        (error) => ({ error }),
      )
      entrants.push(result)
      return result
    },
    end(winner) {
      for (const abort of waits)
        abort(Object.assign(new Error('The hedged call is over'), { name: 'AbortError' }))
      for (const result of entrants)
        result.then(({ response }) => response === winner || release(response))
    },
  }
}

/**
 * Chromium's cache holds a request back until an earlier one for the same URL has its headers.
 * Only browsers have `isSecureContext`; on a server, a framework may give `cache` another meaning.
 */
function pastBrowserCache(request: KitRequest): KitRequest {
  return 'isSecureContext' in globalThis && request.init.cache !== 'only-if-cached'
    ? { ...request, init: { ...request.init, cache: 'no-store' } }
    : request
}

/** The first good answer or, failing that, the last response or the most telling error. */
export async function judge(
  request: KitRequest,
  first: Promise<RequestResult>,
  second: Promise<RequestResult>,
): Promise<RequestResult> {
  const isFirstAhead = await Promise.race([first.then(() => true), second.then(() => false)])
  const [ahead, behind] = isFirstAhead ? [first, second] : [second, first]
  const early = await ahead
  if (
    early.response
      ? isGood(request, early.response)
      : isFirstAhead && !isTransient(request, early.error)
  )
    return early

  const kept = early.response && keep(request, early.response)
  const late = await behind
  if (late.response) return late
  // A refusal of the second says nothing about the call, but the first's is the caller's to see.
  if (!isFirstAhead && !isTransient(request, late.error)) return late
  const response = await kept
  if (response) return { response }
  return isFirstAhead && !kept ? early : late
}

/** A write's 404, 409 or 412 may only mean that its twin got there first. */
function isGood({ method }: KitRequest, response: Response): boolean {
  const { status } = response
  const isFinal =
    isSafeMethod(method) && status < 500 && !isRetryable(response, DEFAULT_POLICY.retryOn)
  return status < 400 || isFinal
}

/** Left unread, a bad answer may hold the very slot in a queue that the other request needs. */
async function keep(request: KitRequest, response: Response): Promise<Response | undefined> {
  try {
    return rebuildResponse(response, await readBody(request, response, MAX_KEPT_BYTES))
  } catch {
    // The other request's result will have to do.
    return undefined
  }
}
