import type { NodeHandlerOptions } from '@kit/node'
import type { Cookie } from 'tough-cookie'
import { percentDecode } from '../config/encodings'

/** The least that RFC 6265 asks a client to keep. */
const MAX_COOKIES = 3000

/**
 * A jar in memory. It tells `onValue` of each cookie, since one that is set on a redirect is seen
 * nowhere else, and a later reply may repeat it.
 */
export async function createJar(
  onValue: (value: string) => void,
): Promise<NodeHandlerOptions['cookies']> {
  const { CookieJar } = await import('tough-cookie')
  const jar = new CookieJar()
  /** In the order in which they were last set. */
  const kept = new Map<string, Cookie>()

  async function setCookie(header: string, url: string, options: object): Promise<void> {
    const cookie = await jar.setCookie(header, url, options)
    if (!cookie) return
    const value = cookie.value.replace(/^"(.*)"$/, '$1')
    onValue(value)
    onValue(percentDecode(value))
    const id = JSON.stringify([cookie.domain, cookie.path, cookie.key])
    kept.delete(id)
    kept.set(id, cookie)
    for (const [oldest, { domain, path, key }] of kept) {
      if (kept.size <= MAX_COOKIES) break
      kept.delete(oldest)
      await jar.store.removeCookie(domain, path, key)
    }
  }

  return { setCookie, getCookieString: (url) => jar.getCookieString(url) }
}
