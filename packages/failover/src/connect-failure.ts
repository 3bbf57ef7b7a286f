// Each runtime has its own way to say that it could not connect. Browsers and Workers have none.

import { KitError } from '@kit/core'

/** Node, undici and Bun give these only before a connection is ready to carry a request. */
const CONNECT_CODE =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused)$/

/** The client's own verdicts on a server's certificate, which end the handshake. */
const CERTIFICATE_CODE =
  /^(CERT_|UNABLE_TO_(VERIFY|GET_ISSUER)|(DEPTH_ZERO_)?SELF_SIGNED_CERT|ERR_TLS_CERT_ALTNAME_INVALID)/

/** Deno gives no code. A URL cannot pose as these words, since its spaces would be encoded. */
const CONNECT_MESSAGE = /\bclient error \(Connect\)/

/**
 * Whether a fetch handler's own error says that a connection could not be made, so that nothing was
 * written to that connection. A handler that is itself a client may have made others before it.
 */
export function isConnectFailure(error: unknown): boolean {
  return !(error instanceof KitError) && [error, Object(error).cause].some(saysUnconnected)
}

function saysUnconnected(error: unknown): boolean {
  // `erroredSysCall` is node-fetch's name for it.
  const { code, message, errors, erroredSysCall, syscall = erroredSysCall } = Object(error)
  // An open connection can end in ETIMEDOUT, EHOSTUNREACH or even ECONNREFUSED, so the call decides.
  if (syscall) return syscall === 'connect' || syscall === 'getaddrinfo'
  // Node tries each address of a name, and reports them all.
  if (Array.isArray(errors)) return errors.length > 0 && errors.every(saysUnconnected)
  return CONNECT_CODE.test(code) || CERTIFICATE_CODE.test(code) || CONNECT_MESSAGE.test(message)
}
