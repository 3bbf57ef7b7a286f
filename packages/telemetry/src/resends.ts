import type { KitRequest } from '@kit/core'

// The count rides in `options`, which every plugin's copy of a request carries and no key covers.
const COUNT = /* @__PURE__ */ Symbol('attempts')

type Counted = { [COUNT]?: { sent: number } }

/** A copy of a call's request that counts its attempts. */
export function withCount(request: KitRequest): KitRequest {
  return { ...request, options: { ...request.options, [COUNT]: { sent: 0 } } }
}

/** Counts an attempt, and returns how many came before it. */
export function countAttempt({ options }: KitRequest): number {
  const count = (options as Counted)[COUNT]
  return count ? count.sent++ : 0
}

/** Starts again from nothing. */
export function resetCount({ options }: KitRequest): void {
  const count = (options as Counted)[COUNT]
  if (count) count.sent = 0
}
