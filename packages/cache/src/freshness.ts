import type { KitRequest } from '@kit/core'
import type { Entry } from './entry'
import { type Directives, duration, parseDirectives, parseNames } from './header-parsers'
import type { CachingOptions, Policy } from './options'

/** How an entry may answer a call. */
export type Use = 'fresh' | 'stale' | 'stale-while-revalidate' | 'validate'

const HOUR = 3_600_000
export const DAY = 24 * HOUR
/** RFC 9110 §15.1, without 206: only complete bodies are stored. */
const HEURISTIC_STATUSES = [200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 501]
/** The statuses that RFC 9110 defines. */
const UNDERSTOOD = /^(20[0-5]|30[0-378]|40\d|41[0-7]|42[126]|50[0-5])$/
/** These answer the range or precondition of one request, and say nothing to another. */
const NEVER_STORED = [206, 304, 412, 416]
/** Plain HTTP to another machine, where anyone on the way could add `immutable` (RFC 8246 §3). */
const UNAUTHENTICATED = /^http:\/\/(?!(localhost|127\.0\.0\.1|\[::1\])([:/]|$))/i

/** What a request asks of a cache. Fetch's `cache` modes are put as the directives they equal. */
export function demandsOf({ headers, init }: KitRequest): Directives | undefined {
  const { cache: mode = 'default' } = init
  const header = headers['cache-control'] ?? headers.pragma
  if (mode === 'default' && header === undefined) return
  const demands = new Map(parseDirectives(header))
  if (mode === 'no-cache') demands.set('max-age', '0')
  else demands.set(mode, '')
  if (mode === 'only-if-cached') demands.set('force-cache', '')
  return demands
}

/** Milliseconds since the origin made or confirmed the response. */
export function ageOf(entry: Entry): number {
  return entry.initialAge + Math.max(Date.now() - entry.receivedAt, 0)
}

/** Whether the response may be stored (RFC 9111 §3), and could ever be used if it were. */
export function isStorable(entry: Entry, policy: Policy): boolean {
  const { status, directives, headers } = entry
  if (status < 200 || NEVER_STORED.includes(status)) return false
  const isForbidden = directives.has('must-understand')
    ? !UNDERSTOOD.test(`${status}`)
    : directives.has('no-store')
  if (isForbidden || (policy.shared && directives.has('private'))) return false
  if (parseNames(headers.get('vary')).includes('*')) return false
  // Fetch hides the redirects that it followed, so only the user can say how long they hold.
  if (entry.location !== undefined && entry.ttl === undefined) return false
  if (statedLifetime(entry, policy) === undefined && !allowsHeuristics(entry)) return false
  if (hasValidator(entry)) return true
  const isUsable = lifetimeOf(entry, policy, entry.ttl) > 0 || longestWindow(entry, policy) > 0
  return isUsable && directives.get('no-cache') !== ''
}

/** Decides between the entry and the network (RFC 9111 §4.2 and §5.2, RFC 5861 §3). */
export function decide(
  entry: Entry,
  request: KitRequest,
  policy: Policy,
  demands?: Directives,
): Use {
  const staleness = stalenessOf(entry, request, policy)
  const isFresh = staleness < 0
  if (demands?.has('force-cache')) return isFresh ? 'fresh' : 'stale'
  if (entry.directives.get('no-cache') === '') return 'validate'
  if (demands && isRefused(entry, request, demands, staleness)) return 'validate'
  if (isFresh) return 'fresh'
  if (forbidsStale(entry, policy)) return 'validate'
  if (demands?.has('max-stale')) {
    const limit = demands.get('max-stale') ? duration(demands, 'max-stale') : staleness
    return staleness <= (limit ?? 0) ? 'stale' : 'validate'
  }
  // A request that limits the age does not want a stale response (RFC 9111 §5.2.1.1).
  const window = demands?.has('max-age') ? 0 : revalidateWindow(entry, policy)
  return staleness < window ? 'stale-while-revalidate' : 'validate'
}

/** Whether the entry may stand in for an upstream that failed (RFC 5861 §4). */
export function coversError(
  entry: Entry,
  request: KitRequest,
  policy: Policy,
  demands?: Directives,
): boolean {
  if (forbidsStale(entry, policy)) return false
  const staleness = stalenessOf(entry, request, policy)
  const asked = demands && duration(demands, 'stale-if-error')
  if (asked !== undefined) return staleness < asked
  if (demands && isRefused(entry, request, demands, staleness)) return false
  return staleness < errorWindow(entry, policy)
}

/** Milliseconds for which to keep an entry. Once stale, it still serves revalidation and `max-stale`. */
export function retentionOf(entry: Entry, policy: Policy): number {
  const fresh = Math.max(lifetimeOf(entry, policy, entry.ttl) - ageOf(entry), 0)
  return fresh + Math.max(longestWindow(entry, policy), hasValidator(entry) ? DAY : HOUR)
}

function isRefused(
  entry: Entry,
  request: KitRequest,
  demands: Directives,
  staleness: number,
): boolean {
  if (demands.has('no-cache')) return true
  const minFresh = duration(demands, 'min-fresh')
  if (minFresh !== undefined && -staleness < minFresh) return true
  const maxAge = duration(demands, 'max-age')
  const isImmutable =
    staleness < 0 && entry.directives.has('immutable') && !UNAUTHENTICATED.test(request.url)
  return maxAge !== undefined && ageOf(entry) >= maxAge && !isImmutable
}

/** Milliseconds since the entry went stale. It is negative while the entry is fresh. */
export function stalenessOf(entry: Entry, request: KitRequest, policy: Policy): number {
  const own = request.options.caching as CachingOptions | undefined
  return ageOf(entry) - lifetimeOf(entry, policy, own?.ttl ?? entry.ttl)
}

function lifetimeOf(entry: Entry, policy: Policy, ttl: number | undefined): number {
  // A `ttl` runs from arrival, so that a server's wrong clock does not use it up.
  const given = ttl === undefined ? undefined : ttl && ttl + entry.initialAge
  const stated = statedLifetime(entry, policy)
  if (stated !== undefined) return entry.location ? Math.min(stated, given ?? 0) : stated
  if (given !== undefined && (entry.status < 300 || entry.location)) return given
  return Math.min(Math.max(entry.date - (entry.lastModified ?? entry.date), 0) / 10, DAY)
}

function statedLifetime({ directives, expiresIn }: Entry, { shared }: Policy): number | undefined {
  const forShared = shared ? duration(directives, 's-maxage') : undefined
  return forShared ?? duration(directives, 'max-age') ?? expiresIn
}

function allowsHeuristics({ status, directives, lastModified, headers }: Entry): boolean {
  // The options are for successes: a failure needs some sign that the server expects caching.
  if (status >= 300 && lastModified === undefined && !headers.has('etag')) return false
  if (HEURISTIC_STATUSES.includes(status)) return true
  return lastModified !== undefined && (directives.has('public') || directives.has('private'))
}

function hasValidator({ headers, lastModified }: Entry): boolean {
  return headers.has('etag') || lastModified !== undefined
}

function forbidsStale({ directives }: Entry, { shared }: Policy): boolean {
  return (
    directives.has('must-revalidate') ||
    directives.get('no-cache') === '' ||
    (shared && (directives.has('proxy-revalidate') || directives.has('s-maxage')))
  )
}

function revalidateWindow(entry: Entry, policy: Policy): number {
  return duration(entry.directives, 'stale-while-revalidate') ?? policy.staleWhileRevalidate
}

function errorWindow(entry: Entry, policy: Policy): number {
  return duration(entry.directives, 'stale-if-error') ?? policy.staleIfError
}

function longestWindow(entry: Entry, policy: Policy): number {
  return Math.max(revalidateWindow(entry, policy), errorWindow(entry, policy))
}
