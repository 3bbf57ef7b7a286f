import { checkCount } from '@kit/core'
import { BoundedMap } from '@kit/core/plugin'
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
export interface ObjectStore {
  get(key: string): unknown
  set(key: string, value: unknown, ttl: number, valueBytes: number): boolean
  delete(key: string): boolean
}

/** The map's slot and the object in it. */
const RECORD_BYTES = 200

let objectStores: WeakMap<CacheStore, ObjectStore> | undefined

/** The inside of a store made by `memoryStore`. A wrapper around one has none. */
export function objectStoreOf(store: CacheStore): ObjectStore | undefined {
  return objectStores?.get(store)
}

/**
 * A store that drops the least recently used records to stay within `maxBytes`. It runs no timer.
 *
 * @example
 * cache({ store: memoryStore({ maxBytes: 10_000_000 }) })
 */
export function memoryStore({ maxBytes = 50 * 2 ** 20 }: MemoryStoreOptions = {}): MemoryStore {
  checkCount('memoryStore.maxBytes', maxBytes, 1, Number.MAX_SAFE_INTEGER)
  const records = new BoundedMap<string, { value: unknown; size: number; expiresAt: number }>(
    maxBytes,
    ({ size }) => size,
  )

  const objects: ObjectStore = {
    get(key) {
      const record = records.get(key)
      if (!record || record.expiresAt <= Date.now()) return void records.delete(key)
      records.set(key, record)
      return record.value
    },
    set(key, value, ttl, valueBytes) {
      const size = RECORD_BYTES + 2 * key.length + valueBytes
      return records.set(key, { value, size, expiresAt: Date.now() + ttl }).has(key)
    },
    delete: (key) => records.delete(key),
  }

  const store: MemoryStore = {
    get: objects.get,
    set: (key, value, ttl) => objects.set(key, value, ttl, 2 * value.length),
    delete: objects.delete,
    get bytes() {
      return records.weight
    },
  }
  objectStores ??= new WeakMap()
  objectStores.set(store, objects)
  return store
}
