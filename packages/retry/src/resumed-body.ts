import {
  type BodyReader,
  NetworkError,
  openBody,
  rebuildResponse,
  release,
  watchBody,
} from '@kit/core'
import { explainRead, headOf, isTransient, streamFrom, timeWholeRead } from '@kit/core/plugin'
import { createRequester, type Source } from './range-requests'

/** One reply's share of the body. */
interface Part {
  response: Response
  /** Where in the file it should end, if that is certain. */
  end: number | undefined
  reader?: BodyReader
  stopClock?: (() => void) | undefined
  timedOut?: unknown
  isClosed?: boolean
}

/** A response like `first` whose body goes on in further replies. It holds one chunk at a time. */
export function resumable(source: Source, first: Response): Response {
  const { request, download } = source
  // Across origins a browser hides the coding, so `content-length` may not count the bytes we get.
  let part: Part = { response: first, end: first.type === 'cors' ? undefined : download.end }
  let position = download.start
  /** Ends the read, if the caller is reading as `json()` does. */
  let failWholeRead: ((reason: unknown) => void) | undefined
  /** Why the latest part that broke did so. */
  let breakage: unknown
  const controller = new AbortController()
  const requestRest = createRequester(source, controller.signal)

  /** The next chunk of the current part, under that reply's own timeouts. */
  async function readPart(current: Part): Promise<Uint8Array | undefined> {
    current.reader ??= openBody(current.response)
    if (failWholeRead) startClock(current)
    const chunk = await current.reader.read().catch((error) => {
      throw current.timedOut ?? error
    })
    if (current.timedOut) throw current.timedOut
    const reached = position + (chunk?.length ?? 0)
    const { end = reached, response } = current
    // A reply that lasts until its connection closes ends cleanly even when it is cut.
    if (!chunk && reached < end) throw new NetworkError(request, new Error('The body ended early'))
    if (reached > end && response !== first) {
      controller.abort(breakage)
      throw breakage
    }
    return chunk
  }

  async function read(): Promise<Uint8Array | undefined> {
    for (;;) {
      try {
        const chunk = await readPart(part)
        if (chunk) {
          position += chunk.length
          return chunk
        }
        close(part)
        // A server may send less than it was asked for, and then the rest is still due.
        if (part.response === first || position === download.end) return
      } catch (error) {
        close(part)
        if (controller.signal.aborted || !isTransient(request, explainRead(request, error)))
          throw error
        if (part.end !== undefined && position === download.end) return
        breakage = error
      }
      part = await requestRest(position, breakage)
    }
  }

  const body = streamFrom({
    read: () =>
      read().catch((error) => {
        // A browser would replace the stream's error with one of its own.
        failWholeRead?.(error)
        throw error
      }),
    cancel(reason) {
      controller.abort(reason)
      close(part)
    },
  })
  // The head alone, since the first reply's timeouts must not end a body that has moved on.
  return watchBody(rebuildResponse(headOf(first), body), (fail, wait) => {
    if (wait !== 'body') return () => {}
    failWholeRead = fail
    // A plugin further out may have begun to read already.
    startClock(part)
    return () => {
      failWholeRead = undefined
      part.stopClock?.()
      part.stopClock = undefined
    }
  })
}

/** Gives a part the time that its own attempt has for a whole read. */
function startClock(part: Part): void {
  if (part.isClosed) return
  part.stopClock ??= timeWholeRead(part.response, (error) => {
    part.timedOut = error
    close(part)
  })
}

function close(part: Part): void {
  part.isClosed = true
  part.stopClock?.()
  if (part.reader) part.reader.cancel()
  else release(part.response)
}
