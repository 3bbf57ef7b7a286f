import { checkCount } from '@kit/core'
import { badRequest } from './errors'

/** Text in PEM format, or its bytes as `readFileSync` gives them. */
type Pem = string | Uint8Array

/** Whom to trust, and the certificate with which the client identifies itself. */
export interface TlsOptions {
  /** The authorities to trust, in place of Node's own. Default: Node's own. */
  ca?: Pem | readonly Pem[] | undefined
  /** The client's certificate, and after it any intermediate ones. It needs `key`. */
  cert?: Pem | undefined
  /** The private key of `cert`. */
  key?: Pem | undefined
  /** The bytes of a PKCS#12 file, in place of `cert` and `key`. */
  pfx?: Uint8Array | undefined
  /** Opens `key` or `pfx`, if it is encrypted. */
  passphrase?: string | undefined
}

/** As much of tough-cookie's `CookieJar` as the handler uses. */
export interface CookieJar {
  getCookieString(url: string): string | PromiseLike<string>
  setCookie(cookie: string, url: string, options: { ignoreError: boolean }): unknown
}

/** The options of `nodeHandler`. */
export interface NodeHandlerOptions {
  /**
   * The URL of an HTTP or HTTPS proxy, with any credentials in it, or `'env'` to obey `HTTP_PROXY`,
   * `HTTPS_PROXY` and `NO_PROXY` as they are now. Default: no proxy.
   */
  proxy?: string | URL | undefined
  tls?: TlsOptions | undefined
  /** A Unix socket or Windows pipe that takes every request, whatever its URL. */
  socketPath?: string | undefined
  /** A tough-cookie jar, which is read and filled on every request and redirect. Default: none. */
  cookies?: CookieJar | undefined
  /** The most connections to one origin. Further requests wait. Default: no limit. */
  connections?: number | undefined
  /** Whether to offer HTTP/2 to `https:` servers. Default: `false`. */
  http2?: boolean | undefined
}

export const OPTION_NAMES = ['proxy', 'tls', 'socketPath', 'cookies', 'connections', 'http2']

/** Checks the options that need no parsing. The others are checked where they are parsed. */
export function checkOptions(options: NodeHandlerOptions): void {
  // `fetchHandler: nodeHandler` calls this with a URL.
  if (typeof options === 'string') throw badRequest('Write nodeHandler(), not nodeHandler')
  checkNames('nodeHandler', options, OPTION_NAMES)
  const { proxy, socketPath, cookies, connections, http2 } = options
  if (socketPath !== undefined && !(socketPath && typeof socketPath === 'string'))
    throw new TypeError('nodeHandler socketPath must be a path')
  if (socketPath && proxy && proxy !== 'env')
    throw new TypeError('nodeHandler takes a proxy or a socketPath, not both')
  if (cookies !== undefined && !(Object(cookies).getCookieString && Object(cookies).setCookie))
    throw new TypeError(
      'nodeHandler cookies must be a jar, such as new CookieJar() of tough-cookie',
    )
  if (connections !== undefined) checkCount('nodeHandler connections', connections, 1)
  if (http2 !== undefined && typeof http2 !== 'boolean')
    throw new TypeError('nodeHandler http2 must be true or false')
}

/** A misspelt `proxy` or `ca` must not pass for a request without one. */
export function checkNames(owner: string, options: object, names: string[]): void {
  if (typeof options !== 'object' || !options) throw new TypeError(`${owner} takes an object`)
  for (const [name, value] of Object.entries(options))
    if (value !== undefined && !names.includes(name))
      throw new TypeError(`${owner} has no option ${name}. It has ${names.join(', ')}`)
}
