import { type BodyReader, openBody, rebuildResponse, release } from '@kit/core'
import { canStream, encodeUtf8 } from '@kit/core/plugin'

const WHOLE_READS = ['arrayBuffer', 'blob', 'bytes', 'json', 'text'] as const

/** A copy of `source` whose body `rewrite` makes from the original, once somebody reads it. */
export async function rewriteBody(
  source: Response,
  rewrite: (reader: BodyReader) => Promise<string>,
): Promise<Response> {
  // React Native and a test's mock have no streams. There, the whole body has arrived by now.
  if (!canStream(source)) return rebuildResponse(source, await rewrite(openBody(source)))

  let reader: BodyReader | undefined
  let failure: unknown
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          reader = openBody(source)
          const text = await rewrite(reader)
          if (text) controller.enqueue(encodeUtf8(text))
          controller.close()
        } catch (error) {
          failure = error
          reader?.cancel()
          throw error
        }
      },
      cancel: () => (reader ? reader.cancel() : release(source)),
    },
    { highWaterMark: 0 },
  )

  const response = rebuildResponse(source, body)
  // Browsers may replace a stream's error with a bare TypeError.
  for (const name of WHOLE_READS) {
    const read: (() => Promise<unknown>) | undefined = response[name]
    if (read)
      response[name] = () =>
        read.call(response).catch((error) => Promise.reject(failure ?? error)) as Promise<never>
  }
  return response
}
