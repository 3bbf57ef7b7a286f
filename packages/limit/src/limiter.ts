import { type Handler, retryAfter, whenAborted } from '@kit/core'
import { QueueFullError } from './error'
import { type Allowance, Gate } from './gate'
import { GateTable, MAX_KEYS } from './gate-table'
import { type QueueOptions, resolveSettings } from './options'
import { Waiter } from './waiter'

/** The `wrap` of a plugin that holds each call back until its key's allowance lets it go. */
export function createLimiter(
  name: string,
  options: QueueOptions,
  makeAllowance: (key: string, wake: () => void) => Allowance,
): (next: Handler) => Handler {
  const { maxQueue, maxRetryAfter, keyOf, priorityOf } = resolveSettings(name, options)
  const table = new GateTable((key, now) => new Gate((wake) => makeAllowance(key, wake), now))

  return (next) =>
    async function withLimit(request) {
      const { signal } = request
      const key = keyOf(request)
      const priority = priorityOf(request)
      if (signal?.aborted) return new Promise((_, reject) => whenAborted(signal, reject))

      const now = performance.now()
      const gate = table.open(key, now)
      if (!gate) throw new QueueFullError(`${name} has ${MAX_KEYS} keys in use`, request, key)
      const waiter = new Waiter()
      try {
        if (!gate.tryEnter(waiter, now)) {
          if (gate.queue.size >= maxQueue)
            throw new QueueFullError(`${name} queue is full (maxQueue: ${maxQueue})`, request, key)
          await gate.wait(waiter, priority, signal)
        }
        const response = await next(request)
        const pause = response.status === 429 && Math.min(retryAfter(response) ?? 0, maxRetryAfter)
        if (pause) gate.pause(performance.now(), pause)
        return response
      } finally {
        gate.leave(waiter)
        table.dropIfIdle(key, performance.now())
      }
    }
}
