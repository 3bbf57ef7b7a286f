// A stream to upload is a web stream, a Node stream, an async iterable, or a form of the
// `form-data` package, which can only be piped.

import { blameBody } from './handler-errors'

/** The `init` that the kit gives to a fetch handler. */
export type OutgoingInit = RequestInit & { headers?: Record<string, string>; duplex?: 'half' }

const SPENT: unique symbol = Symbol()

/** As much of each kind as the kit uses. */
export interface UploadStream extends Partial<AsyncIterable<Uint8Array | string>> {
  [SPENT]?: boolean
  getReader?: unknown
  locked?: boolean
  next?: unknown
  errored?: unknown
  destroyed?: boolean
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
  if (stream.locked || stream.destroyed || stream[SPENT])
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
        // Node 20's fetch waits for ever after an empty chunk.
        if (chunk.length !== 0) yield chunk
      }
    } catch (error) {
      throw blameBody(error)
    }
  })
}

function readPiped(source: UploadStream): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>(
    {
      start(output) {
        source.on?.('data', (chunk: Uint8Array | string) => {
          source.pause()
          output.enqueue(typeof chunk === 'object' ? chunk : new TextEncoder().encode(chunk))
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
