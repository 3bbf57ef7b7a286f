import { abortable } from '@kit/core'
import { acceptsLazySignal, anonymous, NODE_HANDLER } from '@kit/core/plugin'
import { type Send, withCookies } from './cookies'
import { fetchFailed, unavailable } from './errors'
import { fetchWith } from './fetch'
import { Network } from './network'
import { checkOptions, type NodeHandlerOptions } from './options'
import { initFrom, parseTarget, readInit, readRequest } from './request'

type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

/** A function that works like `fetch`, with connections of its own. */
export interface NodeHandler {
  (input: string | URL | Request, init?: RequestInit): Promise<Response>
  /**
   * Refuses new requests, lets those in flight finish, and settles when every connection has closed.
   * A script need not call it, since idle connections do not keep Node running.
   */
  close(): Promise<void>
}

/**
 * Makes a `fetch` for Node that takes less CPU than Node's own, has no time limit of its own, and can
 * use a proxy, a client certificate and a cookie jar. Make one and share it, as it keeps connections.
 *
 * It goes around whatever patches the global `fetch`, such as Next's cache.
 *
 * @example
 * const fetchHandler = nodeHandler({ proxy: 'env' })
 * const client = createClient({ fetchHandler, plugins: [retry(), timeout(5000)] })
 */
export function nodeHandler(options: NodeHandlerOptions = {}): NodeHandler {
  checkOptions(options)
  const { cookies, tls, socketPath } = options
  const network = new Network(options)
  const send: Send = (request) => network.send(request)

  const bare = createFetch(network, send)
  // A certificate says who is asking. With a socket, a URL does not say which server answers.
  const withoutCookies = tls?.cert || tls?.pfx || socketPath ? bare : (anonymous(bare) as Fetch)
  const handler = cookies ? createFetch(network, withCookies(send, cookies)) : withoutCookies
  return Object.assign(acceptsLazySignal(handler), {
    close: () => network.close(),
    [NODE_HANDLER]: { handler, withoutCookies },
  })
}

/** By its shape, so that the `Request` of another library is known too. */
function isRequest(input: unknown): input is Request {
  return typeof input === 'object' && input !== null && 'url' in input
}

function createFetch(network: Network, send: Send): Fetch {
  // Taken now, since the handler itself may become the global `fetch`.
  const runtimeFetch = globalThis.fetch

  async function fetchLocal(input: string | URL, init: RequestInit): Promise<Response> {
    // The signal may be a lazy one, which the runtime would refuse.
    const read = (): Promise<Response> => runtimeFetch(input, { ...init, signal: null })
    return abortable(init.signal ?? undefined, read)
  }

  function start(input: string | URL, init: RequestInit): Promise<Response> {
    if (network.closed) throw unavailable('The handler has been closed')
    const url = parseTarget(input)
    const { protocol } = url
    if (protocol === 'data:' || protocol === 'blob:') return fetchLocal(input, init)
    const request = readRequest(url, init)
    if (protocol === 'http:' || protocol === 'https:') return fetchWith(send, request)
    throw request.signal?.aborted ? request.signal.reason : fetchFailed('unknown scheme')
  }

  return function nodeFetch(input, init) {
    try {
      const options = readInit(init)
      if (!isRequest(input)) return start(input, options)
      return initFrom(input, options).then((merged) => start(input.url, merged))
    } catch (error) {
      return Promise.reject(error)
    }
  }
}
