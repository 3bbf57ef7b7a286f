import { KitError } from './errors'
import { type BodyReader, openBody } from './platform/bodies'
import type { KitRequest } from './request'
import { readWatched } from './watch-body'

/** A body was longer than `maxBytes` once decoded. */
export class BodyLimitError extends KitError {
  static override readonly kitName: string = 'BodyLimitError'
  readonly maxBytes: number

  constructor(request: KitRequest, response: Response, maxBytes: number) {
    super(`Body is over the limit of ${maxBytes} bytes (maxBytes)`, request, { response })
    this.maxBytes = maxBytes
  }
}

/**
 * Reads a whole body under the call's timeouts. Past `maxBytes` it stops, frees the connection and
 * throws a `BodyLimitError`.
 */
export async function readBody(
  request: KitRequest,
  response: Response,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = []
  let size = 0
  let reader: BodyReader | undefined
  try {
    await readWatched(response, async () => {
      reader = openBody(response)
      for (let chunk = await reader.read(); chunk; chunk = await reader.read()) {
        size += chunk.length
        if (size > maxBytes) throw new BodyLimitError(request, response, maxBytes)
        chunks.push(chunk)
      }
    })
  } catch (error) {
    reader?.cancel()
    throw error
  }
  // Most bodies come in one chunk, and a new buffer is dear. One that shares its buffer is copied.
  const [first] = chunks
  if (first?.length === size && first.buffer.byteLength === size)
    return new Uint8Array(first.buffer as ArrayBuffer)
  const bytes = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}
