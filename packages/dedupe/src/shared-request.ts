// One request that several calls wait for. The call that sent it, the leader, owns its I/O. The
// request outlives any one caller, and ends when the last has gone.

import {
  abortable,
  type Handler,
  hasBody,
  isReplayable,
  KitError,
  type KitRequest,
  release,
  whenAborted,
} from '@kit/core'
import {
  blobOf,
  canStream,
  createOwner,
  createSignal,
  exposeSignal,
  headOf,
  recordOf,
} from '@kit/core/plugin'
import type { Settings } from './options'
import { followSignal, respond, type Share } from './respond'
import { shareBody } from './shared-body'

export interface SharedRequest {
  /** Sends the request. A leader that is alone gets the handler's own response. */
  lead(): Promise<Response>
  /** Answers another call, or gives `undefined` if the start of the body is no longer held. */
  join(request: KitRequest, next: Handler): Promise<Response> | undefined
}

/** How a shared request tells the plugin about itself. */
export interface SharingEvents {
  /** No call may join while it is in flight any more. Returns whether one could until now. */
  close(): boolean
  /** It has a success that later calls may reuse. Without this, none is copied for that purpose. */
  keep: ((response: Response) => void) | undefined
}

/** One waiting call, and what it has been given. With nothing, it sends a request of its own. */
interface Caller {
  response?: Response | undefined
  share?: Share | undefined
  failure?: { error: unknown }
  wake?: (isDone: true) => void
}

export function shareRequest(
  original: KitRequest,
  leadersNext: Handler,
  { maxBytes, maxWait }: Settings,
  { close, keep }: SharingEvents,
): SharedRequest {
  const owner = createOwner()
  const leader: Caller = {}
  const callers = new Set<Caller>()
  // A leader without a signal stays to the end. Adding one would stop a framework memoising the call.
  const own = original.signal && createSignal(leadersNext)
  const abort = (reason?: unknown): void => own?.abort(reason)
  let takeShare: (() => Share | undefined) | undefined

  async function send(): Promise<void> {
    let source: Response | undefined
    try {
      source = await leadersNext({ ...original, signal: own?.signal })
      const { status = 200, ok = status < 300 } = source
      const hasFollowers = callers.size > Number(callers.has(leader))
      // An opaque response or a protocol switch cannot be rebuilt.
      const isWanted = status >= 200 && (hasFollowers || (callers.size && keep && ok))
      // Without streams, as in React Native, the callers share a Blob.
      const blob = isWanted && !canStream(source) ? await blobOf(source) : null
      // A hand-made mock has neither, but can be read again and again unless it fakes a stream.
      const mock = blob === undefined ? source : undefined
      if (isWanted && isReplayable(mock?.body)) {
        const head = headOf(source)
        const open =
          blob === null && hasBody(original, source) && shareBody(source, owner, maxBytes, abort)
        if (!open) release(source)
        takeShare = () => {
          if (!open) return { head, blob, mock }
          const cursor = open()
          return cursor && { head, cursor }
        }
        for (const caller of callers) caller.share = takeShare()
        if (close() && ok && (blob?.size ?? 0) <= maxBytes) keep?.(source)
      } else if (callers.has(leader)) leader.response = source
      else release(source)
    } catch (error) {
      release(source)
      // Any other error may be the leader's own: one from its hook, or a framework's redirect.
      for (const caller of error instanceof KitError ? callers : [leader])
        caller.failure = { error }
    }
    close()
    for (const caller of callers) caller.wake?.(true)
    callers.clear()
  }

  function leave(caller: Caller, reason?: unknown): void {
    release(caller.response)
    caller.share?.cursor?.leave()
    caller.wake?.(true)
    if (!callers.delete(caller) || callers.size) return
    close()
    if (caller === leader) abort(reason)
    else owner.run(() => abort(reason))
  }

  async function answer(
    caller: Caller,
    request: KitRequest,
    next: Handler,
    wait: () => unknown,
  ): Promise<Response> {
    const { signal } = request
    if (!caller.share) callers.add(caller)
    // The caller leaves at once, so that a call made straight after the abort does not join.
    const stop = whenAborted(signal, (reason) => leave(caller, reason))
    try {
      await abortable(signal, wait)
    } catch (error) {
      leave(caller, error)
      throw error
    } finally {
      stop()
    }
    if (caller.failure) throw caller.failure.error
    if (caller.share) return respond(request, next, caller.share, maxBytes)
    if (caller.response) {
      if (!signal) return caller.response
      own?.followWhileAwaited(signal)
      return followSignal(request, caller.response, abort)
    }
    // The request is overdue, or its owner is gone, or its answer was for the leader alone.
    close()
    leave(caller)
    recordOf(request).joins--
    return next(request)
  }

  return {
    lead: () => answer(leader, original, leadersNext, send),
    join(request, next) {
      const caller: Caller = { share: takeShare?.() }
      if (takeShare && !caller.share) return
      recordOf(request).joins++
      return answer(caller, request, next, async () => {
        await request.hooks.onDedupe?.(exposeSignal(request))
        if (!callers.has(caller)) return
        await owner.wait((done) => {
          caller.wake = done
        }, maxWait)
      })
    },
  }
}
