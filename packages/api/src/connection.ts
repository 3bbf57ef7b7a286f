// One connection of `reconnect`. The caller makes the call, so all that `reconnect` must add to the
// request, or learn from it, goes through the options that the caller passes on.

import { abortable, type KitRequest, NetworkError, release } from '@kit/core'
import { unmemoised, utf8Header } from '@kit/core/plugin'
import { prefetch } from './prefetch'
import type { Success } from './result'
import type { Parser, SteeringParser } from './settings'
import { EVENT_STREAM, readEvents, type ServerEvent, type StreamState } from './streams'

/** What `reconnect` needs each call to be given. It has no `headers`, `signal` or hooks to clash with yours. */
export interface ConnectionOptions {
  strategy: 'reject'
  rejectCancelled: true
  defaultResponse: null
  cache: 'no-store'
  parse: Parser<AsyncIterable<ServerEvent>>
}

/** The caller's function, which makes one call. */
export type Connect<Item> = (
  again: ConnectionOptions,
) => Promise<Success<AsyncIterable<Item> | null>>

/** What is known of one connection. Its `id` begins as the one to send. */
export interface Connection extends StreamState {
  /** The request, with the signal of its call or API. There is none if the call was never made. */
  request?: KitRequest
  /** A successful response. */
  response?: Response
  /** When the successful response came, by `performance.now()`. */
  openedAt?: number
}

const ID_HEADER = 'last-event-id'
const NOT_PASSED =
  'reconnect: pass the options that you are given on to the call, and keep their parse'

/**
 * Gives the events of one call, and notes in `connection` what happens to it.
 *
 * @param check Sees the request before it is sent, and throws to refuse it.
 */
export async function* readConnection<Item>(
  call: Connect<Item>,
  connection: Connection,
  signal: AbortSignal,
  check: (request: KitRequest) => void,
): AsyncGenerator<Item, void> {
  const parse = createSteeringParser(connection, signal, check)
  let response: Response | undefined
  try {
    const result = await abortable(signal, () => start(call, parse), discard)
    response = result?.response
    // The caller may have put another strategy over the one given.
    if (result?.error) throw result.error
    const { request } = connection
    if (!request || !response) throw new TypeError(NOT_PASSED)
    if (response.status === 204) return
    for await (const item of result.data as AsyncIterable<Item>) {
      yield item
      // The rest of a chunk's events need no read, and so would not notice an abort.
      await abortable(signal, () => {})
    }
    if (connection.isUnfinished)
      throw new NetworkError(request, new Error('The reply ended in the middle of an event'))
  } finally {
    // A hook or a schema that fails the call leaves the body unread.
    release(connection.response ?? response)
  }
}

function discard(late: Success<unknown> | undefined): void {
  release(late?.response)
}

/**
 * A call without `parse` waits for the end of an endless reply, so its result would never show the
 * mistake. A function that neither names a parameter nor looks at one is therefore refused at once.
 */
function start<Item>(
  call: Connect<Item>,
  parse: ConnectionOptions['parse'],
): ReturnType<Connect<Item>> {
  let isRead = false
  const pending = call({
    strategy: 'reject',
    rejectCancelled: true,
    defaultResponse: null,
    cache: 'no-store',
    get parse() {
      isRead = true
      return parse
    },
  })
  if (isRead || call.length) return pending
  Promise.resolve(pending).then(discard, () => {})
  throw new TypeError(NOT_PASSED)
}

function createSteeringParser(
  connection: Connection,
  signal: AbortSignal,
  check: (request: KitRequest) => void,
): ConnectionOptions['parse'] {
  const parse: SteeringParser<AsyncIterable<ServerEvent>> = (response, context) => {
    connection.response = response
    connection.openedAt = performance.now()
    return readEvents(response, context, connection, prefetch)
  }

  function finish(request: KitRequest): KitRequest {
    check(request)
    connection.request = request
    // Until the server gives an ID, the caller's own is the place to start from.
    connection.id ??= request.headers[ID_HEADER]
    // An option that no other call has keeps `dedupe` from sharing this one, even under a user's key.
    const options = { ...request.options, reconnect: parse }
    return unmemoised({ ...withId(request, connection.id), signal, options })
  }

  parse.accept = EVENT_STREAM
  // The ID is set first so that the caller's hooks see it, and last so that none puts an old one back.
  parse.around = (hooks) => [(request) => withId(request, connection.id), ...hooks, finish]
  return parse
}

/** The standard sends an ID as UTF-8 and an empty one not at all. */
function withId(request: KitRequest, id: string | undefined): KitRequest {
  if (id === undefined) return request
  const { [ID_HEADER]: _replaced, ...headers } = request.headers
  if (id) headers[ID_HEADER] = utf8Header(id)
  return { ...request, headers }
}
