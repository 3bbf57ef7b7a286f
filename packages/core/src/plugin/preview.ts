import { BodyLimitError, explainRead } from '../body'
import { BodyBuffer, type Bytes } from '../body-buffer'
import { headOf } from '../platform/mocks'
import { rebuildResponse } from '../rebuild'
import type { KitRequest } from '../request'
import { WHOLE_READS } from '../watch-body'
import { streamFrom } from './stream'

/** A response that a user's function may read before the plugin keeps it or drops it. */
interface Preview {
  /** What the function is shown. Its body can be read any number of times, until the preview ends. */
  seen: Response
  /** Why a read failed: the body was cut, stalled or was longer than `maxBytes`. */
  error?: unknown
  /** Ends the preview, and gives the response with all of its body unread. */
  keep(): Promise<Response>
  /** Ends the preview and frees the connection, even in the middle of a read. */
  drop(): void
}

/**
 * Lets a user's function read up to `maxBytes` of a response that the caller may still get. Nothing
 * is read unless the function asks, and then `keep` gives the very same response.
 *
 * @param face Gives `seen` all but its body. Default: the response.
 */
export function previewOf(
  request: KitRequest,
  response: Response,
  maxBytes: number,
  face: Response = response,
): Preview {
  const buffer = new BodyBuffer(response)
  let whole: Promise<Bytes | undefined> | undefined
  let isRead = false
  let isOver = false
  const tooLate = (): Error => new TypeError('The preview of a body must be read before it ends')

  /** Runs one read for the user's function. A late one would take the body from the caller. */
  async function attempt<T>(read: () => Promise<T>): Promise<T> {
    if (isOver) throw tooLate()
    isRead = true
    try {
      return await read()
    } catch (error) {
      preview.error = explainRead(request, error)
      throw error
    }
  }

  function refuse(): never {
    preview.error = new BodyLimitError(request, response, maxBytes)
    throw preview.error
  }

  async function readWhole(name: (typeof WHOLE_READS)[number]): Promise<unknown> {
    whole ??= attempt(() => buffer.fill(maxBytes))
    const bytes = await whole
    if (!bytes) refuse()
    // The head alone, since the response's timeouts have applied already.
    return rebuildResponse(headOf(response), bytes)[name]()
  }

  function openStream(): ReadableStream<Uint8Array> {
    let index = 0
    return streamFrom({
      async read() {
        const chunk = await attempt(() => buffer.peek(index++))
        if (buffer.size > maxBytes) refuse()
        // A copy, since the function may change or transfer it.
        return chunk && new Uint8Array(chunk)
      },
    })
  }

  // Not one stream for all reads: React Native has no streams, and a browser may replace a stream's
  // error with its own.
  function show(): Response {
    let stream: ReadableStream | undefined
    return new Proxy(face, {
      get(_, key) {
        const name = WHOLE_READS.find((read) => read === key)
        if (name) return () => readWhole(name)
        if (key === 'clone') return show
        if (key === 'body') {
          stream ??= openStream()
          return stream
        }
        const value = Reflect.get(face, key)
        return key !== 'constructor' && typeof value === 'function' ? value.bind(face) : value
      },
    })
  }

  const preview: Preview = {
    // An opaque response has no body to protect. Without the class, or frozen, it is a test's mock.
    seen:
      response.status < 200 || !globalThis.Response || Object.isFrozen(face) ? response : show(),
    async keep() {
      isOver = true
      if (!isRead) return response
      return rebuildResponse(response, (await whole) ?? streamFrom(buffer))
    },
    drop() {
      isOver = true
      buffer.cancel(tooLate())
    },
  }
  return preview
}
