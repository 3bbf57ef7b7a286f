// A proxy's URL may hold a password, so nothing here quotes one.
import { percentDecode, toBase64 } from './encodings'

/** What is wrong with a proxy's URL, if anything is. */
export function proxyProblem(text: string): string | undefined {
  if (/^socks/i.test(text)) return 'SOCKS is not supported. Expected an http:// or https:// proxy'
  if (!/^https?:\/\//i.test(text)) return 'Expected a URL that starts with http:// or https://'
  const url = parse(text)
  // A password with a bare "/", "?" or "#" would turn the user's name into the host.
  if (url?.pathname !== '/' || url.search || url.hash)
    return 'Expected a host and a port, with no path. Percent-encode any "/", "?" or "#" in a password'
}

/** The password as it is in the URL, as it is meant, and as it is sent. */
export function proxySecrets(text: string): string[] {
  const { username = '', password = '' } = parse(text) ?? {}
  // Some proxies take their key as the user name.
  const secret = password || username
  if (!secret) return []
  const login = `${percentDecode(username)}:${percentDecode(password)}`
  return [secret, percentDecode(secret), toBase64(login)]
}

function parse(text: string): URL | undefined {
  try {
    return new URL(text)
  } catch {
    return
  }
}
