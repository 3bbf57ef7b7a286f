import { Bucket } from './bucket'
import type { Allowance } from './gate'
import type { Pace, RateLimitStore } from './store'

/** The milliseconds that a store has to answer. */
const STORE_TIMEOUT = 500
/** How long a store is left alone. Trying a slow one again holds calls up, so that is done less. */
const REST_AFTER_ERROR = 1000
const REST_AFTER_TIMEOUT = 5000

/** One request to the store for a permit. */
interface Question {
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
): (key: string, wake: () => void) => Allowance {
  let restUntil = 0

  function rest(duration: number): void {
    restUntil = Math.max(restUntil, performance.now() + duration)
  }

  async function ask(key: string, question: Question): Promise<void> {
    try {
      const wait = await store.take(key, pace)
      if (!(Number.isFinite(wait) && wait >= 0)) return rest(REST_AFTER_ERROR)
      question.state = wait ? 'refused' : 'granted'
      question.until = performance.now() + wait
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

  return (key, wake) => {
    const local = new Bucket(pace)
    let question: Question | undefined

    /** The milliseconds to wait for the store's sake. */
    function storeDelay(now: number): number {
      if (question?.state === 'refused' && now >= question.until) question = undefined
      if (question?.state !== 'refused' && now < restUntil) return 0
      if (!question) {
        question = { state: 'asked', until: now + STORE_TIMEOUT }
        ask(key, question).then(wake)
      }
      if (question.state === 'granted') return 0
      if (now < question.until) return question.until - now
      rest(REST_AFTER_TIMEOUT)
      return 0
    }

    return {
      take(now) {
        const delay = local.delay(now) || storeDelay(now)
        if (delay) return delay
        question = undefined
        return local.take(now)
      },
      // Here and after a pause, a permit that was kept for later would be on top of the limit then.
      drained() {
        question = undefined
      },
      pause(now, duration) {
        question = undefined
        local.pause(now, duration)
        if (now >= restUntil) sharePause(key, duration)
      },
      isSpent: (now) => local.isSpent(now),
    }
  }
}
