import { type KitRequest, openBody, readBody, rebuildResponse, release } from '@kit/core'
import { blobOf, canStream, streamFrom, within } from '@kit/core/plugin'

type Bytes = Uint8Array<ArrayBuffer>
/** Gets the whole body, or `undefined` if it is over the limit. It must not reject. */
type Save = (body: Bytes | undefined) => Promise<void>

/** The caller's response, and the work of reading ahead and saving, which never rejects. */
export interface Capture {
  response: Response
  work: Promise<void>
}

/**
 * Milliseconds for which the end of a body waits for the store, so that other processes find the
 * entry once the caller has read it. It is short because it counts toward the caller's timeout.
 */
const SAVE_PATIENCE = 100
/** More chunks than a body that is kept can have. */
const QUEUE_SIZE = 2 ** 30

/**
 * Takes over `source`, passes its body on as it arrives, and saves it if it ends within `maxBytes`.
 * That much is read unasked. Beyond it nothing is kept, and the caller sets the pace.
 */
export async function capture(
  request: KitRequest,
  source: Response,
  maxBytes: number,
  save: Save,
): Promise<Capture> {
  if (source.status === 204 || source.status === 205) {
    release(source)
    return saveWhole(rebuildResponse(source, null), new Uint8Array(), save)
  }
  if (canStream(source)) return captureStream(source, maxBytes, request.signal, save)
  // React Native has no streams, and has the whole body by the time it gives a response.
  const blob = await blobOf(source)
  if (!blob) {
    // A hand-made mock, whose body is in memory already.
    const bytes = await readBody(request, source, Number.POSITIVE_INFINITY)
    const kept = bytes.length > maxBytes ? undefined : bytes.slice()
    return saveWhole(rebuildResponse(source, bytes), kept, save)
  }
  const body = blob.size > maxBytes ? undefined : await new Response(blob).arrayBuffer()
  return saveWhole(rebuildResponse(source, blob), body && new Uint8Array(body), save)
}

async function saveWhole(
  response: Response,
  body: Bytes | undefined,
  save: Save,
): Promise<Capture> {
  const work = save(body)
  await within(SAVE_PATIENCE, work)
  return { response, work }
}

function captureStream(
  source: Response,
  maxBytes: number,
  signal: AbortSignal | undefined,
  save: Save,
): Capture {
  const upstream = openBody(source)
  /** The body so far. It is `undefined` once the body is over the limit, saved or cancelled. */
  let chunks: Uint8Array[] | undefined = []
  let size = 0
  let resolve: (saving?: Promise<void>) => void
  const work = new Promise<void>((settle) => {
    resolve = settle
  })
  function finish(saving?: Promise<void>): void {
    chunks = undefined
    resolve(saving)
  }

  async function read(): Promise<Uint8Array | undefined> {
    const chunk = await upstream.read().catch((error) => {
      finish()
      throw error
    })
    if (chunks && chunk) {
      size += chunk.length
      // A copy, since the caller may change or transfer its own.
      chunks.push(new Uint8Array(chunk))
      if (size > maxBytes) finish(save(undefined))
    } else if (chunks) {
      finish(save(join(chunks, size)))
      await within(SAVE_PATIENCE, work, signal)
    }
    return chunk
  }
  function cancel(): void {
    finish()
    upstream.cancel()
  }

  // The queue has room for as long as the body is kept. After that, one chunk fills it.
  // No size may be 0, since Workers drop the chunks of a closed stream whose sizes add up to that.
  const strategy = { highWaterMark: QUEUE_SIZE, size: () => (chunks ? 1 : QUEUE_SIZE) }
  return { response: rebuildResponse(source, streamFrom({ read, cancel }, strategy)), work }
}

function join(chunks: Uint8Array[], size: number): Bytes {
  const body = new Uint8Array(size)
  chunks.reduce((offset, chunk) => {
    body.set(chunk, offset)
    return offset + chunk.length
  }, 0)
  return body
}
