import { type Handler, isReplayable, type KitRequest } from '@kit/core'
import { countBlobs, withBlobBody } from './blobs'
import {
  type Counter,
  countIterable,
  countNodeStream,
  countStream,
  isNodeStream,
  readInSteps,
} from './count'
import { type ProgressListener, startMeter } from './meter'
import { parseLength, sizeOf } from './size'

/**
 * Sends the request once and tells `listener` how much of its body has been taken. A body never
 * becomes a stream, which would lose its length, fail on a 307 and be refused by most browsers.
 */
export async function trackUpload(
  original: KitRequest,
  next: Handler,
  listener: ProgressListener,
): Promise<Response> {
  const streamed = !isReplayable(original.body)
  const total = streamed ? parseLength(original.headers['content-length']) : sizeOf(original.body)
  const meter = startMeter(original, listener, total)

  // A server may answer before it has the whole body, so the end is whichever comes last.
  let answered = false
  let drained = false
  const counter: Counter = {
    add: meter.add,
    end() {
      drained = true
      if (answered) meter.end()
    },
  }

  const request = streamed ? original : withBlobBody(original, total)
  const body = streamed
    ? countStreamed(request.body, counter)
    : countBlobs(request.body, counter, meter.restart)
  const response = await next({ ...request, body: body as BodyInit })

  answered = true
  const sentUnseen = !streamed && meter.loaded === 0
  if (sentUnseen) meter.end(total)
  else if (drained || meter.loaded === total) meter.end()
  return response
}

/** Keeps the kind of stream, since each handler takes only some. */
function countStreamed(body: unknown, counter: Counter): unknown {
  if (isNodeStream(body)) {
    const iterate = (body as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]?.bind(body)
    // Another library's stream, such as tar-stream's, starts to flow for any listener and is lost.
    if (iterate && !('readableFlowing' in body)) {
      const counted = () => countIterable({ [Symbol.asyncIterator]: iterate }, counter)
      return Object.assign(body, { [Symbol.asyncIterator]: counted })
    }
    countNodeStream(body, counter)
    return body
  }
  const stream = body as ReadableStream<Uint8Array>
  if (!stream.getReader) return countIterable(body as AsyncIterable<unknown>, counter)
  // A locked stream is left for fetch to refuse, before it has sent anything.
  return stream.locked ? stream : countStream(() => readInSteps(stream), counter)
}
