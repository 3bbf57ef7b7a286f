import { CommandError, messageOf } from '../exit'
import { escapeText } from '../output/escape'
import type { Chunk } from '../output/sink'
import { isStream, type Parts } from './values'

/** Text or bytes as they came. A terminal gets only text, with its control codes spelt out. */
export async function* raw(parts: Parts, isTerminal: boolean): AsyncGenerator<Chunk> {
  for await (const part of parts) {
    if (typeof part === 'string') yield isTerminal ? escapeText(part) : part
    else if (part !== undefined && part !== null) {
      const bytes = bytesOf(part)
      if (isTerminal)
        throw new CommandError('output', 'Bytes are not written to a terminal. Use --output')
      try {
        yield* bytes
      } catch (error) {
        throw new CommandError('network', `The reply broke off: ${messageOf(error)}`)
      }
    }
  }
}

function bytesOf(part: unknown): AsyncIterable<Uint8Array> | Uint8Array[] {
  if (part instanceof ArrayBuffer) return [new Uint8Array(part)]
  if (part instanceof Uint8Array) return [part]
  if (part instanceof Blob) return part.stream()
  if (isStream(part)) return part
  throw new CommandError(
    'output',
    '--format raw needs text or bytes. Give the request `parse: text` or `parse: stream`',
  )
}
