import { createClient } from '@kit/core'
import { afterEach, beforeEach, vi } from 'vitest'
import { deferred } from '#test'

export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => void vi.useRealTimers())
}

export const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

export const tooMany = (retryAfter) =>
  new Response(null, { status: 429, headers: retryAfter ? { 'retry-after': retryAfter } : {} })

/** A client whose requests are listed in `sent`. Without `answer`, each waits to be resolved. */
export function setup(plugins, answer?) {
  const sent = []
  const client = createClient({
    baseUrl: 'https://api.example.com',
    plugins,
    fetchHandler(url, init) {
      const request = { path: new URL(url).pathname, init, at: performance.now(), ...deferred() }
      sent.push(request)
      return answer ? answer(sent.length) : request.promise
    },
  })
  return {
    client,
    sent,
    paths: () => sent.map(({ path }) => path),
    times: () => sent.map(({ at }) => at),
  }
}

export const ok = () => new Response()

export const repeat = (count, call) => Array.from({ length: count }, (_, index) => call(index))

/** The most of the sorted `times` that any half-open window holds. */
export const busiest = (times, window) =>
  Math.max(...times.map((start) => times.filter((at) => at >= start && at < start + window).length))

/** `RateLimitStore`, as its doc comments specify it. */
export function referenceStore() {
  const fullAt = new Map()
  const extend = (key, time) => Math.max(fullAt.get(key) ?? 0, time)
  return {
    take: vi.fn(async (key, { spacing, burst }) => {
      const now = performance.now()
      const wait = extend(key, now) - (burst - 1) * spacing - now
      if (wait > 0) return wait
      fullAt.set(key, extend(key, now) + spacing)
      return 0
    }),
    pause: vi.fn(async (key, duration, { spacing, burst }) => {
      fullAt.set(key, extend(key, performance.now() + duration + (burst - 1) * spacing))
    }),
  }
}
