// A body can be read once, and `clone()` is no way round that: it hangs node-fetch on a large body.
// So whoever needs to look before the caller does keeps the bytes, and hands them on.

import { ignore } from './abort'
import { type BodyReader, openBody, release } from './platform/bodies'
import { readWatched } from './watch-body'

export type Bytes = Uint8Array<ArrayBuffer>

/** The part of a body that has been read, and the way to the rest. It reads only when it is asked. */
export class BodyBuffer {
  /** The bytes that have been read. */
  size = 0
  private readonly response: Response
  private readonly chunks: Uint8Array[] = []
  private reader: BodyReader | undefined
  /** The read that is under way. After the end or an error, it is the last one for good. */
  private reading: Promise<boolean> | undefined
  private failure: { reason: unknown } | undefined

  constructor(response: Response) {
    this.response = response
  }

  /**
   * Reads on under the timeouts of a whole-body read. Gives the whole body, or `undefined` as soon
   * as there is more than `maxBytes` of it.
   */
  async fill(maxBytes: number): Promise<Bytes | undefined> {
    try {
      return await readWatched(this.response, async () => {
        while (this.size <= maxBytes)
          if (!(await this.readMore())) return joinChunks(this.chunks, this.size)
      })
    } catch (error) {
      this.cancel(error)
      throw error
    }
  }

  /** The chunk at `index`, which is read and kept if it is the next. `undefined` is the end. */
  async peek(index: number): Promise<Uint8Array | undefined> {
    if (index === this.chunks.length) await this.readMore()
    return this.chunks[index]
  }

  /** Gives up what is held, chunk by chunk, and then the rest of the body or the error that ended it. */
  async read(): Promise<Uint8Array | undefined> {
    if (!this.chunks.length) await this.readMore()
    return this.chunks.shift()
  }

  /** Frees the connection. A read that is under way fails with `reason`. */
  cancel(reason?: unknown): void {
    this.failure ??= { reason }
    this.reading = Promise.reject(this.failure.reason)
    this.reading.catch(ignore)
    if (this.reader) this.reader.cancel()
    else release(this.response)
  }

  private readMore(): Promise<boolean> {
    if (this.reading) return this.reading
    this.reader ??= openBody(this.response)
    this.reading = this.reader.read().then((chunk) => {
      // A cancelled read ends just as a whole body does.
      if (this.failure) throw this.failure.reason
      if (!chunk) return false
      this.chunks.push(chunk)
      this.size += chunk.length
      this.reading = undefined
      return true
    })
    return this.reading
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
