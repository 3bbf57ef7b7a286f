// Some failures of the network are the same on every try. Each runtime names them in its own way.

import { causesOf } from '../errors'

/** The codes of OpenSSL and Node for a certificate or a protocol that one side refuses. */
const TLS_CODE =
  /CERT|CRL(_|$)|^UNABLE_TO_VERIFY|^INVALID_(CA|PURPOSE)|^HOSTNAME_MISMATCH|WRONG_VERSION|UNKNOWN_CA|PROTOCOL_VERSION/

/** Where a runtime gives no code: undici, node-fetch, Bun, Deno and Workers, in their own words. */
const PERMANENT_MESSAGE =
  /redirect count|(many|maximum.*) redirect|redirected too many|unexpected redirect|mode is set to error|^bad port|peer certificate|wrong version number/i

/**
 * Whether a failed request would fail in the same way if it were sent again, as with a bad
 * certificate or a redirect loop. A browser hides the cause, so there it is always `false`.
 */
export function isPermanent(error: unknown): boolean {
  return causesOf(error).some(
    // A URL in a message is somebody's own text, and may hold any word.
    ({ code, message }) =>
      TLS_CODE.test(`${code}`) || PERMANENT_MESSAGE.test(`${message}`.replace(/\/\S*/g, '')),
  )
}
