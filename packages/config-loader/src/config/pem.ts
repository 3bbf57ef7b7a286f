// Finds the certificates and keys in PEM, however it was saved or pasted. No message quotes any of it.
import { Buffer } from 'node:buffer'
import { X509Certificate } from 'node:crypto'

/** What is wrong with one value under `tls`, in words for the user. */
export class TlsProblem extends Error {}

interface Block {
  label: string
  text: string
}

const BLOCK = /-----BEGIN ([A-Z\d ]{1,40})-----((?:(?!-----)[\s\S])*)(-----END \1-----)?/g
/** A key that is encrypted in OpenSSL's older way has these ahead of its base64. */
const HEADER = /(Proc-Type|DEK-Info): *\S+/g
const DER_SEQUENCE = 0x30

/** PEM is ASCII, so without its zero bytes a file reads alike in UTF-16, UTF-32 and any code page. */
export function decodePem(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\0', '')
  if (!text.includes('-----BEGIN') && isDer(bytes)) {
    throw new TlsProblem(
      'Expected PEM, but the file is binary DER. Convert it with "openssl x509 -inform der" or, for a key, "openssl pkey -inform der". A .pfx or .p12 file goes under pfx',
    )
  }
  return text
}

/** DER is one sequence, and holds the tag of an integer or of an object identifier near its start. */
export function isDer(bytes: Uint8Array): boolean {
  return bytes[0] === DER_SEQUENCE && bytes.subarray(0, 32).some((tag) => tag === 2 || tag === 6)
}

/** All the certificates in `text`. Node would skip a damaged one, and all that follow it. */
export function certificatesIn(text: string): string {
  const found = blocksOf(text, /CERTIFICATE$/, 'CERTIFICATE')
  for (const [index, certificate] of found.entries()) {
    try {
      new X509Certificate(certificate)
    } catch {
      throw new TlsProblem(`Certificate ${index + 1} of ${found.length} is damaged`)
    }
  }
  return found.join('')
}

/** The first private key in `text`. */
export function keyIn(text: string): string {
  return blocksOf(text, /(?<!OPENSSH )PRIVATE KEY$/, 'PRIVATE KEY')[0] as string
}

function blocksOf(text: string, wanted: RegExp, name: string): string[] {
  // A variable often has `\n` written out in place of each line break.
  const blocks = [...text.replace(/\\[rn]/g, '\n').matchAll(BLOCK)].map(toBlock)
  const found = blocks.filter(({ label }) => wanted.test(label))
  if (found.length) return found.map((block) => block.text)
  const other = blocks[0] ? `only "BEGIN ${blocks[0].label}"` : 'none'
  throw new TlsProblem(`Expected PEM with a "BEGIN ${name}" line, but found ${other}`)
}

/** Writes the block afresh, since OpenSSL refuses one that is indented or on a single line. */
function toBlock([, label = '', body = '', end]: RegExpMatchArray): Block {
  if (!end) {
    throw new TlsProblem(
      `The PEM is cut short: "BEGIN ${label}" has no END line. In a .env file, quote a value of several lines`,
    )
  }
  const headers = body.match(HEADER)
  const base64 = body.replace(HEADER, '').replace(/[^A-Za-z\d+/=]/g, '')
  const lines = [...(headers ? [...headers, ''] : []), ...(base64.match(/.{1,64}/g) ?? [])]
  return { label, text: [`-----BEGIN ${label}-----`, ...lines, end, ''].join('\n') }
}
