// A decoder puts U+FFFD in place of bytes that it cannot read, and they are lost with no error. The
// decoders here throw instead.

import { decodeUtf8 } from '../platform/utf8'

/** The control codes that no text file has, as in the MIME Sniffing standard, less the separators. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const BINARY_CODE = /[\x00-\x08\x0e-\x1a]/

/** Turns each chunk of a reply into text, and never splits a character. No chunk is the end. */
type ChunkDecoder = (chunk: Uint8Array | undefined) => string

/** As {@link decodeText}, for a reply that is read in pieces. */
export function createDecoder(type = ''): ChunkDecoder {
  try {
    const decoder = decoderFor(type)
    return (chunk) => decoder.decode(chunk, { stream: !!chunk })
  } catch {
    // With no `TextDecoder`, a chunk that ends inside a character waits for the next one.
    let held = new Uint8Array()
    return (chunk) => {
      held = Uint8Array.from([...held, ...(chunk ?? [])])
      try {
        const text = decodeUtf8(held)
        held = new Uint8Array()
        return text
      } catch (error) {
        if (chunk) return ''
        throw error
      }
    }
  }
}

/**
 * The text of a reply, by the `charset` of its content type or else as UTF-8, without a byte-order
 * mark. Throws if the charset has no such bytes.
 */
export function decodeText(bytes: Uint8Array, type: string): string {
  if (!hasOtherCharset(type)) return decodeUtf8(bytes)
  // The label `utf-16` alone means little-endian, but a byte-order mark outranks it.
  const isBigEndian = /utf-16/i.test(type) && bytes[0] === 0xfe && bytes[1] === 0xff
  const decoder = decoderFor(isBigEndian ? 'charset=utf-16be' : type)
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1, and loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** As {@link decodeText}, for a reply that nobody has vouched for: `undefined` if it is not text. */
export function textIfAny(bytes: Uint8Array, type: string): string | undefined {
  try {
    const text = decodeText(bytes, type)
    // A legacy charset can decode any bytes, and some servers add one to every type.
    const isProven = /^text\//i.test(type) && !hasOtherCharset(type)
    if (isProven || !BINARY_CODE.test(text)) return text
  } catch {
    // The caller keeps the bytes.
  }
}

/** A charset that is not known counts as UTF-8. */
function decoderFor(type: string): TextDecoder {
  try {
    return new TextDecoder(/charset="?([^\s";,]+)/i.exec(type)?.[1], { fatal: true })
  } catch {
    return new TextDecoder('utf-8', { fatal: true })
  }
}

function hasOtherCharset(type: string): boolean {
  return /charset=(?!"?utf-8)/i.test(type)
}
