import { isCredential } from '@kit/core'
import { parseUrl } from '@kit/core/plugin'

/** A URL taken apart into what it names and what must stay out of the store. */
export interface Target {
  /** Normalised, and without a fragment. */
  href: string
  /** The same without credentials, and so alike in every partition. */
  resource: string
  /** The user info and the query values that may be credentials. Page cursors are among them. */
  secrets: string[]
}

/** Returns `undefined` for what is not an HTTP URL. */
export function parseTarget(
  url: string,
  secretNames: readonly string[] = [],
  base?: string,
): Target | undefined {
  const parsed = parseUrl(url, base)
  if (!parsed?.origin.startsWith('http')) return
  const { origin, pathname, search, username, password } = parsed
  const secrets = username || password ? [username, password] : []
  const kept: string[] = []
  for (const pair of search ? search.slice(1).split('&') : []) {
    const [name = '', value = ''] = pair.split(/=(.*)/s)
    if (isCredential(decode(name), secretNames)) secrets.push(value)
    else kept.push(pair)
  }
  const path = origin + pathname
  return {
    href: path + search,
    resource: kept.length ? `${path}?${kept.join('&')}` : path,
    secrets,
  }
}

/** Whether CORS governs the request, as it does one from a page to another origin. */
export function isUnderCors({ href }: Target): boolean {
  const origin = globalThis.location?.origin
  return origin !== undefined && !href.startsWith(`${origin}/`)
}

function decode(name: string): string {
  try {
    return decodeURIComponent(name.replace(/\+/g, ' '))
  } catch {
    return name
  }
}
