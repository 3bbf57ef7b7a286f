// A body can be read once, and `clone()` is no way round that: it hangs node-fetch on a large body.
// So whoever needs to look before the caller does keeps the bytes, and hands them on.

import { ignore } from './abort'
import { type BodyReader, openBody, release } from './platform/bodies'
import { readWatched } from './watch-body'

export type Bytes = Uint8Array<ArrayBuffer>

/** The part of a body that has been read, and the way to the rest. */
export interface BodyBuffer {
  /** The bytes that it holds. */
  readonly size: number
  /**
   * Reads on under the timeouts of a whole-body read. Gives the whole body, or `undefined` as soon
   * as there is more than `maxBytes` of it.
   */
  fill(maxBytes: number): Promise<Bytes | undefined>
  /** The chunk at `index`, which is read and kept if it is the next. `undefined` is the end. */
  peek(index: number): Promise<Uint8Array | undefined>
  /** Gives up what is held, and then the rest of the body or the error that ended it. */
  drain(): BodyReader
  /** Frees the connection. A read that is under way fails with `reason`. */
  cancel(reason?: unknown): void
}

/** Does not touch the body before the first read. */
export function bufferBody(response: Response): BodyBuffer {
  const chunks: Uint8Array[] = []
  let size = 0
  let reader: BodyReader | undefined
  /** The read that is under way. After the end or an error, it is the last one for good. */
  let reading: Promise<boolean> | undefined
  let failure: { reason: unknown } | undefined

  async function readChunk(): Promise<boolean> {
    reader ??= openBody(response)
    const chunk = await reader.read()
    // A cancelled read ends just as a whole body does.
    if (failure) throw failure.reason
    if (!chunk) return false
    chunks.push(chunk)
    size += chunk.length
    reading = undefined
    return true
  }

  function readMore(): Promise<boolean> {
    reading ??= readChunk()
    return reading
  }

  function cancel(reason?: unknown): void {
    failure ??= { reason }
    reading = Promise.reject(failure.reason)
    reading.catch(ignore)
    if (reader) reader.cancel()
    else release(response)
  }

  return {
    get size() {
      return size
    },
    async fill(maxBytes) {
      try {
        return await readWatched(response, async () => {
          while (size <= maxBytes) if (!(await readMore())) return joinChunks(chunks, size)
        })
      } catch (error) {
        cancel(error)
        throw error
      }
    },
    async peek(index) {
      if (index === chunks.length) await readMore()
      return chunks[index]
    },
    drain: () => ({
      async read() {
        if (!chunks.length) await readMore()
        return chunks.shift()
      },
      cancel,
    }),
    cancel,
  }
}

function joinChunks(chunks: Uint8Array[], size: number): Bytes {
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
