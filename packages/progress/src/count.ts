import type { BodyReader } from '@kit/core'
import { streamFrom } from '@kit/core/plugin'
import { sizeOf } from './size'

/** The most bytes that one report of an upload covers. */
export const STEP = 65_536

/** Hears of the bytes that pass through a stream, and of its end. */
export interface Counter {
  add(bytes: number): void
  end(): void
}

/** As much of a Node stream as counting needs. */
export interface NodeStream {
  pipe: unknown
  prependListener(event: 'data' | 'end', listener: (chunk: unknown) => void): void
}

/** Whether a body is a Node stream, as node-fetch gives and takes. */
export function isNodeStream(body: unknown): body is NodeStream {
  return 'pipe' in Object(body)
}

/** Counts a Node stream in place. */
export function countNodeStream(stream: NodeStream, counter: Counter): void {
  // Unlike `on`, `prependListener` does not start the flow.
  stream.prependListener('data', (chunk) => counter.add(sizeOf(chunk) ?? 0))
  stream.prependListener('end', () => counter.end())
}

/** Passes on the chunks of an async iterable, counting them. */
export async function* countIterable(
  chunks: AsyncIterable<unknown>,
  counter: Counter,
): AsyncIterable<unknown> {
  for await (const chunk of chunks) {
    counter.add(sizeOf(chunk) ?? 0)
    yield chunk
  }
  counter.end()
}

/** A stream of what `open` reads. It neither opens nor reads ahead of its own reader. */
export function countStream(open: () => BodyReader, counter: Counter): ReadableStream<Uint8Array> {
  let reader: BodyReader | undefined
  let cancelled = false
  return streamFrom({
    async read() {
      reader ??= open()
      const chunk = await reader.read()
      // Cancelling ends a read that is under way just as the body's end would.
      if (cancelled) return
      if (chunk === undefined) counter.end()
      else counter.add(sizeOf(chunk) ?? 0)
      return chunk
    },
    cancel() {
      cancelled = true
      reader ??= open()
      reader.cancel()
    },
  })
}

/** Reads at most {@link STEP} bytes at a time. A blob in memory is otherwise one chunk. */
export function readInSteps(stream: ReadableStream<Uint8Array>): BodyReader {
  const reader = stream.getReader()
  let rest: Uint8Array | undefined
  return {
    async read() {
      const chunk = rest ?? (await reader.read()).value
      rest = undefined
      if (!(chunk instanceof Uint8Array) || chunk.length <= STEP) return chunk
      rest = chunk.subarray(STEP)
      // A copy, because node-fetch detaches the buffer beneath a chunk that it is given.
      return new Uint8Array(chunk.subarray(0, STEP))
    },
    cancel: () => void reader.cancel().catch(() => {}),
  }
}
