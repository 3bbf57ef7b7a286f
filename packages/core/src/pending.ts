import { type Fail, ignore } from './abort'
import type { Plugin } from './contract'
import type { KitRequest } from './request'
import { watch } from './watch'

/** What `pending()` adds to a client. */
export interface PendingMembers {
  /** The calls that are waiting for a response or reading its body, oldest first. */
  readonly pendingRequests: readonly KitRequest[]
  /** Rejects each of them with `reason`. Default: an `AbortError`. Later calls work as usual. */
  abortAll(reason?: unknown): void
}

/**
 * Tracks the calls in flight, on this client and on those that `extend` it.
 *
 * @example
 * const client = createClient({ plugins: [pending()] })
 * onSignOut(() => client.abortAll())
 */
export function pending(): Plugin<{ pending?: false }, PendingMembers> {
  const waits = new Map<Fail, KitRequest>()
  return {
    name: 'pending',
    perCaller: true,
    wrap: (next) => (request) =>
      watch(request, next, (abort, wait) => {
        if (wait === 'chunk') return ignore
        waits.set(abort, request)
        return () => waits.delete(abort)
      }),
    members: {
      get pendingRequests() {
        return [...new Set(waits.values())]
      },
      abortAll(
        reason = Object.assign(new Error('All calls were aborted'), { name: 'AbortError' }),
      ) {
        for (const abort of [...waits.keys()]) abort(reason)
      },
    },
  }
}
