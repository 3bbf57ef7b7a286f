import { checkRange, type KitRequest, type Plugin, readHeader } from '@kit/core'
import { readAhead } from '@kit/core/plugin'

/** The options of {@link wholeBody}. They can also be given for one call. */
export interface WholeBodyOptions {
  /** A body that is larger once decoded goes on as a stream. Default: 8 MiB. */
  maxBytes?: number | undefined
}

/** The types whose parts are wanted as they arrive, and which may never end. */
const STREAM_TYPE = /event-?stream|ndjson|jsonl|json-seq|stream\+json|x-mixed-replace/i

/**
 * Reads each successful reply to its end within the attempt. A body that is cut or stalls is then a
 * failed attempt: `retry` repeats it if that is safe, and the breaker and `tracing` count it.
 *
 * @example
 * const client = createClient({ plugins: [retry(), wholeBody(), timeout(5000)] })
 * await client('/live', { wholeBody: false })
 */
export function wholeBody(
  options: WholeBodyOptions = {},
): Plugin<{ wholeBody?: WholeBodyOptions | false | undefined }> {
  const defaultLimit = limitOf(options, 8_388_608)
  return {
    name: 'wholeBody',
    // Just outside `timeout`, whose clock then covers the read.
    order: 1250,
    wrap: (next) =>
      async function withWholeBody(request) {
        const maxBytes = limitOf(request.options.wholeBody ?? {}, defaultLimit)
        const response = await next(request)
        return isForStreaming(request, response, maxBytes)
          ? response
          : readAhead(request, response, maxBytes)
      },
  }
}

function limitOf(options: WholeBodyOptions | false, fallback: number): number {
  // Otherwise `wholeBody(1024)` would quietly allow the default.
  if (typeof options !== 'object') throw new TypeError('wholeBody takes { maxBytes }')
  const { maxBytes = fallback } = options
  checkRange('wholeBody.maxBytes', maxBytes)
  return maxBytes
}

/** Whether the headers already show that the caller should not be kept waiting for the body. */
function isForStreaming({ headers }: KitRequest, response: Response, maxBytes: number): boolean {
  // Servers often label a stream as JSON or text, so the caller's first choice counts too.
  const [wanted] = (headers.accept ?? '').split(',')
  return (
    STREAM_TYPE.test(`${wanted} ${readHeader(response, 'content-type')}`) ||
    Number(readHeader(response, 'content-length')) > maxBytes
  )
}
