import type { KitRequest, Plugin } from '@kit/core'
import { readAhead, recordOf, refill } from '@kit/core/plugin'

/** Just outside `timeout`, whose clock then covers the read. */
const ORDER = 1260

/** The reply whose body broke, by the error that it broke with. */
const brokenReplies: WeakMap<object, Response> = new WeakMap()

/**
 * Reads a body within its attempt, so that `retry`, the breaker and `tracing` see a cut or a stall.
 * Its option is the call's `maxBytes`, or `false` where a `parse` function owns the body.
 */
export const reader: Plugin<{ apiReader?: number | false }> = {
  name: 'apiReader',
  order: ORDER,
  wrap: (next) => {
    async function withReadAhead(request: KitRequest, maxBytes: number): Promise<Response> {
      const response = await next(request)
      try {
        return await readAhead(request, response, maxBytes, refill)
      } catch (error) {
        brokenReplies.set(Object(error), response)
        throw error
      }
    }
    return (request) => {
      const maxBytes = request.options.apiReader
      return maxBytes && isWatched(request) ? withReadAhead(request, maxBytes) : next(request)
    }
  },
}

/** With no plugin further out, nobody would learn of a failed attempt. */
function isWatched(request: KitRequest): boolean {
  return recordOf(request).plugins.some(({ wrap, order = 0 }) => wrap && order < ORDER)
}

/** The reply that a call had when it failed in a body, on its only attempt or on its last. */
export function brokenReplyOf(error: unknown): Response | undefined {
  return brokenReplies.get(Object(error)) ?? brokenReplies.get(Object(error).cause)
}
