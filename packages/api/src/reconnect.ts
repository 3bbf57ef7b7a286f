import { abortable, KitError, type KitRequest, sleep, whenAborted } from '@kit/core'
import { isSafeToRepeat } from '@kit/core/plugin'
import { type Connect, type Connection, readConnection } from './connection'
import {
  isPassing,
  nextDelay,
  type Policy,
  provedGood,
  type ReconnectOptions,
  resolvePolicy,
} from './reconnect-policy'
import type { ServerEvent } from './streams'

/**
 * Gives server-sent events, and makes the call again with `last-event-id` when its connection ends.
 * A 204 ends the loop. An abort, a failure that will not pass and, by default, 20 failures in a row
 * reject, whatever the API's strategy. By default a POST is sent only once.
 *
 * @example
 * const feed = reconnect((again) => api.get('/feed', { ...again, params: { room } }))
 * for await (const { event, data } of feed) show(event, data)
 */
export function reconnect<Item = ServerEvent>(
  call: Connect<Item>,
  options?: ReconnectOptions,
): AsyncGenerator<Item, void> {
  if (typeof call !== 'function')
    throw new TypeError('reconnect takes a function, such as (again) => api.get(url, again)')
  return follow(call, resolvePolicy(options))
}

async function* follow<Item>(call: Connect<Item>, policy: Policy): AsyncGenerator<Item, void> {
  let id: string | undefined
  let retry: number | undefined
  let request: KitRequest | undefined
  let failures = 0

  for (;;) {
    const connection: Connection = { id }
    // Fetch keeps its listener until it is collected, so each connection has a signal of its own.
    const controller = new AbortController()
    const { signal } = controller
    const stops: (() => void)[] = []
    const obey = (source: AbortSignal | undefined): void => {
      // A slow function may make its call after an abort, when nothing would remove the listener.
      if (!signal.aborted) stops.push(whenAborted(source, (reason) => controller.abort(reason)))
    }
    try {
      obey(policy.signal)
      let error: KitError | undefined
      try {
        yield* readConnection(call, connection, signal, (next) => {
          if (request) checkSameWrite(request, next, policy)
          obey(next.signal)
        })
      } catch (thrown) {
        if (signal.aborted || !isPassing(thrown)) throw thrown
        error = thrown
      }
      if (connection.response?.status === 204) return

      // The caller's function may fail before it makes the call, in a request that must be safe too.
      const failed = connection.request ?? (error as KitError).request
      request = connection.request ?? request
      if (!request || !isSafeToRepeat(failed, policy.methods)) {
        if (error) throw error
        return
      }
      if (!connection.request) obey(request.signal)

      id = connection.id
      retry = connection.retry ?? retry
      failures = provedGood(connection, !error) ? 0 : failures + 1
      if (failures >= policy.maxFailures)
        throw error ?? new KitError(`No event in ${failures} connections in a row`, request)
      const delay = nextDelay(policy, failures, retry, error)
      await abortable(signal, () => policy.onReconnect?.({ error, failures, delay }))
      await sleep(delay, signal)
    } finally {
      for (const stop of stops) stop()
    }
  }
}

/** A key that is made inside the caller's function is new each time, and the server would act twice. */
function checkSameWrite(last: KitRequest, next: KitRequest, { methods }: Policy): void {
  const key = 'idempotency-key'
  if (methods.includes(next.method) || last.headers[key] === next.headers[key]) return
  throw new TypeError(`reconnect: a ${next.method} is sent again only with the same ${key}`)
}
