import { type Fail, race, type Stop } from './abort'
import { ignore } from './release'
import type { Watcher } from './watch-body'

/** As much of a Node stream, which is what node-fetch has for a body, as the kit uses. */
export interface NodeStream extends AsyncIterable<Uint8Array> {
  pipe: unknown
  destroyed: boolean
  writableEnded?: boolean
  readableLength: number
  push(chunk: unknown): boolean
  emit(event: 'error', error: unknown): void
  prependListener(event: 'data' | 'close', listener: () => void): void
  destroy(): void
}

/**
 * A stream that passes on the chunks of the one that `open` gives. It takes no lock before its
 * first read, so a look at `response.body` does not spoil a later `json()`.
 */
export function watchWebStream(open: () => ReadableStream, watcher: Watcher): ReadableStream {
  let reader: ReadableStreamDefaultReader | undefined
  let stop: Stop | undefined
  const cancel = (reason?: unknown): void => {
    // Later, so that an abort still reaches the watchers further in.
    Promise.resolve().then(stop)
    ;(reader ?? open()).cancel(reason).catch(ignore)
  }
  return new ReadableStream(
    {
      async pull(output) {
        const fail: Fail = (reason) => {
          output.error(reason)
          cancel(reason)
        }
        try {
          reader ??= open().getReader()
          stop ??= watcher(fail, 'stream')
          const { done, value } = await race(
            (abort) => watcher(abort, 'chunk'),
            reader.read.bind(reader),
          )
          if (!done) return output.enqueue(value)
          stop()
          output.close()
        } catch (error) {
          fail(error)
        }
      },
      cancel,
    },
    { highWaterMark: 0 },
  )
}

/** Watches a Node stream in place, since node-fetch goes on using the one it made. */
export function watchNodeStream(stream: NodeStream, watcher: Watcher): void {
  if (stream.destroyed) return
  const fail: Fail = (reason) => {
    // Emitted at once, to arrive ahead of the AbortError that node-fetch is about to emit.
    if (!stream.destroyed) stream.emit('error', reason)
    stream.destroy()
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
