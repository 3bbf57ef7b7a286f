import type { Handler, KitRequest } from '@kit/core'
import type { Visitor } from '@kit/core/plugin'
import type { EntryStore } from './entry-store'
import type { Directives } from './header-parsers'
import type { InvalidationTokens } from './invalidation-tokens'
import type { Policy } from './options'
import type { Records } from './records'
import type { Target } from './target-url'

/** What all the calls of one plugin share. */
export interface Storage {
  records: Records
  tokens: InvalidationTokens
  entries: EntryStore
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
  visitor: Visitor
  demands: Directives | undefined
  /** The key in the caller's partition and, in a shared cache, the one in everyone's. */
  keys: [own: string, ...common: string[]]
}

/** How a call was answered. */
export type Status = 'hit' | 'miss' | 'stale' | 'revalidated'

export interface Answer {
  status: Status
  response: Response
  /** Work that may outlast the call. It never rejects. */
  work?: Promise<void> | undefined
}
