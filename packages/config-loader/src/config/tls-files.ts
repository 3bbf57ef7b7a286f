// Reads what `tls` names and tries it, so that a bad file is a fault with a line and a key, and not
// a failed handshake later.
import { Buffer } from 'node:buffer'
import { createPrivateKey, X509Certificate } from 'node:crypto'
import { dirname, resolve } from 'node:path'
import { createSecureContext } from 'node:tls'
import { faultAt, isPem } from './connection'
import { MAX_SIZE } from './limits'
import { certificatesIn, decodePem, isDer, keyIn, TlsProblem } from './pem'
import { readStart, reasonOf } from './read-file'
import type { Report } from './report'
import { closest, type Tree } from './tree'
import type { TlsConfig } from './types'

/** The `tls` option of `nodeHandler`. */
export interface TlsContent {
  ca: string | undefined
  cert: string | undefined
  key: string | undefined
  pfx: Buffer | undefined
  passphrase: string | undefined
}

type Fault = [key: keyof TlsConfig, message: string]

/** A key's base64 without its BEGIN line would be taken for a path, and must not be repeated. */
const NOT_A_PATH = /\n|^[A-Za-z\d+/= ]{60,}$|-----/

/** Gives the content of the files, and makes their paths in `tls` absolute. */
export function readTls(tls: TlsConfig, root: Tree, report: Report): TlsContent {
  function read<Content>(
    name: keyof TlsConfig,
    parse: (bytes: Uint8Array) => Content,
  ): Content | undefined {
    const value = tls[name]
    if (value === undefined) return
    const written = closest(root, ['tls', name])
    try {
      if (isPem(value)) return parse(Buffer.from(value))
      // An overlay or a base may lie in another folder than the config.
      const path = resolve(dirname(written.place.file ?? '.'), value)
      tls[name] = path
      const isFromVariable = written.kind === 'leaf' && written.value !== value
      return parse(readFile(path, isFromVariable || NOT_A_PATH.test(value)))
    } catch (error) {
      if (!(error instanceof TlsProblem)) throw error
      faultAt(root, ['tls', name], error.message, report)
    }
  }

  const content = {
    ca: read('ca', (bytes) => certificatesIn(decodePem(bytes))),
    cert: read('cert', (bytes) => certificatesIn(decodePem(bytes))),
    key: read('key', (bytes) => keyIn(decodePem(bytes))),
    pfx: read('pfx', toPfx),
    passphrase: tls.passphrase,
  }
  if (report.hasFaultAt(['tls', 'passphrase'])) return content
  const fault = tryKey(content) ?? tryPfx(content)
  if (fault) faultAt(root, ['tls', fault[0]], fault[1], report)
  return content
}

function readFile(path: string, isSecret: boolean): Uint8Array {
  let bytes: Uint8Array
  try {
    bytes = readStart(path)
  } catch (error) {
    throw new TlsProblem(
      isSecret
        ? `The value has no "-----BEGIN" line, and cannot be read as a path: ${reasonOf(error)}`
        : `Cannot read ${path}: ${reasonOf(error)}`,
    )
  }
  if (bytes.length > MAX_SIZE) throw new TlsProblem('The file is larger than 4 MiB')
  if (!bytes.length) throw new TlsProblem('The file is empty')
  return bytes
}

function toPfx(bytes: Uint8Array): Buffer {
  if (isDer(bytes)) return Buffer.from(bytes)
  throw new TlsProblem('Expected a binary PKCS#12 file. PEM goes under cert and key')
}

function tryKey({ cert, key, passphrase }: TlsContent): Fault | undefined {
  if (!cert || !key) return
  try {
    const opened = createPrivateKey({ key, passphrase: passphrase ?? '' })
    // OpenSSL itself lets a key of another algorithm than the certificate's pass.
    if (!new X509Certificate(cert).checkPrivateKey(opened))
      return ['key', 'The key does not belong to the first certificate in cert']
  } catch {
    return key.includes('ENCRYPTED') ? locked('key', passphrase) : ['key', 'The key is damaged']
  }
  try {
    createSecureContext({ cert, key, passphrase })
  } catch (error) {
    return ['cert', `Node refuses the certificate: ${(error as Error).message}`]
  }
}

function tryPfx({ pfx, passphrase }: TlsContent): Fault | undefined {
  try {
    if (pfx) createSecureContext({ pfx, passphrase })
  } catch (error) {
    const { message } = error as Error
    if (/mac verify/i.test(message)) return locked('pfx', passphrase)
    if (/unsupported/i.test(message))
      return [
        'pfx',
        'The file is encrypted with an old cipher that Node lacks. Export it again with AES',
      ]
    return ['pfx', `Expected a PKCS#12 file with a certificate and its key (${message})`]
  }
}

function locked(name: 'key' | 'pfx', passphrase: string | undefined): Fault {
  return passphrase === undefined
    ? [name, 'It is encrypted. Expected passphrase beside it']
    : ['passphrase', `The passphrase does not open ${name}`]
}
