import { openBody } from '@kit/core'
import { type Owner, timeWholeRead } from '@kit/core/plugin'
import { advance, type Position, START } from './body-position'

/** One caller's way through a shared body. */
export interface Cursor {
  /**
   * The next chunk, which must not be changed, or `undefined` at the end, or the caller's place if
   * it has been left behind. `isWhole` says that it reads as `json()` does, under a time limit.
   */
  read(isWhole: boolean): Promise<Uint8Array | Position | undefined>
  /** Gives up the rest. The last caller to do so ends the request. */
  leave(): void
  /** Calls `listener` once this caller no longer keeps the request open. */
  onDetach(listener: () => void): void
}

/** A chunk and the place after it. Chunks that every caller has passed become garbage. */
interface Link extends Position {
  bytes?: Uint8Array
  next?: Link
}

interface Reader {
  at: Link
  isWhole?: boolean
  wake?: (isDone: true) => void
  detach(): void
}

/**
 * Takes over the body of `source`, and returns a function that opens a cursor at its start for as
 * long as the start is held. The first `maxBytes` are read unasked, so that a small body frees its
 * connection. After that the fastest caller sets the pace.
 */
export function shareBody(
  source: Response,
  owner: Owner,
  maxBytes: number,
  abort?: () => void,
): () => Cursor | undefined {
  const upstream = openBody(source)
  const readers = new Set<Reader>()
  let last: Link = { ...START }
  let first: Link | undefined = last
  let end: { error: unknown } | 'complete' | undefined
  let isWanted = false
  let isPulling = false
  let stopClock: (() => void) | undefined

  /** Brings the request into line with what the readers want. Only the owner runs it. */
  function steer(): void {
    if (end) return
    if (!readers.size) return void fail(undefined)
    setClock([...readers].some((reader) => reader.isWhole))
    if (isPulling || !(first || isWanted)) return
    isPulling = true
    upstream.read().then(append).catch(fail)
  }

  function setClock(isRunning: boolean): void {
    if (!isRunning) stopClock?.()
    stopClock = isRunning ? (stopClock ?? timeWholeRead(source, fail)) : undefined
  }

  function append(bytes: Uint8Array | undefined): void {
    if (end) return
    if (!bytes) return void finish('complete')
    // The new chunk is not counted: nobody has had the chance to take it.
    for (const reader of readers) if (last.offset - reader.at.offset > maxBytes) drop(reader)
    last.next = { ...advance(last, bytes), bytes }
    last = last.next
    if (last.offset > maxBytes) first = undefined
    isPulling = isWanted = false
    for (const reader of readers) reader.wake?.(true)
    steer()
  }

  function fail(error: unknown): void {
    if (end) return
    first = undefined
    finish({ error })
    abort?.()
    upstream.cancel()
  }

  function finish(outcome: typeof end): void {
    end = outcome
    setClock(false)
    for (const reader of readers) reader.detach()
  }

  /** Cuts a reader off from the chunks ahead of it, leaving it only its place. */
  function drop(reader: Reader): void {
    const { offset, checksum } = reader.at
    reader.at = { offset, checksum }
    reader.detach()
    if (end) return
    if (!readers.size) first = undefined
    owner.run(steer)
  }

  async function read(reader: Reader): ReturnType<Cursor['read']> {
    if (reader.at === last && !end) {
      isWanted = true
      owner.run(steer)
      const isServed = await owner.wait((done) => {
        reader.wake = done
      })
      if (!isServed) {
        first = undefined
        drop(reader)
      }
    }
    const { at } = reader
    if (at.next) {
      reader.at = at.next
      return at.next.bytes
    }
    if (at !== last) return at
    if (typeof end === 'object') throw end.error
  }

  owner.run(steer)
  return function open() {
    if (!first) return
    let isAttached = !end
    let onDetach: (() => void) | undefined
    const reader: Reader = {
      at: first,
      detach() {
        isAttached = false
        readers.delete(reader)
        reader.wake?.(true)
        onDetach?.()
      },
    }
    if (isAttached) readers.add(reader)
    return {
      read(isWhole) {
        reader.isWhole = isWhole
        return read(reader)
      },
      leave: () => drop(reader),
      onDetach(listener) {
        if (isAttached) onDetach = listener
        else listener()
      },
    }
  }
}
