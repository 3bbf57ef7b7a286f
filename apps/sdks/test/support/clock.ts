import { pending } from '@kit/core'
import { onTestFinished, vi } from 'vitest'

const { setTimeout: realSetTimeout } = globalThis

/** Real time, in which bytes that were written can arrive. */
export const pause = (ms = 50) => new Promise((resolve) => realSetTimeout(resolve, ms))

/** Waits for `condition` without moving a stopped clock, as `vi.waitFor` would. */
export async function until(condition) {
  for (let round = 0; !condition(); round++) {
    if (round > 3000) throw new Error(`Never true: ${condition}`)
    await pause(2)
  }
}

/**
 * Stops the timers for this test, and gives a function that moves them on. So the recipes run with
 * their real limits, and a busy machine cannot trip one.
 */
export function stopClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  return (ms) => vi.advanceTimersByTimeAsync(ms)
}

/**
 * Stops the clock, and gives a `client` to extend. `finish(call)` moves the clock only while that
 * client is idle, so an SDK's backoff is skipped and no time limit runs out.
 */
export function skippingBackoff(base) {
  const advance = stopClock()
  const client = base.extend({ plugins: [pending()] })
  async function finish(call) {
    let isOver = false
    const result = Promise.resolve(call).finally(() => {
      isOver = true
    })
    result.catch(() => {})
    while (!isOver) {
      await pause(2)
      if (!client.pendingRequests.length) await advance(250)
    }
    return result
  }
  return { client, advance, finish }
}
