import { abortable, type Handler, type KitRequest, readHeader, release } from '@kit/core'
import { createOwner } from '@kit/core/plugin'
import { advance, type Position, START } from './body-position'
import { SharedBodyError } from './error'
import { READS } from './options'
import type { Share } from './respond'
import { type Cursor, shareBody } from './shared-body'

/** A body that either reaches its end or fails. */
export interface WholeBody {
  read(isWhole: boolean): Promise<Uint8Array | undefined>
  leave(): void
}

/** The caller already holds these headers, so they have to be true of a second body as well. */
const DESCRIBING = ['content-length', 'content-range', 'content-type', 'etag']
const DIFFERENT = 'a second request gave a different answer'

/**
 * Reads from `shared` and, if the caller is left behind, goes on from the same place in a request
 * of its own. The second answer must match every byte that the caller has been given.
 */
export function catchUp(
  request: KitRequest,
  next: Handler,
  head: Share['head'],
  shared: Cursor,
  maxBytes: number,
): WholeBody {
  let cursor = shared

  async function reopen(): Promise<Cursor> {
    if (!READS.includes(request.method)) {
      throw new SharedBodyError(request, 'a write is not sent again')
    }
    const response = await abortable(request.signal, () => next(request), release)
    const known = new Map(head.headers)
    const isSame =
      response.status === head.status &&
      DESCRIBING.every((name) => readHeader(response, name) === known.get(name))
    if (isSame && !request.signal?.aborted) {
      return shareBody(response, createOwner(), maxBytes)() as Cursor
    }
    release(response)
    throw new SharedBodyError(request, DIFFERENT)
  }

  /** Reads past what the caller has had, and returns what is left of the last chunk. */
  async function skipTo(place: Position, isWhole: boolean): Promise<Uint8Array | undefined> {
    let at = START
    let rest: Uint8Array | undefined
    while (at.offset < place.offset) {
      const chunk = await cursor.read(isWhole)
      if (!ArrayBuffer.isView(chunk)) break
      const missing = place.offset - at.offset
      at = advance(at, chunk.subarray(0, missing))
      rest = chunk.subarray(missing)
    }
    if (at.offset === place.offset && at.checksum === place.checksum) return rest
    cursor.leave()
    throw new SharedBodyError(request, DIFFERENT)
  }

  async function read(isWhole: boolean): Promise<Uint8Array | undefined> {
    const result = await cursor.read(isWhole)
    if (!result || ArrayBuffer.isView(result)) return result
    if (cursor !== shared) throw new SharedBodyError(request, 'its own request was ended')
    cursor = await reopen()
    const rest = await skipTo(result, isWhole)
    return rest?.length ? rest : read(isWhole)
  }

  return { read, leave: () => cursor.leave() }
}
