import { KitError } from './errors'
import { ignore, release } from './release'
import type { KitRequest } from './request'
import { readWatched } from './watch-body'
import type { NodeStream } from './watch-stream'

/** Reads a body piece by piece. */
export interface BodyReader {
  /** The next chunk, or `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>
  /** Stops reading and frees the connection. */
  cancel(): void
}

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
 * Takes over the body of a response from any handler: a web stream, node-fetch's Node stream, or
 * React Native's lack of either. It counts as streaming, so only an `idle` timeout applies.
 */
export function openBody(response: Response): BodyReader {
  const body = response.body as ReadableStream<Uint8Array> | NodeStream | null | undefined
  if (body && 'getReader' in body) {
    const reader = body.getReader()
    return {
      read: async () => (await reader.read()).value,
      cancel: () => void reader.cancel().catch(ignore),
    }
  }
  if (body && 'pipe' in body) {
    const chunks = body[Symbol.asyncIterator]()
    return { read: async () => (await chunks.next()).value, cancel: () => release(response) }
  }
  let done = false
  return {
    async read() {
      if (done) return
      done = true
      if (body !== null) return new Uint8Array(await response.arrayBuffer())
      // SvelteKit copies an empty reply into the page only if it is read, and soundly only as text.
      await response.text()
    },
    cancel: () => release(response),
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
