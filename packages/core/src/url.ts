const ABSOLUTE = /^([a-z][a-z\d+.-]*:)?\/\/|^(data|blob):/i

/** Parses a URL that may be relative. On a server, relative URLs share one made-up origin. */
export function parseUrl(url: string): URL {
  return new URL(url, globalThis.location?.href ?? 'http://relative.invalid')
}

/** The scheme, host and port that a URL leads to, or `''` when it cannot be parsed. */
export function originOf(url: string): string {
  try {
    // Not `origin`, which is "null" for every host of an app's own scheme.
    const { protocol, host } = parseUrl(url)
    return `${protocol}//${host}`
  } catch {
    return ''
  }
}

/** Puts `url` under `baseUrl`, keeping the base's path. An absolute `url` stays as it is. */
export function joinUrl(baseUrl: string | undefined, url: string): string {
  if (!baseUrl || ABSOLUTE.test(url)) return url
  if (/[?#]/.test(baseUrl)) throw new TypeError('baseUrl cannot have a query or fragment')
  return /^[^?#]/.test(url) ? baseUrl.replace(/\/?$/, '/') + url.replace(/^\//, '') : baseUrl + url
}

/** A URL that is safe to log: without user info, query or fragment. */
export function redactUrl(url: string): string {
  return url.replace(/(\/\/)[^/?#]*@|[?#].*/gs, '$1')
}
