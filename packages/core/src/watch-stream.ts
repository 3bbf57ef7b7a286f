import { type Fail, ignore, race, type Stop } from './abort'
import type { Watcher } from './watch-body'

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
