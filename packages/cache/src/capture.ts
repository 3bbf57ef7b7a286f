import { openBody, rebuildResponse, release } from '@kit/core'
import { ignore, within } from './tasks'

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

/**
 * Takes over `source`, passes its body on as it arrives, and saves it if it ends within `maxBytes`.
 * That much is read unasked. Beyond it nothing is kept, and the caller sets the pace.
 */
export async function capture(source: Response, maxBytes: number, save: Save): Promise<Capture> {
  if (source.status === 204 || source.status === 205) {
    release(source)
    return saveWhole(rebuildResponse(source, null), new Uint8Array(), save)
  }
  if ('body' in source) return captureStream(source, maxBytes, save)
  // React Native has no streams, and has the whole body by the time it gives a response.
  const blob = await (source as Response).blob()
  const body = blob.size > maxBytes ? undefined : await new Response(blob).arrayBuffer()
  return saveWhole(rebuildResponse(source, blob), body && new Uint8Array(body), save)
}

async function saveWhole(
  response: Response,
  body: Bytes | undefined,
  save: Save,
): Promise<Capture> {
  const work = save(body)
  await within(SAVE_PATIENCE, work, ignore)
  return { response, work }
}

function captureStream(source: Response, maxBytes: number, save: Save): Capture {
  const upstream = openBody(source)
  let isCancelled = false
  let isOverLimit = false
  let reading!: Promise<void>
  let saving: Promise<void> | undefined

  async function readAhead(output: ReadableStreamDefaultController): Promise<void> {
    const chunks: Uint8Array[] = []
    for (let size = 0; size <= maxBytes; ) {
      const chunk = await upstream.read()
      // A cancelled stream ends just as a complete one does.
      if (isCancelled) return
      if (!chunk) {
        saving = save(join(chunks, size))
        await within(SAVE_PATIENCE, saving, ignore)
        return output.close()
      }
      size += chunk.length
      // A copy, since the caller may change or transfer its own.
      chunks.push(new Uint8Array(chunk))
      output.enqueue(chunk)
    }
    isOverLimit = true
    saving = save(undefined)
  }

  const stream = new ReadableStream(
    {
      start(output) {
        reading = readAhead(output)
        return reading
      },
      async pull(output) {
        // The standard calls `pull` only once `start` has finished, but Workers do not wait.
        await reading
        if (!isOverLimit) return
        const chunk = await upstream.read()
        if (chunk) output.enqueue(chunk)
        else output.close()
      },
      cancel() {
        isCancelled = true
        upstream.cancel()
      },
    },
    { highWaterMark: 0 },
  )
  return {
    response: rebuildResponse(source, stream),
    work: reading.catch(ignore).then(() => saving),
  }
}

function join(chunks: Uint8Array[], size: number): Bytes {
  const body = new Uint8Array(size)
  chunks.reduce((offset, chunk) => {
    body.set(chunk, offset)
    return offset + chunk.length
  }, 0)
  return body
}
