import {
  abortable,
  hasBody,
  type KitRequest,
  openBody,
  readHeader,
  rebuildResponse,
} from '@kit/core'
import { blobOf, canStream } from '@kit/core/plugin'
import { countNodeStream, countStream, isNodeStream } from './count'
import { type Meter, type ProgressListener, startMeter } from './meter'
import { parseLength } from './size'

const OFTEN_COMPRESSED = /^text\/|json|xml|javascript|wasm/i

/** Returns a response whose body tells `listener` how much of it has been read. */
export async function trackDownload(
  request: KitRequest,
  response: Response,
  listener: ProgressListener,
): Promise<Response> {
  // An opaque response or an upgrade has nothing to count, and cannot be rebuilt.
  if (response.status < 200) return response

  // Beneath SvelteKit's proxy, where a look at the body spoils nothing.
  const { body } = response.valueOf() as { body?: unknown }
  const { resumedAt } = request
  // An error page is no part of the download, even if a plugin reads it.
  if (resumedAt && response.status !== 206) return response
  if (body === null || !hasBody(request, response)) {
    if (!resumedAt) startMeter(request, listener, 0).end()
    return response
  }

  const total = decodedLength(response)
  const meter = resumedAt
    ? resumeMeter(request, response, listener, resumedAt)
    : startMeter(request, listener, total)
  if (isNodeStream(body)) {
    countNodeStream(body, meter)
    return response
  }
  if (body && canStream(response)) {
    return rebuildResponse(
      response,
      countStream(() => openBody(response), meter),
    )
  }
  // React Native has no streams, and holds the whole body by the time that it answers.
  const blob = await abortable(request.signal, () => blobOf(response))
  meter.end(blob?.size ?? total)
  // A hand-made mock has no blob, and is left as it is.
  return blob ? rebuildResponse(response, blob) : response
}

/** A meter that goes on where a broken body stopped. It is silent about a reply that is not read. */
function resumeMeter(
  request: KitRequest,
  response: Response,
  listener: ProgressListener,
  resumedAt: NonNullable<KitRequest['resumedAt']>,
): Meter {
  const total = resumedAt.total ?? parseLength(readHeader(response, 'content-range')?.split('/')[1])
  const meter = startMeter(request, listener, total, resumedAt.loaded)
  return {
    ...meter,
    add(bytes) {
      meter.add(bytes)
      // The last byte ends the download, even if the reply breaks after it.
      if (meter.loaded === total) meter.end()
    },
    // The end of this reply may not be the end of the download.
    end() {},
  }
}

/** `content-length` counts the bytes on the wire, and fetch hands over the decoded ones. */
function decodedLength(response: Response): number | undefined {
  const encoding = readHeader(response, 'content-encoding')
  const compressed = encoding
    ? encoding.toLowerCase() !== 'identity'
    : // Across origins, a browser shows the length but hides the encoding.
      response.type === 'cors' && OFTEN_COMPRESSED.test(readHeader(response, 'content-type') ?? '')
  return compressed ? undefined : parseLength(readHeader(response, 'content-length'))
}
