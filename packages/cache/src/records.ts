import { within } from '@kit/core/plugin'
import { digest, uniqueToken } from './digest'
import type { Entry } from './entry'
import { decode, encode, VERSION } from './format'
import { type ObjectStore, objectStoreOf } from './memory-store'
import { ignore } from './pending-work'
import type { CacheStore } from './store'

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
  const objects = objectStoreOf(store)
  return objects ? inMemory(objects) : asText(store, timeout)
}

/** Whether a key holds the token of a tag. */
export function isTagKey(key: string): boolean {
  return key.startsWith(`kit:${VERSION}:tag:`)
}

function inMemory(objects: ObjectStore): Records {
  return {
    keyOf: (kind, subject) => `kit:${VERSION}:${kind}:${subject}`,
    getEntries: (key) => objects.get(key) as Entry[] | undefined,
    setEntries: (key, entries, ttl) => void objects.set(key, entries, ttl, sizeOf(entries)),
    getTokens: (keys) => keys.map(objects.get),
    // Eviction bounds the tokens here, so they need not cut an entry's life short.
    setToken: (key, token) =>
      void objects.set(key, token, Number.POSITIVE_INFINITY, 2 * token.length),
    delete: objects.delete,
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
    const settled = await within(timeout, Promise.all([answer]))
    if (settled) return settled[0]
    restUntil = performance.now() + REST
    answer.then(() => {
      restUntil = 0
    }, ignore)
    throw new Error('The store did not answer in time')
  }

  async function set(key: string, value: string, ttl: number): Promise<void> {
    const isKept = await ask(() => store.set(key, value, Math.min(Math.ceil(ttl), MAX_TTL)))
    if (isKept === false) throw new Error('The store refused a record')
  }

  /**
   * Keyv answers `false` both for a missing key and for a failure, and a failed read looks like a
   * missing key too. So `false` counts as done only if the key is gone from a store that can be read.
   */
  async function remove(key: string): Promise<void> {
    if ((await ask(() => store.delete(key))) !== false) return
    const witness = await findWitness()
    const isGone = !(await has(key)) && (await has(witness))
    if (witness !== all) await ask(() => store.delete(witness))
    if (!isGone) throw new Error('The store did not delete a record')
  }

  /** A key that a working store holds: that of the token for all entries, or else a new one. */
  async function findWitness(): Promise<string> {
    if (await has(all)) return all
    const key = `kit:${VERSION}:probe:${uniqueToken()}`
    await set(key, 'probe', 4 * timeout)
    return key
  }

  // A digest fits any store's limit on keys, and keeps out a secret that a path may hold.
  const keyOf: Records['keyOf'] = (kind, subject) => `kit:${VERSION}:${kind}:${digest(subject)}`
  const all = keyOf('all', '')
  const has = async (key: string): Promise<boolean> =>
    typeof (await ask(() => store.get(key))) === 'string'

  return {
    keyOf,
    getEntries: async (key) => decode(key, await ask(() => store.get(key))),
    setEntries: (key, entries, ttl) => set(key, encode(key, entries), ttl),
    getTokens: (keys) => Promise.all(keys.map((key) => ask(() => store.get(key)))),
    setToken: set,
    delete: remove,
  }
}
