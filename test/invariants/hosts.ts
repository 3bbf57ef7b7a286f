// The hosts of `failover`. Each is a front for the one fake service, and names itself in its answers.
// The service sees only its own URLs, so every other rule judges a call as if there were one host.
import { release } from '@kit/core'
import { failover } from '@kit/failover'
import { labelOf } from './labels'
import { API } from './urls'

export const BASES = [API, 'https://spare.example.com', 'https://backup.example.com/api']
/** Holds the exchanges of one try on one host. There are two if the plugin follows a redirect. */
const TRY = Symbol('try')

export function makeFailover({ hosts, ...options }) {
  const markTry = (next) => (request) => next({ ...request, init: { ...request.init, [TRY]: [] } })
  return [
    failover({ ...options, baseUrls: BASES.slice(0, hosts.length) }),
    { name: 'markTry', order: 951, wrap: markTry },
  ]
}

const refusal = () =>
  new TypeError('fetch failed', { cause: { code: 'ECONNREFUSED', syscall: 'connect' } })

/** Puts the hosts that a scenario drew in front of `network`. */
export function withHosts(network, { plugins }, clock, situations) {
  if (!plugins.failover) return network
  const { exchanges } = network

  const front = (send) => async (url, init) => {
    const index = BASES.findIndex((base) => url.startsWith(base))
    const own = init[TRY] ?? []
    const base = BASES[index] ?? API
    const mode = init[TRY] && plugins.failover.hosts[index]
    const [first] = own
    // As when fetch follows a redirect, the other plugins hear only of where it ends.
    if (first) first.wasHeard = false

    const isDown = mode === 'down' || (mode === 'restarting' && clock.now() < 50)
    if (isDown || (mode === 'closing' && first)) {
      const { method = 'GET', headers = {} } = init
      exchanges.push({ id: exchanges.length, url, method, headers, hops: [], ...labelOf(init) })
      situations.add(first ? 'refused after a redirect' : 'refused by a host')
      throw refusal()
    }

    const answer = send(url.replace(base, API), init)
    const exchange = exchanges.at(-1)
    own.push(exchange)
    const response = await answer
    if (mode === 'closing' && response.redirected) {
      exchange.wasHeard = false
      release(response)
      throw refusal()
    }
    if (first) first.wasHeard = exchange.wasHeard && !response.redirected
    if (base === API) return response

    situations.add(`${init.method === 'POST' ? 'POST' : 'call'} served by another host`)
    const location = response.headers.get('location')
    if (location?.startsWith('/')) response.headers.set('location', base + location)
    const value = response.url.replace(API, base)
    return Object.defineProperty(response, 'url', { value, configurable: true })
  }
  return { ...network, handlerFor: (session) => front(network.handlerFor(session)) }
}
