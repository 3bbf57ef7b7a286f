// The chunks of a reply's body, between the wire and their one reader.

import { ignore } from './errors'

/** Takes the chunks of a body as they arrive. */
export interface ChunkSink {
  /** Returns `false` to ask for no more until the source is resumed. */
  push(chunk: Buffer): boolean
  end(): void
  /** The body stops short. The reader gets what has arrived, and then `error`. */
  cut(error: unknown): void
  /** Nobody wants the body any more. The reader gets `reason` at once. */
  fail(reason: unknown): void
}

export interface BodySource {
  resume(): void
  abort(reason: unknown): void
  /** No more will arrive, so the source need not listen for an abort. */
  release(): void
}

/** This many bytes are taken unasked, so that a small body frees its connection without a reader. */
const READ_AHEAD = 64 * 1024

export class IncomingBody implements ChunkSink {
  source: BodySource
  hasReader = false
  /** Whether {@link readAll} has been called. */
  isTaken = false
  /** Whether no more will arrive. */
  isSettled = false
  private readonly signal: AbortSignal | undefined
  private chunks: Buffer[] = []
  private size = 0
  private failure: { reason: unknown } | undefined
  private isPaused = false
  private idleSince: number | undefined
  private wake: () => void = ignore

  constructor(source: BodySource, signal: AbortSignal | undefined) {
    this.source = source
    this.signal = signal
  }

  push(chunk: Buffer): boolean {
    if (this.isSettled || !chunk.length) return true
    this.chunks.push(chunk)
    this.size += chunk.length
    if (this.isTaken) return true
    this.notify()
    this.isPaused = this.size > READ_AHEAD
    return !this.isPaused
  }

  end(): void {
    this.isSettled = true
    this.source.release()
    this.notify()
  }

  cut(error: unknown): void {
    if (this.isSettled) return
    this.failure = { reason: error }
    this.end()
  }

  fail(reason: unknown): void {
    this.chunks = []
    this.failure ??= { reason }
    this.end()
  }

  /** The milliseconds since it was first seen to have no reader, or one that has stopped reading. */
  idleFor(): number {
    if (this.hasReader && !this.isPaused) return 0
    this.idleSince ??= performance.now()
    return performance.now() - this.idleSince
  }

  /** Frees the connection, if the body is still arriving. */
  cancel(reason?: unknown): void {
    if (!this.isSettled) this.source.abort(reason)
    this.chunks = []
  }

  /** All that has arrived since the last read, in a buffer of its own. `undefined` is the end. */
  async read(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    this.hasReader = true
    while (!this.chunks.length && !this.isSettled) await this.change()
    if (this.signal?.aborted) throw this.signal.reason
    if (this.chunks.length) return this.takeCopy()
    if (this.failure) throw this.failure.reason
  }

  /** The whole body. The bytes may share their buffer with other replies, so they must not be given out. */
  async readAll(): Promise<Buffer[]> {
    this.hasReader = this.isTaken = true
    this.resume()
    while (!this.isSettled) await this.change()
    const { chunks } = this
    this.chunks = []
    // As in fetch, an abort also spoils a body that had arrived before it.
    if (this.signal?.aborted) throw this.signal.reason
    if (this.failure) throw this.failure.reason
    return chunks
  }

  /** The whole body, which stays to be read. */
  async arrived(): Promise<readonly Buffer[]> {
    this.hasReader = this.isTaken = true
    this.resume()
    while (!this.isSettled) await this.change()
    this.isTaken = false
    if (this.failure) throw this.failure.reason
    return this.chunks
  }

  private takeCopy(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.size)
    let offset = 0
    for (const chunk of this.chunks) {
      bytes.set(chunk, offset)
      offset += chunk.length
    }
    this.chunks = []
    this.size = 0
    this.resume()
    return bytes
  }

  private resume(): void {
    this.idleSince = undefined
    if (!this.isPaused) return
    this.isPaused = false
    this.source.resume()
  }

  private change(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve
    })
  }

  /** The waiting promise leads to the stream, which must be free to be collected once it is unread. */
  private notify(): void {
    this.wake()
    this.wake = ignore
  }
}
