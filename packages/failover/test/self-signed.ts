import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:https'
import { onTestFinished } from 'vitest'

/** One DER value of fewer than 256 bytes. */
function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)))
  const length = content.length < 128 ? [content.length] : [0x81, content.length]
  return Buffer.from([tag, ...length, ...content])
}
const sequence = (...parts) => der(0x30, ...parts)

/** The URL of a server whose certificate nobody trusts. Node cannot issue one, so it is made here. */
export async function selfSigned() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const ed25519 = sequence(der(0x06, [43, 101, 112]))
  const commonName = sequence(der(0x31, sequence(der(0x06, [85, 4, 3]), der(0x0c, 'test'))))
  const validity = sequence(der(0x17, '200101000000Z'), der(0x17, '490101000000Z'))
  const key = publicKey.export({ type: 'spki', format: 'der' })
  const claims = sequence(der(0x02, [1]), ed25519, commonName, validity, commonName, key)
  const signed = sequence(claims, ed25519, der(0x03, [0], sign(null, claims, privateKey)))

  const server = createServer({
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: new X509Certificate(signed).toString(),
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return `https://127.0.0.1:${server.address().port}`
}
