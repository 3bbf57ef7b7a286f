import {
  abortable,
  type BodyReader,
  KitError,
  type KitRequest,
  openBody,
  readBody,
  rebuildResponse,
} from '@kit/core'
import { canStream, headOf, streamFrom, textOf } from '@kit/core/plugin'
import { wait } from './wait'

/** The most that is held of one request body, or of one `Response` that a route reuses. */
export const MAX_BODY_BYTES: number = 64 * 1024 * 1024

const CANNOT_ENCODE = "The global Response cannot encode this body. Use Node's own, or undici's"

/** A stream of the reader's chunks that fails with the signal's reason, as fetch's bodies do. */
export function abortableStream(
  reader: BodyReader,
  signal: AbortSignal | undefined,
): ReadableStream<Uint8Array> {
  // Nothing is read ahead, so a body that nobody reads leaves no listener on the signal.
  return streamFrom({
    async read() {
      try {
        return await abortable(signal, reader.read)
      } catch (error) {
        reader.cancel()
        throw error
      }
    },
    cancel: reader.cancel,
  })
}

/** A body that never arrives. Only an abort or a cancel ends a read of it. */
export function stalledStream(signal: AbortSignal | undefined): ReadableStream<Uint8Array> {
  const cancelled = new AbortController()
  const read = async (): Promise<undefined> => void (await wait(Infinity, cancelled.signal))
  return abortableStream({ read, cancel: () => cancelled.abort() }, signal)
}

/** Reads an encoded request body as a server would. An abort cancels the upload. */
export async function receive(request: KitRequest, upload: Response): Promise<string> {
  const isStreamed = canStream(upload)
  const source = isStreamed
    ? new Response(abortableStream(openBody(upload), request.signal))
    : upload
  const bytes = await readBody(request, source, MAX_BODY_BYTES).catch((cause) => {
    if (isStreamed || cause instanceof KitError) throw cause
    // whatwg-fetch leaves the encoding of a form to XMLHttpRequest.
    throw new KitError(CANNOT_ENCODE, request, { cause })
  })
  // Not `decodeText`, which refuses a binary upload.
  const text = globalThis.TextDecoder
    ? new TextDecoder().decode(bytes)
    : await rebuildResponse(headOf({}), bytes).text()
  // A `Response` turns the form or blob of another library, such as jsdom, into its tag.
  if (
    typeof request.body === 'object' &&
    text === `[object ${Object(request.body)[Symbol.toStringTag]}]`
  )
    throw new KitError(CANNOT_ENCODE, request)
  return text
}

/** Whether fetch would send a function's source or `[object …]` in place of the body. */
export function isGarbled(body: unknown): boolean {
  if (typeof body === 'function') return true
  if (typeof body !== 'object' || !body || ArrayBuffer.isView(body)) return false
  if ('getReader' in body || Symbol.asyncIterator in body) return false
  // The tag, since in Jest a body may come from another realm.
  if (/^(ArrayBuffer|Blob|File|FormData)$/.test(Object(body)[Symbol.toStringTag])) return false
  return textOf(body) === undefined
}
