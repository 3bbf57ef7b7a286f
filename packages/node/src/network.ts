// All the connections of one handler, in a pool for each route.

import { addressOf } from './address'
import { createDial } from './dial'
import { badRequest } from './errors'
import { Exchange, type Reply } from './exchange'
import type { NodeHandlerOptions } from './options'
import { Pool, type PoolSettings } from './pool'
import { type ChooseProxy, readProxy } from './proxy'
import type { OutgoingRequest } from './request'
import { headersToSend } from './request-headers'
import { createContexts } from './secure-context'

export class Network {
  /** Settles once `close` has been called and every connection has closed. */
  closed: Promise<void> | undefined
  private readonly pools = new Map<string, Pool>()
  private readonly settings: PoolSettings
  private readonly chooseProxy: ChooseProxy
  private onEmpty: (() => void) | undefined

  constructor(options: NodeHandlerOptions) {
    const { proxy, tls, socketPath, connections = Infinity, http2 = false } = options
    const dial = createDial({ contexts: createContexts(tls), socketPath, http2 })
    this.settings = { dial, connections, http2 }
    this.chooseProxy = readProxy(socketPath ? undefined : proxy)
  }

  /** Sends one request, follows no redirect, and settles when the reply's headers have arrived. */
  send(request: OutgoingRequest): Promise<Reply> {
    const { url, method, body } = request
    const pool = this.poolFor(request)
    const { proxy } = pool.route
    const headers = headersToSend(request)
    let path = pathOf(url)
    // In a tunnel, the header would pass the proxy and reach the server.
    if (proxy && request.headers.has('proxy-authorization'))
      throw badRequest("Put the proxy's credentials in its URL, not in Proxy-Authorization")
    if (proxy && url.protocol === 'http:') {
      path = url.origin + path
      headers.push(...proxy.headers)
    }
    const exchange = new Exchange({ method, path, headers, body }, request)
    if (!exchange.isOver) pool.send(exchange)
    return exchange.reply
  }

  close(): Promise<void> {
    this.closed ??= new Promise((resolve) => {
      this.onEmpty = resolve
      if (!this.pools.size) resolve()
      for (const pool of this.pools.values()) pool.close()
    })
    return this.closed
  }

  private poolFor({ url, headers }: OutgoingRequest): Pool {
    const host = url.protocol === 'https:' ? headers.get('host') : undefined
    const key = host === undefined ? url.origin : `${url.origin} ${host}`
    const known = this.pools.get(key)
    if (known) return known

    const origin = new URL(url.origin)
    if (host !== undefined && !URL.canParse(`https://${host}`))
      throw badRequest('Header host is not the name of a host')
    // As in `node:https`, the certificate must be for the Host header if there is one.
    const serverName = addressOf(host ? new URL(`https://${host}`) : origin).host
    const route = { origin, serverName, proxy: this.chooseProxy(origin) }
    const pool: Pool = new Pool(route, this.settings, () => {
      if (this.pools.get(key) === pool) this.pools.delete(key)
      if (!this.pools.size) this.onEmpty?.()
    })
    this.pools.set(key, pool)
    // A call that began before `close` may still be following redirects.
    if (this.closed) Promise.resolve().then(() => pool.close())
    return pool
  }
}

/** `search` is empty for a bare "?", which is sent all the same. */
function pathOf({ href, protocol }: URL): string {
  return href.slice(href.indexOf('/', protocol.length + 2))
}
