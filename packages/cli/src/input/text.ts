import { CommandError } from '../exit'

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (
    (first === 0xff && second === 0xfe && third === 0 && fourth === 0) ||
    (first === 0 && second === 0)
  )
    return 'utf-32'
  // Without a byte-order mark, the zero half of the first ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** Decodes UTF-8 or UTF-16. Anything else is refused, because a code page can only be guessed. */
export function decode(bytes: Uint8Array, source: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
  } catch {
    throw new CommandError('usage', `${source} is not UTF-8 or UTF-16. Save it as UTF-8`)
  }
}
