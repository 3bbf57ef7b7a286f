import type { OutgoingRequest } from './request'

/** A longer referrer is cut down to its origin. */
const MAX_LENGTH = 4096

/** The `Referer` header that the options `referrer` and `referrerPolicy` allow for this URL. */
export function refererOf({ url, init }: OutgoingRequest): string | undefined {
  if (!init.referrer || !/^https?:/i.test(init.referrer)) return
  const source = new URL(init.referrer)
  const origin = `${source.origin}/`
  source.username = source.password = source.hash = ''
  const path = source.href
  const full = path.length > MAX_LENGTH ? origin : path
  const isSameOrigin = source.origin === url.origin
  const isDowngrade = isTrustworthy(source) && !isTrustworthy(url)

  switch (init.referrerPolicy || 'strict-origin-when-cross-origin') {
    case 'unsafe-url':
      return full
    case 'origin':
      return origin
    case 'same-origin':
      return isSameOrigin ? full : undefined
    case 'origin-when-cross-origin':
      return isSameOrigin ? full : origin
    case 'no-referrer-when-downgrade':
      return isDowngrade ? undefined : full
    case 'strict-origin':
      return isDowngrade ? undefined : origin
    case 'strict-origin-when-cross-origin':
      if (isSameOrigin) return full
      return isDowngrade ? undefined : origin
  }
}

function isTrustworthy({ protocol, hostname }: URL): boolean {
  return protocol === 'https:' || /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost\.?)$/.test(hostname)
}
