import type { Config } from '@kit/config-loader/browser'
import type { FetchHandler } from '@kit/core'
import { SHOP_ORIGIN } from '../shop/api'

/** `URL` would also take the `items:` of `items:batchGet` for a scheme. */
const ABSOLUTE = /^(https?:)?\/\//i

/**
 * Every origin that the config's requests and token requests go to. These are never redacted: a
 * config could otherwise hide its host by also writing it as a password.
 */
export function listOrigins(config: Config): string[] {
  const base = new URL(config.baseUrl, location.href)
  const urls = Object.values(config.requests).flatMap(({ path, auth = config.auth }) =>
    auth && auth.type === 'oauth2' ? [auth.tokenUrl, path] : [path],
  )
  const targets = urls.map((url) => (ABSOLUTE.test(url) ? url : base))
  const valid = targets.filter((url) => URL.canParse(url, base))
  return [...new Set(valid.map((url) => new URL(url, base).origin))]
}

/** A fetch handler that reaches only the origins that the user is shown, whatever a reply links to. */
export function confine(origins: () => string[], shop: FetchHandler): FetchHandler {
  return async function confined(url, init) {
    const { origin } = new URL(url, location.href)
    if (!origins().includes(origin))
      throw new TypeError(
        `The playground did not send to ${origin}, which the config does not name`,
      )
    return origin === SHOP_ORIGIN ? shop(url, init) : fetch(url, init)
  }
}
