import { KitError, type KitRequest, type Plugin } from '@kit/core'
import { type CallRecord, readAhead, recordOf, refill } from '@kit/core/plugin'

/** Just outside `timeout`, whose clock then covers the read. */
const ORDER = 1260

/** The reply whose body broke, by the error that it broke with. */
const brokenReplies: WeakMap<object, Response> = new WeakMap()

// One abort reason may end the calls of many visitors, so it is no key for a reply. The reply that a
// call is reading is on the call's record instead, and stays there after an abort.
const READING: unique symbol = Symbol()
type Reading = CallRecord & { [READING]?: Response | undefined }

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
      const record: Reading = recordOf(request)
      record[READING] = response
      try {
        return await readAhead(request, response, maxBytes, refill)
      } catch (error) {
        if (error instanceof KitError && !request.signal?.aborted)
          brokenReplies.set(error, response)
        throw error
      } finally {
        if (!request.signal?.aborted) record[READING] = undefined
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
export function brokenReplyOf(
  request: KitRequest | undefined,
  error: unknown,
): Response | undefined {
  const record: Reading | undefined = request && recordOf(request)
  return (
    brokenReplies.get(Object(error)) ?? brokenReplies.get(Object(error).cause) ?? record?.[READING]
  )
}
