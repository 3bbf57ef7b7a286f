import type { Handler, KitRequest } from '@kit/core'
import type { Directives } from './fields'
import type { Markers } from './markers'
import type { Policy } from './options'
import type { Records } from './records'
import type { Shelf } from './shelf'
import type { Target } from './target'

/** What all the calls of one plugin share. */
export interface Storage {
  records: Records
  markers: Markers
  shelf: Shelf
}

/** One call on its way through the cache. */
export interface Call {
  request: KitRequest
  next: Handler
  policy: Policy
  target: Target
  storage: Storage
}

/** A GET or a HEAD. */
export interface Read extends Call {
  demands: Directives | undefined
  /** The key in the caller's partition and, in a shared cache, the one in everyone's. */
  keys: [own: string] | [own: string, common: string]
}

/** How a call was answered. */
export type Status = 'hit' | 'miss' | 'stale' | 'revalidated'

export interface Outcome {
  status: Status
  response: Response
  /** Work that may outlast the call. It never rejects. */
  work?: Promise<void> | undefined
}
