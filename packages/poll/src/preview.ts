import { type ResponseHead, rebuildResponse } from '@kit/core'

const WHOLE_READS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const

/**
 * A response with the given head whose body comes from `load`, which is called only when somebody
 * reads. It can be read any number of times, so a hook does not spoil it for `until`.
 */
export function preview(head: ResponseHead, load: () => Promise<BodyInit>): Response {
  const response = rebuildResponse(head, null)
  // Not one lazy stream for all reads: React Native has no streams, and a browser may replace a
  // stream's error with its own.
  for (const name of WHOLE_READS) {
    if (name in response) {
      response[name] = async () => rebuildResponse(head, await load())[name]() as Promise<never>
    }
  }
  response.clone = () => preview(head, load)
  let stream: ReadableStream | undefined
  const source: UnderlyingDefaultSource = {
    async pull(output) {
      output.enqueue(new Uint8Array(await response.arrayBuffer()))
      output.close()
    },
  }
  return Object.defineProperty(response, 'body', {
    get: () => (stream ??= new ReadableStream(source, { highWaterMark: 0 })),
  })
}
