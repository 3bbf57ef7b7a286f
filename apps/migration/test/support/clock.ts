import { onTestFinished, vi } from 'vitest'
import { settle } from './observe'

const TWO_MINUTES = 120_000

/**
 * Runs `act(handler)` for two minutes on a fake clock. `answer(number)` stands in for the server, and
 * may return a promise. `times` holds when each request was sent, and `ended` when `act` settled.
 */
export async function onFakeClock(answer, act) {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  // Fake timers do not reach the one inside AbortSignal.timeout, which ffetch uses.
  vi.spyOn(AbortSignal, 'timeout').mockImplementation((ms) => {
    const controller = new AbortController()
    setTimeout(() => controller.abort(new DOMException('Timed out', 'TimeoutError')), ms)
    return controller.signal
  })

  const start = Date.now()
  const times = []
  const handler = (input, init) =>
    new Promise((resolve, reject) => {
      const signal = init?.signal ?? input.signal
      const onAbort = () => reject(signal.reason)
      signal?.addEventListener('abort', onAbort)
      times.push(Date.now() - start)
      Promise.resolve(answer(times.length))
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', onAbort))
    })

  let outcome = {}
  settle(() => act(handler)).then((settled) => {
    outcome = { ...settled, ended: Date.now() - start }
  })
  await vi.advanceTimersByTimeAsync(TWO_MINUTES)
  return { ...outcome, times }
}

/** A URL for calls that end at the handler of `onFakeClock`. Nothing is sent to it. */
export const UNSENT = 'http://127.0.0.1/items'

export const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))
export const respond =
  (status = 200, headers = {}) =>
  () =>
    Response.json({ status }, { status, headers })
