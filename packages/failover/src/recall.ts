// A request may wait in a queue for longer than it takes its host to die. Sent all the same, a write
// that was safe to move would become one whose outcome nobody knows.

import { KitError, type KitRequest } from '@kit/core'
import { whenPast } from '@kit/core/plugin'
import type { Host } from './host'

/** The plugins that queue a request have orders up to this. */
const LAST_QUEUE_ORDER = 1199

/** Takes a request out of a dead host's queue. The call then moves on, so no caller sees it. */
class RecalledError extends KitError {
  static override readonly kitName: string = 'RecalledError'
  override readonly outage = true
}

/** A copy of a request that is not sent if `host` is left out meanwhile and a `spare` one is up. */
export function recallable(request: KitRequest, host: Host, spare: readonly Host[]): KitRequest {
  return whenPast(request, LAST_QUEUE_ORDER, () => {
    if (!host.isUp && spare.some(({ isUp }) => isUp))
      throw new RecalledError('The host was left out while the request waited', request)
  })
}
