// Puts the real `nodeHandler`, undici and all, in the place of the stand-in for fetch. Clients are given
// the handler itself, so the kit takes its shortcuts, and the innermost plugin keeps the record.
import { acceptsLazySignal, wrapFetch } from '@kit/core/plugin'
import { nodeHandler } from '@kit/node'
import { downloadOf } from './downloads'
import { baseOf, EXCHANGE, serveHttp, serviceUrlOf } from './http-server'
import { labelOf } from './labels'
import { API } from './urls'

export const isOnNodeHandler = ({ runtime }) => runtime === 'nodeHandler'

/** The counterpart of `createNetwork`, with the hosts of `failover` built in. */
export function createNodeNetwork(server, scenario, clock, situations) {
  const exchanges = []
  const sockets = serveHttp(server, exchanges, scenario, clock, situations)

  function record({ url, method, headers, body, signal, init }) {
    const exchange = {
      ...{ id: exchanges.length, url: serviceUrlOf(url), method, headers, signal, upload: body },
      ...{ ...labelOf(init), download: downloadOf(init), hops: [], pulled: 0 },
      ...{ sentAt: clock.now(), sentTick: clock.tick(), isPending: true },
      get isOpen() {
        return this.isPending || this.hops.some((hop) => hop.isOpen)
      },
      /** The handler writes some turns after it is called, and an abort may come in between. */
      onWritten() {
        this.isWanted &&= labelOf(init).isWanted
      },
    }
    exchanges.push(exchange)
    return exchange
  }

  const observe = (next) => (request) => {
    const { url, method, headers, signal } = request
    // The core does not call the handler then.
    if (signal?.aborted) return next(request)
    if (signal && !(signal instanceof AbortSignal)) situations.add('lazy signal at the handler')
    const exchange = record(request)

    function onResponse(response) {
      const wasHeard = !signal?.aborted
      Object.assign(exchange, { response, wasHeard, answeredAt: clock.now(), isPending: false })
      if (baseOf(url) !== API)
        situations.add(`${method === 'POST' ? 'POST' : 'call'} served by another host`)
    }
    const marked = { ...request, headers: { ...headers, [EXCHANGE]: `${exchange.id}` } }
    const answer = next(scenario.plugins.failover ? countingCalls(marked, exchange) : marked)
    answer.then(onResponse, () => Object.assign(exchange, { isPending: false }))
    return answer
  }

  /** A visitor's own handler has a jar, which adds a cookie out of the kit's sight. */
  const jarOf = (visitor) => ({ getCookieString: () => `session=${visitor}`, setCookie() {} })

  return {
    exchanges,
    listeners: new Set(),
    plugins: [{ name: 'observe', order: 1e6, wrap: (next) => acceptsLazySignal(observe(next)) }],
    handlerFor: (visitor?: string) => nodeHandler({ cookies: visitor && jarOf(visitor) }),
    /** The sockets that are open though the server has no reply to finish on them. */
    countStraySockets: () => [...sockets].filter(({ hop }) => !hop?.isOpen).length,
  }
}

/** `failover` has wrapped the handler already, and calls it again in one exchange to follow a redirect. */
function countingCalls(request, exchange) {
  return wrapFetch(request, (send) => (url, init) => {
    exchange.handlerCalls = (exchange.handlerCalls ?? 0) + 1
    return send(url, init)
  })
}
