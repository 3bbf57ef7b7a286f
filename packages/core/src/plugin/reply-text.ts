// A decoder puts U+FFFD in place of bytes that it cannot read, and they are lost with no error. The
// decoders here throw instead.

import { decodeUtf8 } from '../platform/utf8'

/** The control codes that no text file has, as in the MIME Sniffing standard, less the separators. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const BINARY_CODE = /[\x00-\x08\x0e-\x1a]/

/** A decoder for the `charset` of a content type, or else for UTF-8. It drops a byte-order mark. */
export function decoderFor(type = ''): TextDecoder {
  try {
    return new TextDecoder(/charset="?([^\s";,]+)/i.exec(type)?.[1], { fatal: true })
  } catch {
    return new TextDecoder('utf-8', { fatal: true })
  }
}

/** The text of a reply with the content type `type`. Throws if its charset has no such bytes. */
export function decodeText(bytes: Uint8Array, type: string): string {
  return hasOtherCharset(type) ? decoderFor(type).decode(bytes) : decodeUtf8(bytes)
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

function hasOtherCharset(type: string): boolean {
  return /charset=(?!"?utf-8)/i.test(type)
}
