/**
 * A stream of what `reader` reads, up to its first `undefined`. By default it reads nothing ahead of
 * its own reader.
 *
 * @example
 * rebuildResponse(response, streamFrom(openBody(response)))
 */
export function streamFrom<Chunk = Uint8Array>(
  reader: { read(): Promise<Chunk | undefined>; cancel?(reason?: unknown): void },
  strategy: QueuingStrategy<Chunk> = { highWaterMark: 0 },
): ReadableStream<Chunk> {
  return new ReadableStream<Chunk>(
    {
      async pull(output) {
        const chunk = await reader.read()
        if (chunk === undefined) output.close()
        else output.enqueue(chunk)
      },
      cancel: (reason) => reader.cancel?.(reason),
    },
    strategy,
  )
}
