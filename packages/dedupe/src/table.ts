import { type KitRequest, originOf } from '@kit/core'
import { READS } from './options'

/** What later calls can join, by key. Losing an entry costs one more request and nothing else. */
export interface Table<Value> {
  get(key: string): Value | undefined
  set(key: string, request: KitRequest, value: Value): void
  /** Removes the entry, provided that it still holds `value`. Returns whether it did. */
  take(key: string, value: Value | undefined): boolean
  /** Removes the entries for an origin, or only those of its GET and HEAD calls. */
  invalidate(origin: string, onlyReads: boolean): void
}

interface Entry<Value> {
  value: Value | undefined
  url: string
  isRead: boolean
  expires: number
  origin?: string
}

/**
 * A table whose entries last `lifetime` milliseconds, the oldest giving way past `capacity`.
 * It is swept on use: a timer would keep a script running, and on Workers it might never fire.
 */
export function createTable<Value>(lifetime: number, capacity: number): Table<Value> {
  const entries = new Map<string, Entry<Value>>()

  function sweep(): void {
    // With one lifetime for all, the order of insertion is the order of expiry.
    for (const [key, { expires }] of entries) {
      if (entries.size <= capacity && expires > performance.now()) break
      entries.delete(key)
    }
  }

  return {
    get(key) {
      if (!entries.size) return
      sweep()
      return entries.get(key)?.value
    },
    set(key, { url, method }, value) {
      const expires = performance.now() + lifetime
      entries.delete(key)
      entries.set(key, { value, url, isRead: READS.includes(method), expires })
      sweep()
    },
    take(key, value) {
      const entry = entries.get(key)
      if (!entry || entry.value !== value) return false
      // A busy Map's outgrown storage keeps its entries until a full collection, so empty this one.
      entry.value = undefined
      return entries.delete(key)
    },
    invalidate(origin, onlyReads) {
      for (const [key, entry] of entries) {
        // Parsed here, so that a client that only reads never pays for it.
        entry.origin ??= originOf(entry.url)
        if (entry.origin === origin && (entry.isRead || !onlyReads)) entries.delete(key)
      }
    },
  }
}
