import type { Allowance, GateControl } from './gate'
import type { Pace, RateLimitStore } from './store'
import { TokenBucket } from './token-bucket'

/** The milliseconds that a store has to answer. */
const STORE_TIMEOUT = 500
/** Milliseconds for which a store is left alone. A slow store rests longer, as it holds calls up. */
const REST_AFTER_ERROR = 1000
const REST_AFTER_TIMEOUT = 5000

/** One request to the store for a permit. */
interface PermitRequest {
  state: 'asked' | 'granted' | 'refused'
  /** When to give up on the answer or, after a refusal, to ask again. */
  until: number
}

/**
 * Makes allowances that need a permit from `store` as well as from a local bucket, which is thus
 * up to date whenever the store fails.
 *
 * An answer is only noted down, for whichever call is first by then. So a call that is cancelled
 * or vanishes while the store is thinking leaves its permit to the next.
 */
export function sharedBuckets(
  store: RateLimitStore,
  pace: Pace,
): (key: string, gate: GateControl) => Allowance {
  let restUntil = 0

  function rest(duration: number): void {
    restUntil = Math.max(restUntil, performance.now() + duration)
  }

  async function ask(key: string, permit: PermitRequest, gate: GateControl): Promise<void> {
    try {
      const wait = await store.take(key, pace)
      if (!(Number.isFinite(wait) && wait >= 0)) return rest(REST_AFTER_ERROR)
      permit.state = wait ? 'refused' : 'granted'
      const now = performance.now()
      permit.until = now + wait
      // The pace alone never asks for more than one spacing, so another process has paused the key.
      if (wait > Math.ceil(pace.spacing)) gate.hold(now, wait)
    } catch {
      rest(REST_AFTER_ERROR)
    }
  }

  async function sharePause(key: string, duration: number): Promise<void> {
    try {
      await store.pause(key, duration, pace)
    } catch {
      rest(REST_AFTER_ERROR)
    }
  }

  return (key, gate) => {
    const local = new TokenBucket(pace)
    let permit: PermitRequest | undefined

    /** The milliseconds to wait for the store's sake. */
    function storeDelay(now: number): number {
      if (permit?.state === 'refused' && now >= permit.until) permit = undefined
      if (permit?.state !== 'refused' && now < restUntil) return 0
      if (!permit) {
        permit = { state: 'asked', until: now + STORE_TIMEOUT }
        ask(key, permit, gate).then(() => gate.wake())
      }
      if (permit.state === 'granted') return 0
      if (now < permit.until) return permit.until - now
      rest(REST_AFTER_TIMEOUT)
      return 0
    }

    return {
      take(now) {
        const delay = local.delay(now) || storeDelay(now)
        if (delay) return delay
        permit = undefined
        return local.take(now)
      },
      // An unused permit is dropped, here and on a pause. Used later, it would exceed the limit.
      drained() {
        permit = undefined
      },
      pause(now, duration) {
        permit = undefined
        local.pause(now, duration)
        if (now >= restUntil) sharePause(key, duration)
      },
      isSpent: (now) => local.isSpent(now),
    }
  }
}
