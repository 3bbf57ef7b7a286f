// node-fetch gives a Node stream for a body, where fetch gives a web stream.

import { type Fail, ignore, type Stop } from '../abort'
import type { Watcher } from '../watch-body'

/** As much of a Node stream as the kit uses. */
export interface NodeStream extends AsyncIterable<Uint8Array> {
  pipe: unknown
  destroyed: boolean
  writableEnded?: boolean
  readableLength: number
  push(chunk: unknown): boolean
  emit(event: 'error', error: unknown): void
  on(event: 'unpipe', listener: (source: NodeStream) => void): void
  prependListener(event: 'data' | 'close', listener: () => void): void
  listenerCount(event: 'data'): number
  resume(): void
  destroy(reason?: unknown): NodeStream | undefined
}

/**
 * Destroys a stream and the streams that feed it, which node-fetch 2 would leave open. A source
 * that also feeds a clone goes on.
 */
export function destroyNodeStream(stream: Partial<NodeStream> | null | undefined): void {
  stream
    ?.destroy?.()
    ?.on('unpipe', (source) =>
      source.listenerCount('data') ? source.resume() : destroyNodeStream(source),
    )
}

/**
 * Watches a Node stream in place, since node-fetch goes on using the stream that it made. Its
 * `clone()` swaps that stream, so a response may need this more than once.
 */
export function watchNodeStream(stream: NodeStream, watcher: Watcher): void {
  if (stream.destroyed) return
  const fail: Fail = (reason) => {
    // Emitted at once, to arrive ahead of the AbortError that node-fetch is about to emit.
    if (!stream.destroyed) stream.emit('error', reason)
    // With the reason, so that a reader who comes later gets it too.
    stream.destroy(reason)
  }
  let stopChunk: Stop = ignore
  // The network is being waited for only while the reader has nothing left to take.
  const onActivity = (): void => {
    stopChunk()
    const starved = !(stream.readableLength || stream.writableEnded || stream.destroyed)
    stopChunk = starved ? watcher(fail, 'chunk') : ignore
  }
  const { push } = stream
  stream.push = (chunk) => {
    const wantsMore = push.call(stream, chunk)
    onActivity()
    return wantsMore
  }
  // Unlike `on`, `prependListener` does not start the flow.
  stream.prependListener('data', onActivity)
  stream.prependListener('close', onActivity)
  stream.prependListener('close', watcher(fail, 'stream'))
  onActivity()
}
