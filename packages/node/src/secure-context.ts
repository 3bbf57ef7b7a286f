import { X509Certificate } from 'node:crypto'
import { createSecureContext, type SecureContext, type SecureContextOptions } from 'node:tls'
import { checkNames, type TlsOptions } from './options'

/** What the `tls` option comes to. Without a context, Node uses its defaults. */
export interface SecureContexts {
  origin: SecureContext | undefined
  /** It trusts the same authorities, and has no client certificate. */
  proxy: SecureContext | undefined
}

/** Reads the certificates once, so that a bad one fails at the start and no connection pays for it. */
export function createContexts(tls: TlsOptions | undefined): SecureContexts {
  if (tls === undefined) return { origin: undefined, proxy: undefined }
  checkNames('nodeHandler tls', tls, ['ca', 'cert', 'key', 'pfx', 'passphrase'])
  const { ca, cert, key, pfx } = tls
  if (Array.isArray(ca) && !ca.length) throw new TypeError('nodeHandler tls.ca is an empty list')
  for (const authority of [ca].flat()) checkAuthority(authority)
  checkPem('cert', cert)
  checkPem('key', key)
  if (!cert !== !key) throw new TypeError('nodeHandler tls.cert and tls.key go together')
  if (pfx !== undefined && !(ArrayBuffer.isView(pfx) && !cert))
    throw new TypeError("nodeHandler tls.pfx must be a file's bytes, in place of cert and key")
  try {
    return {
      origin: createSecureContext(tls as SecureContextOptions),
      proxy: createSecureContext({ ca } as SecureContextOptions),
    }
  } catch (cause) {
    throw new TypeError(`nodeHandler tls cannot be used: ${explain(cause as Error, key)}`, {
      cause,
    })
  }
}

/** Node would skip an authority that it cannot read, and then trust nobody. */
function checkAuthority(value: unknown): void {
  if (value === undefined) return
  checkPem('ca', value)
  try {
    new X509Certificate(value as string)
  } catch (cause) {
    throw new TypeError('nodeHandler tls.ca has a certificate that cannot be read', { cause })
  }
}

function checkPem(name: string, value: unknown): void {
  if (value === undefined) return
  if (!pemText(value).includes('-----BEGIN '))
    throw new TypeError(
      `nodeHandler tls.${name} must be the content of a PEM file, not a path or DER`,
    )
}

function explain({ message }: Error, key: unknown): string {
  if (/values mismatch/.test(message)) return 'the key does not belong to the certificate'
  // OpenSSL has many messages for a key that did not decrypt.
  if (/mac verify/.test(message) || pemText(key).includes('ENCRYPTED'))
    return 'the passphrase is wrong or missing'
  if (/Unsupported PKCS12/.test(message))
    return 'pfx has an old cipher. Export it again with OpenSSL 3, or run node --openssl-legacy-provider'
  return message
}

function pemText(value: unknown): string {
  if (ArrayBuffer.isView(value)) return new TextDecoder().decode(value as Uint8Array)
  return typeof value === 'string' ? value : ''
}
