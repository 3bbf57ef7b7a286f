import { BoundedMap } from '@kit/core/plugin'

/** What the cache holds in this process while Redis is down. */
export interface LocalRecords {
  get(key: string): string | undefined
  set(key: string, value: string, ttl: number): void
  delete(key: string): void
  clear(): void
}

/** Allows for a record's key and bookkeeping, so that tiny records are bounded too. */
const OVERHEAD = 400

/** Holds up to `maxBytes`, at two bytes a character, and drops the least recently used first. */
export function localRecords(maxBytes: number): LocalRecords {
  const records = new BoundedMap<string, { value: string; expires: number }>(
    maxBytes,
    ({ value }) => value.length * 2 + OVERHEAD,
  )
  return {
    get(key) {
      const record = records.get(key)
      if (!record || record.expires <= performance.now()) return void records.delete(key)
      records.set(key, record)
      return record.value
    },
    set: (key, value, ttl) => void records.set(key, { value, expires: performance.now() + ttl }),
    delete: (key) => void records.delete(key),
    clear: () => records.clear(),
  }
}
