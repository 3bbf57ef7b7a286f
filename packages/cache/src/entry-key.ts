// An entry's key is its partition, which says who is asking, and its subject, which says what is
// asked for. Both are part of the stored format, so the text that is hashed here must not change.

import { isCredential, type KitRequest } from '@kit/core'
import { fingerprint, RELATIVE_ORIGIN } from '@kit/core/plugin'
import type { Read } from './call'
import { digest, uniqueToken } from './digest'
import type { Entry } from './entry'
import { nameFor } from './options'
import { isUnderCors, parseTarget } from './target-url'

type Asking = Pick<Read, 'request' | 'target' | 'policy' | 'visitor'>

/** The partition of the entries that everyone may have. */
export const EVERYONE = 'everyone'

/** These shape the response, whoever asks. */
const SHAPING_INIT = ['integrity', 'mode', 'redirect'] as const
/** The cache answers these itself. */
const ADDRESSED_TO_CACHE = /^(cache-control|pragma|range|if-.*)$/
/** A handler that adds these gives every visitor the same. */
const IMPERSONAL_HEADERS = ['accept-encoding', 'origin']
/** A shorter value turns up in a header by chance. */
const MIN_SECRET_LENGTH = 8

let processToken: string | undefined

/** Who is asking. Without credentials it is `''`, and costs no hashing. */
export function partitionOf({ request, target, policy, visitor }: Asking): string {
  const name = nameFor('partition', policy, request)
  if (name !== undefined) return digest(JSON.stringify(name))
  const traits: unknown[][] = credentialHeaders(request)
  if (target.secrets.length) traits.push(['url', ...target.secrets])
  for (const [key, value] of visitor.init) {
    // Cloudflare's `cf` is plain data, which every process writes alike.
    const isLocal = Object(value) === value && key !== 'cf'
    traits.push(['init', key, isLocal ? inThisProcess(fingerprint(value, 0)) : value])
  }
  const earlier = request.redirectedFrom?.visitor
  if (earlier) traits.push(['redirect', inThisProcess(earlier)])
  const handler = visitor.handler && inThisProcess(visitor.handler)
  return traits.length ? handler + digest(JSON.stringify(traits.sort())) : handler
}

/** What is asked for. */
export function subjectOf({ request, target, policy }: Asking): string {
  const { init, headers, secrets } = request
  // A redirect leads to another resource, and may have dropped the credentials on the way.
  const key = request.redirectedFrom ? undefined : nameFor('key', policy, request)
  // The base is here because an entry can be invalidated by its path from that base.
  const parts: unknown[] = [key ?? target.href, key === undefined, request.baseUrl]
  for (const name of SHAPING_INIT) parts.push(init[name])
  // node-fetch sends this in place of the URL's host, and no server names it in `Vary`.
  if (headers.host) parts.push(headers.host)
  if (isUnderCors(target)) {
    // CORS hides `Vary`, so any header may have shaped the response.
    const shaping = Object.entries(headers).filter(
      ([name]) => !(ADDRESSED_TO_CACHE.test(name) || isCredential(name, secrets)),
    )
    parts.push(shaping.sort())
  }
  const subject = JSON.stringify(parts)
  const maySayWho =
    target.secrets.length || (key !== undefined && credentialHeaders(request).length)
  return maySayWho ? digest(subject) : subject
}

/** Whether the response says, in so many words, that it is the same for everyone. */
export function isForEveryone(entry: Entry, { request, target, visitor }: Asking): boolean {
  const { directives, vary, location } = entry
  if (!(directives.has('public') || directives.has('s-maxage'))) return false
  // `public` speaks of one URL. Another visitor's URL differs if it holds a credential, and may
  // differ if it is relative or redirects.
  if (visitor.url.length || location || target.href.startsWith(RELATIVE_ORIGIN)) return false
  // Another handler may add headers of the visitor's below us, where they cannot be compared.
  const mayBeHidden = (name: string, value: string | null): boolean =>
    value === null && !!visitor.handler && !IMPERSONAL_HEADERS.includes(name)
  return !vary.some(
    ([name, value]) => isCredential(name, request.secrets) || mayBeHidden(name, value),
  )
}

/** Whether storing the entry would store a credential, as a `Link` that repeats the query does. */
export function holdsCredential(entry: Entry, { request, target }: Asking): boolean {
  const { location, headers, vary } = entry
  if (location && parseTarget(location, request.secrets)?.secrets.length) return true
  // A server that rotates a token sends the new one under the same name.
  const credentials = credentialHeaders(request)
  if (headers.has('authorization') || credentials.some(([name]) => headers.has(name))) return true
  // Without its scheme, a header's credential is found in whatever form it is repeated.
  const sent = credentials.map(([, value]) => value.replace(/^[a-z]+ +/i, ''))
  const text = [location, ...headers.values(), ...vary.map(([, value]) => value)].join('\n')
  return [...sent, ...target.secrets].some(
    (secret) => secret.length >= MIN_SECRET_LENGTH && text.includes(secret),
  )
}

/** All that may be credentials, as with `target.secrets`: the visitor's, and any page cursor. */
function credentialHeaders({ headers, secrets }: KitRequest): [string, string][] {
  return Object.entries(headers).filter(([name]) => isCredential(name, secrets))
}

/** A fingerprint means nothing to the other processes on a store, so each marks its own. */
function inThisProcess(text: string): string {
  processToken ??= uniqueToken()
  return processToken + text
}
