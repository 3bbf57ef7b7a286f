// A stream to upload is a web stream, a Node stream, an async iterable, or a form of the
// `form-data` package, which can only be piped.

import { blameBody } from './handler-errors'

/** The `init` that the kit gives to a fetch handler. */
export type OutgoingInit = RequestInit & { headers?: Record<string, string>; duplex?: 'half' }

const SPENT: unique symbol = Symbol()

/** As much of each kind as the kit uses. */
export interface UploadStream extends Partial<AsyncIterable<unknown>> {
  [SPENT]?: boolean
  getReader?: unknown
  locked?: boolean
  next?: unknown
  errored?: unknown
  destroyed?: boolean
  readableEnded?: boolean
  on?(event: string, listener: (value: never) => unknown): unknown
  pause(): unknown
  resume(): unknown
  destroy?(): unknown
  getBoundary?(): string
  hasKnownLength?(): boolean
  getLengthSync(): number
}

/**
 * Readies a stream, and `init`, for any fetch. The stream is changed in place, since node-fetch
 * pipes the same object that Node's fetch iterates.
 */
export function prepareStream(stream: UploadStream, init: OutgoingInit): void {
  // Some handlers would send it as an empty body, and others would wait for ever.
  if (stream.locked || stream.destroyed || stream.readableEnded || stream[SPENT])
    throw blameBody(
      stream.errored ?? new TypeError('The body is a stream that has already been read'),
    )
  init.duplex ??= 'half'
  if (stream.getReader) return

  const boundary = stream.getBoundary?.()
  if (boundary) {
    init.headers ??= {}
    if (!init.headers['content-type']?.includes(boundary))
      init.headers['content-type'] = `multipart/form-data; boundary=${boundary}`
    if (stream.hasKnownLength?.()) init.headers['content-length'] ??= `${stream.getLengthSync()}`
  }

  // A file that cannot be opened says so before fetch begins to read, and nobody would be listening.
  let failure: unknown
  stream.on?.('error', (error) => {
    failure = blameBody(error)
  })
  const iterate = stream[Symbol.asyncIterator]?.bind(stream)
  // A form and a generator show no sign of having been read. Other iterables can begin again.
  if (!iterate || stream.next) Reflect.set(stream, SPENT, true)
  Reflect.set(stream, Symbol.asyncIterator, async function* () {
    if (failure) throw failure
    try {
      for await (const chunk of iterate ? { [Symbol.asyncIterator]: iterate } : readPiped(stream)) {
        const bytes = toBytes(chunk)
        // Node 20's fetch waits for ever after an empty chunk.
        if (bytes.length) yield bytes
      }
    } catch (error) {
      throw blameBody(error)
    }
  })
}

/** Node's fetch would take each item of a list, or each wider number, for one byte. */
function toBytes(chunk: unknown): Uint8Array {
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk)
  const { buffer = chunk, byteOffset, byteLength } = Object(chunk)
  if (byteLength === undefined) throw new TypeError("The body's chunks must be text or bytes")
  return new Uint8Array(buffer, byteOffset, byteLength)
}

function readPiped(source: UploadStream): ReadableStream<unknown> {
  return new ReadableStream(
    {
      start(output) {
        source.on?.('data', (chunk) => {
          source.pause()
          output.enqueue(chunk)
        })
        source.on?.('end', () => output.close())
        source.on?.('error', (error) => output.error(error))
      },
      pull: () => void source.resume(),
      cancel: () => void source.destroy?.(),
    },
    { highWaterMark: 0 },
  )
}
