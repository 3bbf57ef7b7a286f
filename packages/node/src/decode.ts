// Undoes a reply's content codings. Unlike fetch, it fails a compressed body that stops short.

import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import { terminated } from './errors'
import { valuesOf } from './header-list'
import type { BodySource, ChunkSink, IncomingBody } from './incoming-body'
import { ZstdFrames } from './zstd-frames'

/** Makes the decoder for a body that begins with `start`. */
type CreateDecoder = (start: Buffer) => Transform

/** Each further coding multiplies what a small body can grow to. */
const MAX_CODINGS = 5
const OPTIONS = { chunkSize: 64 * 1024 }
/** Node has it from 22.15. */
const { createZstdDecompress } = zlib as { createZstdDecompress?: (options: object) => Transform }

const DECODERS: ReadonlyMap<string, CreateDecoder | undefined> = new Map([
  ['gzip', () => zlib.createGunzip(OPTIONS)],
  ['x-gzip', () => zlib.createGunzip(OPTIONS)],
  ['deflate', createInflate],
  ['br', () => zlib.createBrotliDecompress(OPTIONS)],
  ['zstd', createZstdDecompress && createUnzstd],
])

function createUnzstd(): Transform {
  return createZstdDecompress?.(OPTIONS) as Transform
}

/** Some servers leave out the zlib wrapper, whose first byte names method 8. */
function createInflate(start: Buffer): Transform {
  const hasWrapper = ((start[0] as number) & 0x0f) === 8
  return hasWrapper ? zlib.createInflate(OPTIONS) : zlib.createInflateRaw(OPTIONS)
}

/** Where to put the bytes from the wire so that `body` gets them decoded. */
export function decodeInto(body: IncomingBody, headers: string[]): ChunkSink {
  const named = valuesOf(headers, 'content-encoding')
  if (!named.length) return body
  const codings = named.join().toLowerCase().split(',')
  if (codings.length > MAX_CODINGS)
    throw new Error(
      `The reply has ${codings.length} content codings, over the limit of ${MAX_CODINGS}`,
    )
  const decoders = codings.map((coding) => DECODERS.get(coding.trim()))
  // As in fetch, a body with an unknown coding is left as it came.
  if (!decoders.every((create) => create !== undefined)) return body

  const wire = body.source
  let sink: ChunkSink & { source: BodySource } = body
  for (const create of decoders) sink = sink.source = new Decoder(create, wire, sink)
  return sink
}

class Decoder implements ChunkSink, BodySource {
  source: BodySource
  private readonly create: CreateDecoder
  private readonly sink: ChunkSink
  /** Made for the first chunk, since an empty body is whole whatever its coding. */
  private stream: Transform | undefined
  private readonly frames: ZstdFrames | undefined
  private failure: { error: unknown } | undefined
  private isInputOver = false
  private isOutputOver = false

  constructor(create: CreateDecoder, source: BodySource, sink: ChunkSink) {
    this.create = create
    this.source = source
    this.sink = sink
    if (create === createUnzstd) this.frames = new ZstdFrames()
  }

  push(chunk: Buffer): boolean {
    // As in browsers, bytes after the end of the compressed data are ignored.
    if (this.isOutputOver || !chunk.length) return true
    this.stream ??= this.start(chunk)
    let hasRoom = true
    for (const piece of this.frames?.split(chunk) ?? [chunk]) hasRoom = this.stream.write(piece)
    return hasRoom
  }

  end(): void {
    this.isInputOver = true
    if (this.stream && !this.isOutputOver) this.stream.end()
    else this.finish()
  }

  cut(error: unknown): void {
    this.failure = { error }
    this.end()
  }

  fail(reason: unknown): void {
    this.stream?.destroy()
    this.sink.fail(reason)
  }

  resume(): void {
    this.stream?.resume()
  }

  abort(reason: unknown): void {
    this.source.abort(reason)
  }

  release(): void {
    this.source.release()
  }

  private start(first: Buffer): Transform {
    const stream = this.create(first)
    return stream
      .on('data', (chunk: Buffer) => this.sink.push(chunk) || stream.pause())
      .on('drain', () => this.source.resume())
      .on('end', () => {
        this.isOutputOver = true
        stream.destroy()
        if (this.isInputOver) this.finish()
        else this.source.resume()
      })
      .on('error', (error) => {
        if (this.failure) this.finish()
        else this.abort(terminated(error))
      })
  }

  private finish(): void {
    if (this.failure) this.sink.cut(this.failure.error)
    else if (this.frames?.isShort) this.sink.cut(terminated(unexpectedEnd()))
    else this.sink.end()
  }
}

/** The error that zlib gives for the other codings. */
function unexpectedEnd(): Error {
  return Object.assign(new Error('unexpected end of file'), { code: 'Z_BUF_ERROR' })
}
