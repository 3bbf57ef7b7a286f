import { digest } from './digest'
import type { Entry } from './entry'
import { decode, encode, VERSION } from './format'
import { type Table, tableOf } from './memory-store'
import type { CacheStore } from './store'
import { ignore, within } from './tasks'

type Awaitable<T> = T | Promise<T>

/** A store as the cache uses it. Each method settles in bounded time, and throws if it failed. */
export interface Records {
  keyOf(kind: 'entry' | 'all' | 'url' | 'path' | 'tag', subject: string): string
  getEntries(key: string): Awaitable<readonly Entry[] | undefined>
  setEntries(key: string, entries: readonly Entry[], ttl: number): Awaitable<void>
  getTokens(keys: string[]): Awaitable<unknown[]>
  setToken(key: string, token: string, ttl: number): Awaitable<void>
  delete(key: string): Awaitable<unknown>
}

/** Some stores expire records with `setTimeout`, which holds no more than this. */
const MAX_TTL = 2 ** 31 - 1
/** Milliseconds for which a store that has not answered is left alone, unless it answers. */
const REST = 5000
/** What an entry's objects take beside their text, and what each pair in one of its lists takes. */
const ENTRY_BYTES = 1200
const PAIR_BYTES = 100

export function openRecords(store: CacheStore, timeout: number): Records {
  const table = tableOf(store)
  return table ? inMemory(table) : asText(store, timeout)
}

/** Whether a key is the marker of a tag. */
export function isTagKey(key: string): boolean {
  return key.startsWith(`kit:${VERSION}:tag:`)
}

function inMemory(table: Table): Records {
  return {
    keyOf: (kind, subject) => `kit:${VERSION}:${kind}:${subject}`,
    getEntries: (key) => table.get(key) as Entry[] | undefined,
    setEntries: (key, entries, ttl) => void table.set(key, entries, ttl, sizeOf(entries)),
    getTokens: (keys) => keys.map(table.get),
    // Eviction bounds the markers here, so they need not cut an entry's life short.
    setToken: (key, token) =>
      void table.set(key, token, Number.POSITIVE_INFINITY, 2 * token.length),
    delete: table.delete,
  }
}

function sizeOf(entries: readonly Entry[]): number {
  let size = 0
  for (const { body, statusText, location = '', headers, directives, vary, stamps } of entries) {
    size += ENTRY_BYTES + body.length + 2 * (statusText.length + location.length)
    for (const [name, value] of [...headers, ...directives, ...vary, ...stamps]) {
      size += PAIR_BYTES + 2 * (name.length + (value?.length ?? 0))
    }
  }
  return size
}

function asText(store: CacheStore, timeout: number): Records {
  let restUntil = 0

  async function ask(operation: () => unknown): Promise<unknown> {
    if (performance.now() < restUntil) throw new Error('The store is not answering')
    const answer = Promise.resolve(operation())
    return within(timeout, answer, () => {
      restUntil = performance.now() + REST
      answer.then(() => {
        restUntil = 0
      }, ignore)
      throw new Error('The store did not answer in time')
    })
  }

  async function set(key: string, value: string, ttl: number): Promise<void> {
    const isKept = await ask(() => store.set(key, value, Math.min(Math.ceil(ttl), MAX_TTL)))
    if (isKept === false) throw new Error('The store refused a record')
  }

  return {
    // A digest fits any store's limit on keys, and keeps out a secret that a path may hold.
    keyOf: (kind, subject) => `kit:${VERSION}:${kind}:${digest(subject)}`,
    getEntries: async (key) => decode(key, await ask(() => store.get(key))),
    setEntries: (key, entries, ttl) => set(key, encode(key, entries), ttl),
    getTokens: (keys) => Promise.all(keys.map((key) => ask(() => store.get(key)))),
    setToken: set,
    delete: (key) => ask(() => store.delete(key)),
  }
}
