import { checkCount } from '@kit/core'
import type { CacheStore } from './store'

/** The options of `memoryStore`. */
export interface MemoryStoreOptions {
  /** The most to hold: bodies, headers, keys and bookkeeping. Default: `52428800` (50 MiB). */
  maxBytes?: number | undefined
}

/** A store in this process's memory. */
export interface MemoryStore extends CacheStore {
  /** How much it holds now, counted as for `maxBytes`. */
  readonly bytes: number
}

/** A memory store from the inside, where values are objects and need no encoding. */
export interface Table {
  get(key: string): unknown
  set(key: string, value: unknown, ttl: number, valueBytes: number): boolean
  delete(key: string): boolean
}

/** The map's slot and the object in it. */
const RECORD_BYTES = 200

let tables: WeakMap<CacheStore, Table> | undefined

/** The table of a store made by `memoryStore`. A wrapper around one has none. */
export function tableOf(store: CacheStore): Table | undefined {
  return tables?.get(store)
}

/**
 * A store that drops the least recently used records to stay within `maxBytes`. It runs no timer.
 *
 * @example
 * cache({ store: memoryStore({ maxBytes: 10_000_000 }) })
 */
export function memoryStore({ maxBytes = 50 * 2 ** 20 }: MemoryStoreOptions = {}): MemoryStore {
  checkCount('memoryStore.maxBytes', maxBytes, 1, Number.MAX_SAFE_INTEGER)
  // A map keeps the order of insertion, so its first record is the least recently used.
  const records = new Map<string, { value: unknown; size: number; expiresAt: number }>()
  let bytes = 0

  const table: Table = {
    get(key) {
      const record = records.get(key)
      if (!record) return
      if (record.expiresAt <= Date.now()) return void table.delete(key)
      records.delete(key)
      records.set(key, record)
      return record.value
    },
    set(key, value, ttl, valueBytes) {
      table.delete(key)
      const size = RECORD_BYTES + 2 * key.length + valueBytes
      if (size > maxBytes) return false
      for (const oldest of records.keys()) {
        if (bytes + size <= maxBytes) break
        table.delete(oldest)
      }
      records.set(key, { value, size, expiresAt: Date.now() + ttl })
      bytes += size
      return true
    },
    delete(key) {
      bytes -= records.get(key)?.size ?? 0
      return records.delete(key)
    },
  }

  const store: MemoryStore = {
    get: table.get,
    set: (key, value, ttl) => table.set(key, value, ttl, 2 * value.length),
    delete: table.delete,
    get bytes() {
      return bytes
    },
  }
  tables ??= new WeakMap()
  tables.set(store, table)
  return store
}
