/** An origin that is already written as a parser would write it, as nearly all are. */
const PLAIN_ORIGIN = /^https?:\/\/[a-z\d.-]+(?::(?!80\b|443\b|0)\d+)?(?=[/?#]|$)/

/** Parses a URL that may be relative. On a server, relative URLs share one made-up origin. */
export function parseUrl(url: string): URL {
  return new URL(url, globalThis.location?.href ?? 'http://relative.invalid')
}

/** The scheme, host and port that a URL leads to, or `''` when it cannot be parsed. */
export function originOf(url: string): string {
  const plain = PLAIN_ORIGIN.exec(url)
  if (plain) return plain[0]
  try {
    // Not `origin`, which is "null" for every host of an app's own scheme.
    const { protocol, host } = parseUrl(url)
    return `${protocol}//${host}`
  } catch {
    return ''
  }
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
  return url.replace(/(\/\/)[^/?#]*@|[?#].*/gs, '$1')
}
