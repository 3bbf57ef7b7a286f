// A stream that breaks throws away the chunks that nobody has read yet. For a loop that is slower
// than its feed, those hold whole events, so they are taken out of the stream as they arrive.

import { type BodyReader, type KitRequest, openBody } from '@kit/core'
import { explainRead, isTransient } from '@kit/core/plugin'

/** Past either, the loop sets the pace again. */
const MAX_BYTES = 1_048_576
const MAX_CHUNKS = 10_000

/** Reads a body ahead of its reader, who gets every chunk that came before a cut, and then the error. */
export function prefetch(response: Response, request: KitRequest): BodyReader {
  const reader = openBody(response)
  let reads: Promise<Uint8Array | undefined>[] = []
  let size = 0
  let isReading = false
  let isOver = false

  async function readOn(): Promise<void> {
    if (isReading) return
    isReading = true
    while (!isOver && size < MAX_BYTES && reads.length < MAX_CHUNKS) {
      const read = reader.read()
      reads.push(read)
      try {
        const chunk = await read
        if (chunk) size += chunk.length
        else isOver = true
      } catch (error) {
        isOver = true
        // A call that has been aborted or superseded wants no more of its events.
        if (!isTransient(request, explainRead(request, error))) reads = [read]
      }
    }
    isReading = false
  }

  return {
    async read() {
      readOn()
      const chunk = await reads.shift()
      size -= chunk?.length ?? 0
      return chunk
    },
    cancel() {
      isOver = true
      reader.cancel()
    },
  }
}
