// A base is kept as a URL parser writes it, less any slash at its end. URLs are compared in that form
// too, so case, default ports and `..` cannot make a URL seem to be under a base that it has left.

import { type KitRequest, originOf } from '@kit/core'
import { parseUrl } from '@kit/core/plugin'

/** Checks `baseUrls` and normalises each. No message quotes one, since it may hold a password. */
export function parseBases(given: readonly (string | URL)[]): string[] {
  if (!Array.isArray(given) || !given.length)
    throw new TypeError('failover takes { baseUrls }, a list of one or more URLs')
  const bases = Array.from(given, parseBase)
  for (const [index, base] of bases.entries()) {
    // A URL under both could not be told to belong to either.
    const outer = bases.findIndex((other, at) => at !== index && isUnder(other, base))
    if (outer >= 0)
      throw new TypeError(`failover.baseUrls[${index}] repeats or is under baseUrls[${outer}]`)
  }
  return bases
}

function parseBase(given: unknown, index: number): string {
  const option = `failover.baseUrls[${index}]`
  // By `href`, since `instanceof` misses a polyfill's `URL` and another realm's.
  const text: unknown = Object(given).href ?? given
  const url = typeof text === 'string' && /^\s*https?:\/\//i.test(text) && parseUrl(text)
  if (!url) throw new TypeError(`${option} must be a URL like https://api.example.com/v1`)
  if (url.username || url.password || /[?#]/.test(url.href))
    throw new TypeError(`${option} cannot have user info, a query or a fragment`)
  return url.href.replace(/\/+$/, '')
}

/** Whether a normalised URL is `base` or lies under it. `/v10` is not under `/v1`. */
export function isUnder(base: string, href: string): boolean {
  return href.startsWith(base) && /^[/?#]?$/.test(href.charAt(base.length))
}

/** The same place under another base, or `undefined` if `href` is not under `from`. */
export function rebase(href: string, from: string, to: string): string | undefined {
  return isUnder(from, href) ? parseUrl(to + href.slice(from.length))?.href : undefined
}

/** A request whose normalised URL is `href`, moved from under the `first` base to `base`. */
export function moveRequest(
  request: KitRequest,
  href: string,
  first: string,
  base: string,
): KitRequest {
  if (base === first) return request
  const url = rebase(href, first, base) as string
  const own = request.baseUrl && parseUrl(request.baseUrl)?.href
  // Plugins further in go by `baseUrl` to tell the client's own API from a stranger's.
  const isOwnApi = own && originOf(own) === originOf(first)
  const baseUrl = isOwnApi ? (rebase(own, first, base) ?? base) : request.baseUrl
  return { ...request, url, baseUrl }
}
