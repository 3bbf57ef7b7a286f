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
  const records = new Map<string, { value: string; size: number; expires: number }>()
  let bytes = 0

  function remove(key: string): void {
    bytes -= records.get(key)?.size ?? 0
    records.delete(key)
  }

  return {
    get(key) {
      const record = records.get(key)
      if (!record || record.expires <= performance.now()) return void remove(key)
      records.delete(key)
      records.set(key, record)
      return record.value
    },
    set(key, value, ttl) {
      remove(key)
      const size = value.length * 2 + OVERHEAD
      if (size > maxBytes) return
      records.set(key, { value, size, expires: performance.now() + ttl })
      bytes += size
      for (const oldest of records.keys()) {
        if (bytes <= maxBytes) break
        remove(oldest)
      }
    },
    delete: remove,
    clear() {
      records.clear()
      bytes = 0
    },
  }
}
