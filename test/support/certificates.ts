// Node can read a certificate and cannot issue one, so they are written here, in DER.
import {
  generateKeyPairSync,
  type KeyObject,
  randomBytes,
  sign,
  X509Certificate,
} from 'node:crypto'
import { isIPv4 } from 'node:net'

type Content = Uint8Array | string | number[]

function der(tag: number, ...parts: Content[]): Buffer {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part as Uint8Array)))
  const size = content.length
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255]
  return Buffer.from([tag, ...length, ...content])
}

const sequence = (...parts: Content[]): Buffer => der(0x30, ...parts)
const nameOf = (name: string): Buffer =>
  sequence(der(0x31, sequence(der(0x06, [85, 4, 3]), der(0x0c, name))))
const extension = (id: number, value: Buffer): Buffer =>
  sequence(der(0x06, [85, 29, id]), der(0x04, value))
const ECDSA_WITH_SHA256 = sequence(der(0x06, [42, 134, 72, 206, 61, 4, 3, 2]))
const VALIDITY = sequence(der(0x17, '200101000000Z'), der(0x17, '490101000000Z'))

interface Issued {
  name: string
  privateKey: KeyObject
  cert: string
}

function create(name: string, extensions: Buffer, issuer?: Issued): Issued {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const claims = sequence(
    der(0xa0, der(0x02, [2])),
    der(0x02, [1], randomBytes(8)),
    ECDSA_WITH_SHA256,
    nameOf(issuer?.name ?? name),
    VALIDITY,
    nameOf(name),
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(extensions)),
  )
  const signature = der(0x03, [0], sign('sha256', claims, issuer?.privateKey ?? privateKey))
  const cert = new X509Certificate(sequence(claims, ECDSA_WITH_SHA256, signature)).toString()
  return { name, privateKey, cert }
}

export interface Authority {
  /** Its own certificate, in PEM. */
  ca: string
  /** A certificate and its key, in PEM, for these hosts or addresses. Default: loopback. */
  issue(...names: string[]): { cert: string; key: string }
}

/** A new certificate authority, which nobody trusts until they are told to. */
export function createAuthority(): Authority {
  const own = create(
    `Test authority ${randomBytes(4).toString('hex')}`,
    extension(19, sequence(der(0x01, [255]))),
  )
  function issue(...given: string[]): { cert: string; key: string } {
    const names = given.length ? given : ['localhost', '127.0.0.1']
    const listed = names.map((name) =>
      isIPv4(name) ? der(0x87, name.split('.').map(Number)) : der(0x82, name),
    )
    const { cert, privateKey } = create(`${names[0]}`, extension(17, sequence(...listed)), own)
    return { cert, key: `${privateKey.export({ type: 'pkcs8', format: 'pem' })}` }
  }
  return { ca: own.cert, issue }
}
