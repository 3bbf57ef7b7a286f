import { isCredential, type KitRequest } from '@kit/core'
import { digest, uniqueToken } from './digest'
import type { Entry } from './entry'
import { nameFor, type Policy } from './options'
import { isUnderCors, NO_ORIGIN, parseTarget, type Target } from './target'

/** The partition of the entries that everyone may have. */
export const EVERYONE = 'everyone'

/** These shape the response, whoever asks. */
const SHAPING_INIT = ['integrity', 'mode', 'redirect'] as const
/** Any other may say who is asking, as `credentials`, `agent` and `dispatcher` do. */
const IMPERSONAL_INIT = [...SHAPING_INIT, 'cache', 'duplex', 'keepalive', 'next', 'priority']
/** The cache answers these itself. */
const ADDRESSED_TO_CACHE = /^(cache-control|pragma|range|if-.*)$/
/** A handler that adds these gives every visitor the same. */
const IMPERSONAL_HEADERS = ['accept-encoding', 'origin']
/** A shorter value turns up in a header by chance. */
const MIN_SECRET_LENGTH = 8

let references: WeakMap<object, string> | undefined

/** Who is asking. Without credentials it is `''`, and costs no hashing. */
export function partitionOf(request: KitRequest, target: Target, policy: Policy): string {
  const name = nameFor('partition', policy, request)
  if (name !== undefined) return digest(JSON.stringify(name))
  const traits: unknown[][] = credentialHeaders(request)
  if (target.secrets.length) traits.push(['url', ...target.secrets])
  for (const [key, value] of Object.entries(request.init)) {
    if (value == null || IMPERSONAL_INIT.includes(key)) continue
    // Cloudflare's `cf` is plain data, written anew for each call.
    traits.push(['init', key, Object(value) === value && key !== 'cf' ? reference(value) : value])
  }
  const handler = hasGlobalFetch(request) ? '' : reference(request.fetchHandler)
  return traits.length ? handler + digest(JSON.stringify(traits.sort())) : handler
}

/** What is asked for. */
export function subjectOf(request: KitRequest, target: Target, policy: Policy): string {
  const { init, headers, secrets } = request
  const key = nameFor('key', policy, request)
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
export function isForEveryone(entry: Entry, request: KitRequest, target: Target): boolean {
  const { directives, vary, location } = entry
  if (!(directives.has('public') || directives.has('s-maxage'))) return false
  // A redirect may depend on the visitor, and so may the host that a relative URL leads to.
  if (location || target.href.startsWith(NO_ORIGIN)) return false
  // Another handler may add headers of the visitor's below us, where they cannot be compared.
  const mayBeHidden = (name: string, value: string | null): boolean =>
    value === null && !hasGlobalFetch(request) && !IMPERSONAL_HEADERS.includes(name)
  return !vary.some(
    ([name, value]) => isCredential(name, request.secrets) || mayBeHidden(name, value),
  )
}

/** Whether storing the entry would store a credential, as a `Link` that repeats the query does. */
export function holdsCredential(entry: Entry, request: KitRequest, target: Target): boolean {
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

function credentialHeaders({ headers, secrets }: KitRequest): [string, string][] {
  return Object.entries(headers).filter(([name]) => isCredential(name, secrets))
}

function hasGlobalFetch(request: KitRequest): boolean {
  return request.fetchHandler === globalThis.fetch
}

/** Random and not counted, since other processes put their own in the same store. */
function reference(object: object): string {
  references ??= new WeakMap()
  const token = references.get(object) ?? uniqueToken()
  references.set(object, token)
  return token
}
