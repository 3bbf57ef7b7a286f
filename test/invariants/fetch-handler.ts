// Stands in for fetch or node-fetch, on the fake clock. An exchange is one call of the handler.
import { AbortError, Response as NodeFetchResponse } from 'node-fetch'
import { nodeBodyOf, webBodyOf } from './bodies'
import { downloadOf } from './downloads'
import { labelOf } from './labels'
import { becomesGet } from './server'

/** Makes handlers that treat signals and redirects as fetch does, and records every exchange. */
export function createNetwork(server, { runtime }, clock) {
  const exchanges = []
  const listeners = new Set()
  const isNodeFetch = runtime === 'node-fetch'

  /** `session` is the visitor whose cookie the fetch handler adds out of the kit's sight. */
  const handlerFor = (session?: string) => (url, init) => {
    const { method = 'GET', signal, dispatcher, body: upload } = init
    const headers = combine(init.headers)
    const exchange = { id: exchanges.length, url, method, headers, signal, upload, hops: [] }
    Object.assign(exchange, labelOf(init), { sentAt: clock.now(), pulled: 0 })
    Object.assign(exchange, { download: downloadOf(init), sentTick: clock.tick() })
    exchanges.push(exchange)
    const abortError = () =>
      isNodeFetch ? new AbortError('The operation was aborted.') : signal.reason

    return new Promise((resolve, reject) => {
      const connection = { timer: undefined, fail: reject, close }
      function close() {
        exchange.isOpen = false
        clock.cancel(connection.timer)
        signal?.removeEventListener('abort', onAbort)
      }
      function onAbort() {
        if (exchange.hops.at(-1).reply.ignoresAbort && !exchange.response) return
        close()
        connection.fail(abortError())
      }
      function send(request) {
        // One redirect at most, since nobody could tell the kit of a URL in the middle of a chain.
        const hop = server.receive(request, { mayRedirect: !exchange.hops.length })
        exchange.hops.push(hop)
        const { latency } = hop.reply
        if (latency) connection.timer = clock.after(latency, () => receive(request, hop))
        else receive(request, hop)
      }
      function receive(request, hop) {
        const answer = server.answer(hop)
        const follows = hop.location && init.redirect !== 'manual'
        const cannotFollow = follows && init.duplex && hop.status !== 303
        if (hop.status === 'reset' || cannotFollow || (follows && signal?.aborted)) {
          close()
          return reject(new TypeError('fetch failed'))
        }
        if (follows) return send(redirected(request, hop))
        exchange.answeredAt = clock.now()
        exchange.wasHeard = !signal?.aborted
        if (!answer.hasBody) close()
        const respond = isNodeFetch ? nodeFetchResponse : webResponse
        exchange.response = respond(hop, answer, connection, clock)
        resolve(exchange.response)
      }
      if (signal?.aborted) return reject(abortError())
      exchange.isOpen = true
      listeners.add(onAbort)
      signal?.addEventListener('abort', onAbort)
      send({ url, method, headers, session, dispatcher, exchange })
    })
  }

  return { exchanges, listeners, handlerFor }
}

/** As in fetch, names that differ only in case are one header with all of their values. */
function combine(headers = {}) {
  const combined = {}
  for (const [key, value] of Object.entries(headers)) {
    const name = key.toLowerCase()
    combined[name] = name in combined ? `${combined[name]}, ${value}` : value
  }
  return combined
}

function redirected(request, { status, location }) {
  const url = new URL(location, request.url)
  const headers = { ...request.headers }
  if (url.origin !== new URL(request.url).origin) {
    delete headers.authorization
    delete headers.cookie
  }
  const method = becomesGet(status, request) ? 'GET' : request.method
  return { ...request, url: url.href, method, headers }
}

function webResponse(hop, { headers, hasBody }, connection, clock) {
  const body = hasBody ? webBodyOf(hop, connection, clock) : null
  return Object.defineProperties(new Response(body, { status: hop.status, headers }), {
    url: { value: hop.url, configurable: true },
    redirected: { value: hop.exchange.hops.length > 1, configurable: true },
  })
}

function nodeFetchResponse(hop, { headers }, connection, clock) {
  const { status, url, exchange } = hop
  const counter = exchange.hops.length - 1
  const body = nodeBodyOf(hop, connection, clock)
  return new NodeFetchResponse(body, { status, headers, url, counter })
}
