import { Buffer } from 'node:buffer'
import { closeSync, openSync, readSync } from 'node:fs'
import { MAX_SIZE, refuse } from './limits'
import type { Place } from './tree'

const CHUNK = 64 * 1024
const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/**
 * Reads a text file in UTF-8 or UTF-16.
 * @param namedAt Where the file is named, if that is in another file.
 */
export function readText(file: string, namedAt?: Place): string {
  let bytes: Uint8Array
  try {
    bytes = readStart(file)
  } catch (error) {
    refuse(`Cannot read ${file}: ${reasonOf(error)}`, namedAt)
  }
  if (bytes.length > MAX_SIZE) refuse('The file is larger than 4 MiB', { file })
  return decode(bytes, file)
}

/** Why a file could not be read, without its path. */
export function reasonOf(error: unknown): string {
  const { code = 'unknown error' } = error as { code?: string }
  return REASONS[code] ?? code
}

/** Stops just past the limit. A pipe has no size to ask for beforehand. */
export function readStart(file: string): Uint8Array {
  const descriptor = openSync(file, 'r')
  try {
    const chunks: Uint8Array[] = []
    for (let total = 0; total <= MAX_SIZE; ) {
      const chunk = new Uint8Array(CHUNK)
      const length = readSync(descriptor, chunk)
      if (!length) break
      chunks.push(chunk.slice(0, length))
      total += length
    }
    return Buffer.concat(chunks)
  } finally {
    closeSync(descriptor)
  }
}

function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes)
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    // Nothing in a file says which code page it is in, and a wrong guess would garble a password.
    const lines = new TextDecoder(encoding)
      .decode(bytes)
      .split('\uFFFD', 1)
      .join()
      .split(/\r\n?|\n/)
    const cause = encoding === 'utf-8' ? 'a legacy code page such as Windows-1252' : 'broken UTF-16'
    const place = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
    refuse(`Expected UTF-8, but the encoding looks like ${cause}. Save the file as UTF-8`, place)
  }
  if (text.includes('\0')) {
    refuse('Expected UTF-8, but the file is binary or UTF-32. Save it as UTF-8', { file })
  }
  return text
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}
