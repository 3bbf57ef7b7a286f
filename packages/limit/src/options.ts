import { checkCount, checkRange, type KitRequest, originOf } from '@kit/core'
import { MAX_PRIORITY } from './priority-queue'

/** The options that `concurrency` and `rateLimit` have in common. */
export interface QueueOptions {
  /** The calls that may wait for one key. The next gets a `QueueFullError`. Default: `10000`. */
  maxQueue?: number | undefined
  /**
   * The most milliseconds that a `Retry-After` or a spent quota pauses calls for. `0` never pauses.
   * Default: `60000`.
   */
  maxRetryAfter?: number | undefined
  /**
   * Names the limit that a request counts toward, and whose calls a server's pause holds back.
   * Default: the origin of its URL, where a pause holds only for calls with the same credentials.
   */
  key?: ((request: KitRequest) => string) | undefined
}

/** What one call can give as its `concurrency` or `rateLimit` option. */
export interface LimitCallOptions {
  /** A whole number from -10 to 10. Higher goes first, and equals go in turn. Default: `0`. */
  priority?: number | undefined
}

export interface Settings {
  maxQueue: number
  maxRetryAfter: number
  keyOf(request: KitRequest): string
  priorityOf(request: KitRequest): number
}

/** Checks the options of the plugin called `name`, and fills in their defaults. */
export function resolveSettings(name: string, options: QueueOptions): Settings {
  const { maxQueue = 10_000, maxRetryAfter = 60_000, key } = options
  checkCount(`${name}.maxQueue`, maxQueue)
  checkRange(`${name}.maxRetryAfter`, maxRetryAfter)
  if (key !== undefined && typeof key !== 'function')
    throw new TypeError(`${name}.key must be a function`)

  return {
    maxQueue,
    maxRetryAfter,
    keyOf(request) {
      const result = key ? key(request) : originOf(request.url)
      if (typeof result !== 'string') throw new TypeError(`${name}.key must return a string`)
      return result
    },
    priorityOf(request) {
      const own = request.options[name]
      if (own == null) return 0
      if (typeof own !== 'object')
        throw new TypeError(`A call's ${name} option must be { priority } or false`)
      const { priority = 0 }: LimitCallOptions = own
      checkCount(`${name}.priority`, priority, -MAX_PRIORITY, MAX_PRIORITY)
      return priority
    },
  }
}
