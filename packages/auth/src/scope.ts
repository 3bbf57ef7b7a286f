import { checkList, type KitRequest, originOf } from '@kit/core'
import { AuthError } from './error'

/** Where credentials may go. */
export interface ScopeOptions {
  /**
   * Origins that get the credentials as well as that of `baseUrl`, such as
   * `'https://files.example.com'`. Default: none. With neither, a relative URL gets them and a call
   * to another origin is refused.
   */
  origins?: readonly (string | URL)[] | undefined
}

/** Whether a request is to carry the credentials. */
export type Scope = (request: KitRequest) => boolean

const BARE_ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/\\?#@*]+\/?$/i

export function createScope(plugin: string, given: ScopeOptions['origins'] = []): Scope {
  // By `href`, since `instanceof` misses a polyfill's `URL` and another realm's.
  const origins: string[] = given?.map?.((origin) => Object(origin).href ?? origin)
  checkList(`${plugin}.origins`, origins, 'string')
  // A path or wildcard would look like a rule and not be one.
  if (!origins.every((origin) => BARE_ORIGIN.test(origin) && originOf(origin)))
    throw new TypeError(`${plugin}.origins must be like https://api.example.com, with no path or *`)
  const listed = origins.map(originOf)

  return (request) => {
    const origin = destinationOf(request.url)
    const { baseUrl } = request
    if (listed.includes(origin) || (origin && origin === originOf(baseUrl || '/'))) return true
    // No server answers a `data:` or `blob:` URL, so none can miss the credentials.
    if (baseUrl || listed.length || /^(data|blob):/.test(origin)) return false
    // Sending could leak the credentials, and leaving them out would pass for a wrong password.
    throw new AuthError(request, {
      problem: `Set baseUrl or ${plugin}.origins to say where credentials may go, or pass auth: false`,
    })
  }
}

/** `undefined` when the URL is relative. */
export function parseAbsolute(url: string | URL): URL | undefined {
  try {
    return new URL(url)
  } catch {
    return undefined
  }
}

/** Against a base, `http:other.test` is a path. To a server's fetch, which has none, it is a host. */
export function destinationOf(url: string): string {
  const absolute = parseAbsolute(url)
  return absolute ? `${absolute.protocol}//${absolute.host}` : originOf(url)
}
