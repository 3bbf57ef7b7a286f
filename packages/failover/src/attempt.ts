import {
  type FetchHandler,
  type Handler,
  isReplayable,
  isSafeMethod,
  KitError,
  type KitRequest,
  originOf,
} from '@kit/core'
import { isPermanent, recordOf, wrapFetch } from '@kit/core/plugin'
import { isConnectFailure } from './connect-failure'
import { canFollow, followRedirect } from './redirect'

/**
 * How a try on one host ended.
 *
 * - `answered`: the host gave a response that is no failure.
 * - `failed`: a status in `failOn`, a timeout or a broken connection.
 * - `permanent`: a failure that would be the same on each try, such as the wrong protocol.
 * - `unreachable`: no connection could be made.
 * - `outage`: a plugin further in knows the host to be down, and sent nothing.
 * - `busy`: a plugin further in had no room for the request, and sent nothing.
 * - `stopped`: an abort, or a fault of the request that any host would meet.
 */
export type Ending =
  | 'answered'
  | 'failed'
  | 'permanent'
  | 'unreachable'
  | 'outage'
  | 'busy'
  | 'stopped'

/** One try on one host. It has a `response` or an `error`. */
export interface Attempt {
  ending: Ending
  response?: Response
  error?: unknown
  /** No server can have seen the request, and its body can still be sent. */
  neverLeft?: boolean
}

/** How to make one try. */
export interface AttemptRules {
  failOn: readonly number[]
  /** Whether the request may be sent again only if it never left. */
  needsProof: boolean
  /** Gives the host's response as the other plugins and the caller are to see it. */
  present(response: Response): Response
}

/** Sends a request to the host that its URL names. It never rejects. */
export async function attempt(
  request: KitRequest,
  next: Handler,
  { failOn, needsProof, present }: AttemptRules,
): Promise<Attempt> {
  // The record's own counts will not do, since a hedge of the same call adds to them meanwhile.
  let handed = 0
  let unsent = 0
  let hasLeftHost = false

  // This runs at the fetch handler, where the cache looks at the answers that are dropped too.
  const observe = (send: FetchHandler): FetchHandler =>
    async function sendAndObserve(url, given) {
      handed++
      const follows = needsProof && canFollow(given)
      const init: RequestInit = follows ? { ...given, redirect: 'manual' } : given
      let response: Response
      try {
        response = await send(url, init)
      } catch (error) {
        // If fetch may have followed a redirect, the connection that failed may not be the first.
        if ((init.redirect ?? 'follow') !== 'follow' && isConnectFailure(error)) {
          unsent++
          if (!isSafeMethod(request.method)) recordOf(request).maybeApplied--
        }
        throw error
      }
      // The core says what is wrong with a handler that gives no object.
      if (Object(response) !== response) return response
      if (follows) response = await followRedirect(request, send, url, given, response)
      hasLeftHost = !!response.redirected && originOf(response.url) !== originOf(url)
      return present(response)
    }

  try {
    const response = await next(wrapFetch(request, observe))
    // A host that redirects to a failing CDN has done its own part.
    const hasFailed = failOn.includes(response.status) && !hasLeftHost
    return { ending: hasFailed ? 'failed' : 'answered', response }
  } catch (error) {
    if (request.signal?.aborted || !(error instanceof KitError) || error.cancelled)
      return { ending: 'stopped', error }
    if (!handed && !error.transient)
      return { ending: error.outage ? 'outage' : 'busy', error, neverLeft: true }
    // fetch starts to read a stream before it has a connection.
    const neverLeft = handed > 0 && unsent === handed && isReplayable(request.body)
    return { ending: endingOf(error), error, neverLeft }
  }
}

function endingOf(error: KitError): Ending {
  if (isConnectFailure(error.cause)) return 'unreachable'
  if (!isPermanent(error)) return error.transient ? 'failed' : 'stopped'
  // A loop, or a redirect that the call forbids, comes from a host that is answering.
  const { message, cause } = Object(error.cause)
  const words = `${message} ${cause?.message}`.replace(/\S*\/\S*/g, '')
  return /redirect/i.test(words) ? 'stopped' : 'permanent'
}

/** The higher, the more that a failure tells the caller and the plugins further out. */
export function weightOf({ ending, response, error }: Attempt): number {
  if (response) return 5
  if (ending === 'failed') return 4
  if (ending === 'outage') return 1
  if (ending === 'busy') return 0
  // One host's bad certificate must not keep `retry` from waiting for another that is restarting.
  return isPermanent(error) ? 2 : 3
}
