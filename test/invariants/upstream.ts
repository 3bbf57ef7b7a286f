/** How long a stalled body takes to break, as a real connection would in the end. */
const STALL = 3000
/** Where an endless body gives up, so that a plugin which swallows it cannot hang the suite. */
export const MAX_FEED_CHUNKS = 40

const encoder = new TextEncoder()

/** The error of a body that the upstream broke off. */
export class BrokenBody extends TypeError {
  name = 'BrokenBody'
}

/** A service on the fake clock that treats signals as fetch does, and records every exchange. */
export function createUpstream(replies, clock) {
  const exchanges = []
  const listeners = new Set()
  let script = replies

  /** `session` is the visitor whose cookie the fetch handler adds out of the kit's sight. */
  const handlerFor = (session?: string) => (url, init) => {
    const { method = 'GET', headers = {}, signal } = init
    const id = exchanges.length
    const reply = script[id % script.length]
    const owners = ownersOf(url, headers, session)
    const exchange = { id, url, method, headers, reply, owners, sentAt: clock.now(), pulled: 0 }
    exchange.upload = init.body
    exchanges.push(exchange)

    return new Promise((resolve, reject) => {
      const connection = { timer: undefined, fail: reject, close }
      function close() {
        exchange.isOpen = false
        clock.cancel(connection.timer)
        signal?.removeEventListener('abort', onAbort)
      }
      function onAbort() {
        if (reply.ignoresAbort && !exchange.response) return
        close()
        connection.fail(signal.reason)
      }
      function answer() {
        if (reply.status === 'reset') {
          close()
          return reject(new TypeError('fetch failed'))
        }
        exchange.answeredAt = clock.now()
        exchange.response = respond(exchange, connection, clock)
        resolve(exchange.response)
      }
      if (signal?.aborted) return reject(signal.reason)
      exchange.isOpen = true
      listeners.add(onAbort)
      signal?.addEventListener('abort', onAbort)
      if (reply.latency) connection.timer = clock.after(reply.latency, answer)
      else answer()
    })
  }

  return {
    exchanges,
    listeners,
    handlerFor,
    recover() {
      script = [{ status: 204, latency: 10 }]
    },
  }
}

/** The visitors whom a request's credentials name. */
function ownersOf(url, { cookie, authorization = '', 'x-api-key': key }, session) {
  const token = authorization.startsWith('Basic ') ? atob(authorization.slice(6)) : authorization
  return [...new Set(`${session} ${cookie} ${token} ${key} ${url}`.match(/\b(ann|bob|cy)\b/g))]
}

function respond(exchange, connection, clock) {
  const { id, url, method, reply, owners } = exchange
  const isFeed = url.includes('/feed') && reply.status === 200
  const isUnchanged = reply.status === 200 && exchange.headers['if-none-match'] && id % 2
  const status = isUnchanged ? 304 : reply.status
  const headers = { 'x-visitor': owners[0] }
  if (reply.cacheControl) headers['cache-control'] = reply.cacheControl
  if (reply.retryAfter) headers['retry-after'] = reply.retryAfter
  if (isUnchanged) headers.etag = exchange.headers['if-none-match']
  else Object.assign(headers, { etag: `"${id}"`, 'x-exchange': id, 'content-type': reply.type })

  const hasBody = method !== 'HEAD' && status !== 204 && status !== 304
  exchange.text = hasBody ? JSON.stringify({ for: owners[0], id, pad: '.'.repeat(40) }) : ''
  exchange.isEndless = hasBody && isFeed
  if (!hasBody) connection.close()
  const body = hasBody ? streamOf(exchange, connection, clock) : null
  return Object.defineProperties(new Response(body, { status, headers }), {
    url: { value: url, configurable: true },
    redirected: { value: !!reply.redirected, configurable: true },
  })
}

function streamOf(exchange, connection, clock) {
  const { text, isEndless, reply } = exchange
  const size = Math.ceil(text.length / reply.chunks)
  const count = isEndless ? MAX_FEED_CHUNKS : reply.chunks

  function deliver(output) {
    const index = exchange.pulled++
    const isLast = index === count - 1
    if (isLast && (isEndless || reply.ending !== 'complete')) {
      connection.close()
      return output.error(new BrokenBody('terminated'))
    }
    output.enqueue(encoder.encode(isEndless ? text : text.slice(index * size, (index + 1) * size)))
    if (!isLast) return
    connection.close()
    output.close()
  }

  return new ReadableStream(
    {
      start(output) {
        connection.fail = (reason) => output.error(reason)
      },
      pull(output) {
        const stalls = reply.ending === 'stall' && exchange.pulled === count - 1
        const wait = stalls ? STALL : reply.gap
        if (!wait) return deliver(output)
        return new Promise<void>((resolve) => {
          connection.timer = clock.after(wait, () => resolve(deliver(output)))
        })
      },
      cancel: connection.close,
    },
    { highWaterMark: 0 },
  )
}
