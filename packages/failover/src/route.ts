// Which host a request goes to, and which one after that.
//
// `retry` and `hedge` each run this plugin again for the same call. If every run could try every host,
// an outage would cost attempts times hosts. So once a run has reached a server, it moves on only to
// hosts that the whole call has not tried, which makes the cost attempts plus hosts.

import type { Ending } from './attempt'
import type { Host } from './host'

/** Where one call has been. */
export interface CallHistory {
  /** The requests that each host has been given since the call last got its answer. */
  tries: Map<Host, number>
  /** The host that gave the latest answer, unless `retry` has turned that answer down. */
  answeredBy?: Host | undefined
  /** How much of a broken body the call had when it last asked for the rest. */
  loaded?: number | undefined
  /** The latest answer, whatever became of it, with the number of its request. */
  lastAnswer?: { host: Host; number: number }
}

/** How one request ranks the hosts. */
export interface RouteRules {
  isByLoad: boolean
  /** How many milliseconds overdue a probe must be before this request will make it. */
  probeDelay: number
}

/** Gives the next host to try, after a try that had this `ending`, or `undefined` if there is none. */
export type Route = (ending?: Ending) => Host | undefined

/** The route of one run of the plugin. It gives each host at most once, and always gives a first. */
export function createRoute(hosts: Host[], history: CallHistory, rules: RouteRules): Route {
  const { tries, answeredBy } = history
  // A request that follows an answer, such as a redirect, a poll or the rest of a download, starts
  // afresh. It goes back to the same host, since another may not yet have what the answer told of.
  if (answeredBy) tries.clear()
  history.answeredBy = undefined
  const remaining = new Set(hosts)
  let wasSent = false
  let wasBusy = false

  return (ending) => {
    wasSent ||= ending === 'failed' || ending === 'permanent'
    wasBusy ||= ending === 'busy'
    const now = performance.now()
    const isAvailable = (host: Host): boolean => host.isAvailable(now - rules.probeDelay)
    // A host that is left out is the last resort of a call that has found no other alive.
    const isAllowed = (host: Host): boolean =>
      isAvailable(host) ? !(wasSent && tries.has(host)) : !(wasSent || wasBusy)
    // Hosts that tie take turns. Those that are left out always do, so one that is back is found.
    const rankOf = (host: Host): number[] => [
      isAvailable(host) ? 0 : 1,
      tries.get(host) ?? 0,
      host === answeredBy ? 0 : 1,
      rules.isByLoad ? host.load(now) : 0,
      rules.isByLoad || !isAvailable(host) ? host.latest : 0,
    ]
    const [best] = [...remaining].filter(isAllowed).sort((a, b) => compare(rankOf(a), rankOf(b)))
    if (!best) return
    remaining.delete(best)
    tries.set(best, (tries.get(best) ?? 0) + 1)
    return best
  }
}

/** The first difference decides. With none, the sort keeps the order of the list. */
function compare(first: number[], second: number[]): number {
  return first.map((value, index) => value - (second[index] as number)).find(Boolean) ?? 0
}
