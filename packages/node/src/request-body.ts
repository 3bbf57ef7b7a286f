// Every kind of body that fetch takes, as bytes or as chunks of bytes.

import { Readable } from 'node:stream'
import { types } from 'node:util'
import { textOf } from '@kit/core/plugin'
import { badRequest, ignore } from './errors'
import { encodeForm } from './multipart'

export interface RequestBody {
  /** In bytes, if it is known. */
  length: number | undefined
  isReplayable: boolean
  /** The content, from its start. */
  open(): Uint8Array | AsyncIterable<Uint8Array>
  /** Tells a stream that no more of it will be read. */
  stop(): void
}

/** Reads `init.body`, and sets its type in `headers` unless the caller has. */
export function readRequestBody(given: unknown, headers: Map<string, string>): RequestBody {
  const declared = headers.get('content-length')
  if (declared !== undefined && !/^\d+$/.test(declared))
    throw badRequest('Header content-length must be a whole number')
  const length = declared === undefined ? undefined : Number(declared)
  const [body, type] = convert(given, length)
  if (length !== undefined && length !== body.length) throw wrongLength(length)
  if (type && !headers.has('content-type')) headers.set('content-type', type)
  return body
}

function convert(given: unknown, length: number | undefined): [body: RequestBody, type?: string] {
  if (typeof given === 'string') return [fromBytes(Buffer.from(given)), 'text/plain;charset=UTF-8']
  // A copy, since the caller may change the bytes while the request waits for a connection.
  if (isBytes(given)) return [fromBytes(Buffer.from(viewOf(given)))]

  const body = Object(given)
  if (body[Symbol.asyncIterator]) return [fromStream(body, length)]
  // By the tag, so that the classes of other libraries are known too.
  const tag: unknown = body[Symbol.toStringTag]
  if (tag === 'Blob' || tag === 'File') return [fromParts([body]), body.type]
  if (tag === 'FormData' && body[Symbol.iterator]) {
    const { parts, type } = encodeForm(body)
    return [fromParts(parts), type]
  }
  if (tag === 'URLSearchParams')
    return [fromBytes(Buffer.from(`${body}`)), 'application/x-www-form-urlencoded;charset=UTF-8']

  if (body.getBoundary)
    throw badRequest('Send a form of the form-data package through createClient, or use FormData')
  const text = Array.isArray(given) || typeof given === 'symbol' ? undefined : textOf(given)
  if (text !== undefined) return convert(text, length)
  const kind = Object.prototype.toString.call(given)
  throw badRequest(
    `The body would be sent as ${kind}. Pass text or bytes; @kit/api encodes objects`,
  )
}

function fromBytes(bytes: Uint8Array): RequestBody {
  return { length: bytes.length, isReplayable: true, open: () => bytes, stop: ignore }
}

/** A file is read as it is sent, and read again for a redirect. */
function fromParts(parts: (Buffer | Blob)[]): RequestBody {
  const length = parts.reduce((sum, part) => sum + ('size' in part ? part.size : part.length), 0)
  if (!length || parts.every(Buffer.isBuffer))
    return fromBytes(Buffer.concat(parts.filter(Buffer.isBuffer)))
  async function* read(): AsyncGenerator<Uint8Array> {
    for (const part of parts) yield* 'size' in part ? part.stream() : [part]
  }
  return { length, isReplayable: true, open: () => checked(read(), length), stop: ignore }
}

/** A web stream, a Node stream or any other async iterable. */
function fromStream(
  source: AsyncIterable<unknown> & Partial<ReadableStream> & { destroy?(): unknown },
  length: number | undefined,
): RequestBody {
  if (source.locked || Readable.isDisturbed(source as Readable))
    throw badRequest('The body is a stream that has already been read')
  // A reader can be cancelled while it waits for a chunk, and the stream's own iterator cannot.
  const reader = source.getReader?.()
  const iterator = reader ? { next: () => reader.read() } : source[Symbol.asyncIterator]()
  const chunks = { [Symbol.asyncIterator]: () => iterator as AsyncIterator<unknown> }
  let isStopped = false
  async function* read(): AsyncGenerator<unknown> {
    yield* chunks
    // A cancelled stream ends as a whole one does, and the server must not take it for whole.
    if (isStopped) throw new Error('The upload was stopped')
  }
  return {
    length,
    isReplayable: false,
    open: () => checked(read(), length),
    stop() {
      isStopped = true
      reader?.cancel().catch(ignore)
      Promise.resolve((iterator as AsyncIterator<unknown>).return?.()).catch(ignore)
      // A server's incoming request would take its socket along, and with it the reply.
      if (!('httpVersion' in source)) source.destroy?.()
    },
  }
}

async function* checked(
  chunks: AsyncIterable<unknown>,
  length: number | undefined,
): AsyncGenerator<Uint8Array> {
  let sent = 0
  let last: Uint8Array | undefined
  for await (const chunk of chunks) {
    if (typeof chunk !== 'string' && !isBytes(chunk))
      throw badRequest("The body's chunks must be text or bytes")
    // A copy, since a source may fill its buffer again while the socket still holds it.
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : Buffer.from(viewOf(chunk))
    if (!bytes.length) continue
    sent += bytes.length
    if (length !== undefined && sent > length) throw wrongLength(length)
    // The last bytes wait for the end, or the server would act on a body that turns out longer.
    if (sent === length) last = bytes
    else yield bytes
  }
  if (length !== undefined && sent < length) throw wrongLength(length)
  if (last) yield last
}

function isBytes(value: unknown): value is ArrayBufferLike | ArrayBufferView {
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)
}

function viewOf(bytes: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (!ArrayBuffer.isView(bytes)) return new Uint8Array(bytes)
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

function wrongLength(length: number): TypeError {
  return badRequest(`The body is not the ${length} bytes that its content-length says`)
}
