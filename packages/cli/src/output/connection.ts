import type { Runner } from '@kit/config-loader'

/** A line for each of `proxy`, `tls` and `cookies` that is on, without secrets. */
export function connectionLines(runner: Runner, prefix: string): string[] {
  const { proxy, tls, cookies } = runner.getConfig()
  const lines = proxy ? [`proxy: ${runner.redact(withoutLogin(proxy))}`] : []
  for (const [name, value] of Object.entries(tls || {})) {
    const isPath = name !== 'passphrase' && !value.includes('-----BEGIN')
    lines.push(`tls.${name}: ${isPath ? runner.redact(value) : '***'}`)
  }
  if (cookies) lines.push('cookies: true')
  return lines.map((line) => prefix + line)
}

/** Parsed and not searched, since a password may hold a space or an "@". */
function withoutLogin(proxy: string): string {
  if (proxy === 'env') return proxy
  const { protocol, host, username, password } = new URL(proxy)
  return `${protocol}//${username || password ? '***@' : ''}${host}`
}
