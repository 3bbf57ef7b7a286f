import { both, type Fail, race, whenAborted } from './abort'
import type { Handler } from './contract'
import { createSignal } from './lazy-signal'
import { release } from './platform/bodies'
import type { KitRequest } from './request'
import { send, transmit } from './send'
import { type Watcher, watchBody } from './watch-body'

/**
 * Calls `next` with a signal of its own that follows the caller's, and lets `watcher` abort it.
 *
 * Nothing runs between the headers and the first read of the body, so a response that is never
 * read leaves no timer or listener behind. The caller's abort still reaches a plugin further in,
 * or `nodeHandler`, that is waiting on the signal.
 *
 * @example
 * wrap: (next) => (request) =>
 *   watch(request, next, (abort) => {
 *     window.addEventListener('offline', abort)
 *     return () => window.removeEventListener('offline', abort)
 *   })
 */
export async function watch(
  request: KitRequest,
  next: Handler,
  watcher: Watcher,
): Promise<Response> {
  // Next to the wire, the race below is the only one that the signal needs.
  const inner = next === send ? transmit : next
  const own = createSignal(next)
  const linked: Watcher = (fail, wait) => {
    const abort: Fail = (reason) => {
      fail(reason)
      own.abort(reason)
    }
    return both(whenAborted(request.signal, abort), watcher(abort, wait))
  }
  const response = await race(
    (fail) => linked(fail, 'headers'),
    () => inner({ ...request, signal: own.signal }),
    release,
  )
  if (request.signal) own.followWhileAwaited(request.signal)
  return watchBody(response, linked)
}
