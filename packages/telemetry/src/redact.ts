import { isCredential, type KitRequest } from '@kit/core'

const HIDDEN = 'REDACTED'

/**
 * A request's URL without its fragment, and with user info and query values hidden. Values are
 * shown by name and not hidden by name, since a secret can be called anything.
 */
export function redactedUrl({ url, secrets }: KitRequest, shown: readonly string[]): string {
  // Such a URL is its own body.
  if (/^data:/i.test(url)) return `data:${HIDDEN}`
  // A password with a bare `/`, `?` or `#` is known by not being a port.
  const unambiguous = url.replace(/^([^/?#]*\/\/)[^/?#:[]*:(?!\d*[/?#])[^@]*@/, '$1@')
  const [, target = '', query] = /^([^?#]*)(?:\?([^#]*))?/.exec(unambiguous) ?? []
  // URL parsers also take a backslash for a slash, and any number of them after the scheme.
  const safe = target.replace(
    /^([^/\\]*[/\\]{2,}|\s*https?:[/\\]?)[^/]*@/i,
    `$1${HIDDEN}:${HIDDEN}@`,
  )
  if (!query) return safe
  const pairs = query.split('&').map((pair) => {
    const name = pair.slice(0, Math.max(pair.indexOf('='), 0))
    // With no name, the whole of it may be a token.
    if (!name) return pair && HIDDEN
    return shown.includes(name) && !isCredential(name, secrets) ? pair : `${name}=${HIDDEN}`
  })
  return `${safe}?${pairs.join('&')}`
}
