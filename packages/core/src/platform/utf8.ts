// React Native and Jest's jsdom environment may have no `TextDecoder` and no `TextEncoder`.

let decoder: TextDecoder | undefined

/** The text that `bytes` hold, without a byte-order mark. Throws if they are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    decoder ??= new TextDecoder('utf-8', { fatal: true })
  } catch {
    // The class is missing, or is a polyfill that refuses `fatal`.
    let escaped = ''
    for (const byte of bytes) escaped += (byte < 16 ? '%0' : '%') + byte.toString(16)
    return decodeURIComponent(escaped).replace(/^\uFEFF/, '')
  }
  return decoder.decode(bytes)
}

/** The bytes of `text` in UTF-8. As in fetch, half of a surrogate pair becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  if (globalThis.TextEncoder) return new TextEncoder().encode(text)
  const escaped = encodeURIComponent(text.replace(/[\uD800-\uDFFF]/gu, '\uFFFD'))
  return Uint8Array.from(escaped.match(/%..|./g) ?? [], (piece) =>
    piece.length > 1 ? Number.parseInt(piece.slice(1), 16) : piece.charCodeAt(0),
  )
}

/**
 * The header value that puts `text` on the wire as UTF-8. Standard fetch sends a byte for each
 * character and refuses those beyond Latin-1. Workers accepts them, and does the encoding itself.
 */
export function utf8Header(text: string): string {
  try {
    new Headers({ probe: '\u0100' })
    return text
  } catch {
    return Array.from(encodeUtf8(text), (byte) => String.fromCharCode(byte)).join('')
  }
}
