/** An origin that is already written as a parser would write it, as nearly all are. */
const PLAIN_ORIGIN = /^https?:\/\/[a-z\d.-]+(?::(?!80\b|443\b|0)\d+)?(?=[/?#]|$)/

/** Stands in for the origin of a relative URL on a server. Nothing is ever sent there. */
export const RELATIVE_ORIGIN = 'http://relative.invalid'

/**
 * Parses a URL that may be relative, or gives `undefined`. It never throws, since the parser's error
 * quotes the URL. Default `base`: the page's URL, or else {@link RELATIVE_ORIGIN}.
 */
export function parseUrl(
  url: string,
  base: string | URL = globalThis.location?.href ?? RELATIVE_ORIGIN,
): URL | undefined {
  try {
    return new URL(url, base)
  } catch {
    // The caller says what is wrong, in words of its own.
  }
}

/** The scheme, host and port that a URL leads to, or `''` when it cannot be parsed. */
export function originOf(url: string): string {
  const plain = PLAIN_ORIGIN.exec(url)
  if (plain) return plain[0]
  const parsed = parseUrl(url)
  // Not `origin`, which is "null" for every host of an app's own scheme.
  return parsed ? `${parsed.protocol}//${parsed.host}` : ''
}

export function isAbsolute(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:)?\/\/|^(data|blob):/i.test(url)
}

/** Puts a relative `url` under `baseUrl`, keeping the base's path and its origin. */
export function joinUrl(baseUrl: string, url: string): string {
  if (/[?#]/.test(baseUrl)) throw new TypeError('baseUrl cannot have a query or fragment')
  if (!/^[^?#]/.test(url)) return baseUrl + url
  // After a base of "/", a parser would take any of these for the start of another host.
  return baseUrl + (baseUrl.endsWith('/') ? '' : '/') + url.replace(/^[/\\\t\n\r]+/, '')
}

/** A URL that is safe to log: without user info, query or fragment. */
export function redactUrl(url: string): string {
  // The second choice is a password with a bare `/`, `?` or `#`, known by not being a port.
  return url.replace(/(\/\/)([^/?#]*|[^/?#:[]*:(?!\d*[/?#])[^@]*)@|[?#].*/gs, '$1')
}
