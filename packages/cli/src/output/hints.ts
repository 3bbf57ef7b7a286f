// A network error gives only a code. A hint names the key of the config that bears on it, on a line
// of its own, since scripts may match the error's. No hint quotes a value.
import type { Config } from '@kit/config-loader'

const MAX_CAUSES = 8
const UNTRUSTED =
  /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER_CERT|VERIFY_LEAF)|^CERT_(UNTRUSTED|SIGNATURE)/
const CLIENT_REFUSED = /ALERT_(\w*CERTIFICATE\w*|UNKNOWN_CA|HANDSHAKE_FAILURE|DECRYPT_ERROR)$/
const DROPPED = /^(UND_ERR_SOCKET|ECONNRESET|EPIPE)$/
const PROXY_VARIABLES = ['http_proxy', 'HTTP_PROXY', 'https_proxy', 'HTTPS_PROXY']

interface Cause {
  code?: unknown
  message?: unknown
  syscall?: unknown
  /** One for each address that was tried. */
  errors?: Cause[]
  request?: { url?: string }
  cause?: unknown
}

/** What to do about a failure of the proxy or of TLS, if `error` is one. */
export function hintFor(error: unknown, config: Config): string | undefined {
  let cause: Cause = Object(error)
  for (let depth = 0; depth < MAX_CAUSES && cause.cause; depth++) {
    const dropped = droppedHint(cause, config)
    if (dropped) return dropped
    cause = Object(cause.cause)
    const hint = tlsHint(`${cause.code}`, config) ?? proxyHint(cause, config)
    if (hint) return hint
  }
}

function tlsHint(code: string, { tls, proxy }: Config): string | undefined {
  const { ca, cert, pfx } = tls || {}
  if (UNTRUSTED.test(code)) {
    const owner = /^https:/i.test(proxy || '') ? 'the server or the proxy' : 'the server'
    return ca
      ? `The certificate of ${owner} is from no authority in tls.ca, which replaces Node's own`
      : `The certificate of ${owner} is not trusted. Set tls.ca to the PEM file of its authority`
  }
  if (!CLIENT_REFUSED.test(code)) return
  return cert || pfx
    ? `The server did not accept the client certificate in ${cert ? 'tls.cert' : 'tls.pfx'}`
    : 'The server may want a client certificate. Set tls.cert and tls.key, or tls.pfx'
}

/** In TLS 1.3 the client's handshake ends first, so a refusal may show only as a closed connection. */
function droppedHint({ request, cause }: Cause, { tls }: Config): string | undefined {
  const { message, cause: reason }: Cause = Object(cause)
  const isDropped = message === 'fetch failed' && DROPPED.test(Object(reason).code)
  if (!tls || !isDropped || !request?.url?.startsWith('https:')) return
  const start = 'The connection closed with no answer. The server may'
  return tls.cert || tls.pfx
    ? `${start} not accept the client certificate in ${tls.cert ? 'tls.cert' : 'tls.pfx'}`
    : `${start} want a client certificate. Set tls.cert and tls.key, or tls.pfx`
}

function proxyHint({ message, syscall, errors }: Cause, { proxy }: Config): string | undefined {
  if (!proxy) return
  const isEnv = proxy === 'env'
  if (isEnv && !PROXY_VARIABLES.some((name) => process.env[name])) return
  const source = isEnv ? 'HTTP_PROXY or HTTPS_PROXY ("proxy: env")' : '"proxy"'
  const status = /^The proxy refused the tunnel with status (\d+)/.exec(`${message}`)?.[1]
  if (status === '407' || message === 'proxy authentication required')
    return `The proxy refused the login (407). Check the user name and password in ${source}`
  if (status) return `The proxy in ${source} answered ${status} when asked to reach the server`
  if (!/^(connect|getaddrinfo)$/.test(`${syscall ?? errors?.[0]?.syscall}`)) return
  const unless = isEnv ? ', or the server cannot if NO_PROXY lists it' : ''
  return `The proxy in ${source} cannot be reached${unless}`
}
