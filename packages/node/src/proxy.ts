// Which proxy, if any, a URL goes through.

import { unescape as decode } from 'node:querystring'
import { createBypass } from './no-proxy'

export interface ProxyServer {
  /** Without its credentials. */
  url: URL
  /** The `Proxy-Authorization` header for those credentials, as a name and a value, or nothing. */
  headers: string[]
}

export type ChooseProxy = (target: URL) => ProxyServer | undefined

/** Reads the `proxy` option, and for `'env'` the variables. */
export function readProxy(option: string | URL | undefined): ChooseProxy {
  if (option === undefined) return () => undefined
  if (option !== 'env') {
    const proxy = parseProxy('nodeHandler proxy', `${option}`)
    return () => proxy
  }
  const plain = proxyFromVariable('HTTP_PROXY')
  const secure = proxyFromVariable('HTTPS_PROXY') ?? plain
  const isBypassed = createBypass(readVariable('NO_PROXY'))
  return (target) => {
    if (!isBypassed(target)) return target.protocol === 'https:' ? secure : plain
  }
}

/** The name in lower case wins, as it does in curl and in Node. */
function readVariable(name: string): string {
  return (process.env[name.toLowerCase()] || process.env[name] || '').trim()
}

function proxyFromVariable(name: string): ProxyServer | undefined {
  const value = readVariable(name)
  // People often leave the scheme out of these variables.
  if (value) return parseProxy(name, value.includes('://') ? value : `http://${value}`)
}

/** No message quotes the text, which may hold a password. */
function parseProxy(name: string, text: string): ProxyServer {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol.startsWith('socks'))
    throw new TypeError(`${name} is a SOCKS proxy. Only HTTP and HTTPS proxies are supported`)
  if (!url || !/^https?:$/.test(url.protocol))
    throw new TypeError(`${name} must be a URL such as http://proxy.example.com:3128`)
  // A password with a bare "/", "?" or "#" would turn the user's name into the host.
  if (url.pathname !== '/' || url.search || url.hash)
    throw new TypeError(
      `${name} cannot have a path. Percent-encode any "/", "?" or "#" in a password`,
    )
  const { username, password } = url
  const credentials = Buffer.from(`${decode(username)}:${decode(password)}`).toString('base64')
  return {
    url: new URL(url.origin),
    headers: username || password ? ['proxy-authorization', `Basic ${credentials}`] : [],
  }
}
