import type { Handler, KitRequest } from '@kit/core'
import { canSeeRedirects } from '@kit/core/plugin'
import { type Source, textSource, withHeader } from './credential'
import { type AuthPlugin, authPlugin } from './plugin'
import { followRedirects } from './redirect'
import { createScope, type ScopeOptions } from './scope'

/** The options of {@link apiKey}. */
export interface ApiKeyOptions extends ScopeOptions {
  /** Where the key goes. Default: `'header'`. */
  in?: 'header' | 'query' | undefined
  /** The header or query parameter. Default: `'x-api-key'`, or `'api_key'` in a query. */
  name?: string | undefined
  /** The key. */
  value: Source
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/

/**
 * Sends an API key in a header or the query. Outside browsers, a key in a header does not follow a
 * redirect to another origin.
 *
 * @example
 * createClient({ baseUrl, plugins: [apiKey({ name: 'X-Shop-Key', value: key })] })
 */
export function apiKey({
  in: place = 'header',
  name = place === 'query' ? 'api_key' : 'x-api-key',
  value,
  origins,
}: ApiKeyOptions): AuthPlugin {
  if (place !== 'header' && place !== 'query')
    throw new TypeError("apiKey.in must be 'header' or 'query'")
  if (typeof name !== 'string' || !(place === 'query' ? name : HEADER_NAME.test(name)))
    throw new TypeError(`apiKey.name must be a valid ${place} name`)
  const readKey = textSource('apiKey.value', value)
  const scope = createScope('apiKey', origins)
  const header = name.toLowerCase()
  let seesRedirects: boolean | undefined

  async function sendInQuery(request: KitRequest, next: Handler): Promise<Response> {
    // The rest of the URL stays as it was written: it may be relative, or signed.
    const [, path, query = '', fragment] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(request.url) ?? []
    let { url } = request
    if (!new URLSearchParams(query).has(name)) {
      const pair = `${encodeURIComponent(name)}=${encodeURIComponent(await readKey(request))}`
      url = `${path}?${query && `${query}&`}${pair}${fragment}`
    }
    return next({ ...request, url, secrets: [...request.secrets, name] })
  }

  async function sendInHeader(request: KitRequest, next: Handler): Promise<Response> {
    const sign = async (hop: KitRequest): Promise<KitRequest> =>
      withHeader(hop, header, hop.headers[header] ?? (await readKey(hop)))
    seesRedirects ??= canSeeRedirects()
    return seesRedirects && (request.init.redirect ?? 'follow') === 'follow'
      ? followRedirects(request, next, scope, sign)
      : next(await sign(request))
  }

  return authPlugin(scope, place === 'query' ? sendInQuery : sendInHeader)
}
