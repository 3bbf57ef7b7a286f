// A store cannot list its keys, so invalidation never looks for entries. A URL, a tag and the cache
// as a whole each have a key that holds a random token. An entry is stamped with the tokens from
// before its request was sent, and is good while their keys still hold them. To invalidate is to
// delete a token, so a store that evicts one errs on the safe side. A token is written once and
// never renewed, because a renewal could cross a deletion and undo it.

import { BoundedMap, within } from '@kit/core/plugin'
import { uniqueToken } from './digest'
import type { Stamp } from './entry'
import { createPendingWork } from './pending-work'
import type { Records } from './records'

export interface InvalidationTokens {
  /** The key of the token that every entry depends on. */
  readonly all: string
  /** Reads the tokens and makes the missing ones. Gives `undefined` if the store failed. */
  stamp(keys: string[], ttl: number): Promise<Stamp[] | undefined>
  /** Whether none of the stamps has been or is being revoked. Throws if the store failed. */
  hold(stamps: Stamp[]): Promise<boolean>
  /** Invalidates all that depends on the tokens. Gives `false` if the store failed. */
  revoke(keys: string[]): Promise<boolean>
  /** Returns a test of whether this process has begun to revoke a key from now on. */
  watch(): (key: string) => boolean
  /** Repeats the revocations that failed, if any did. Gives `false` if they fail again. */
  catchUp(): Promise<boolean | undefined> | undefined
}

/** Past this many failed revocations, the whole cache is revoked in their place. */
const MAX_OWED = 1000
/** Past this many revocations during one request, every key counts as revoked for that request. */
const MAX_RECENT = 1000

export function createTokens(records: Records, timeout: number): InvalidationTokens {
  const all = records.keyOf('all', '')
  // Calls that each made the same token would overwrite one another's.
  const opening = createPendingWork<string | undefined>(2 * timeout)
  const repeating = createPendingWork<boolean>(timeout)
  // A deletion may take several operations, and its caller may abort and not wait for them.
  const revoking = createPendingWork<boolean>(8 * timeout)
  /** Each failure has a number, so that an older success cannot cancel it. */
  const owed = new Map<string, number>()
  let failures = 0
  /** The latest revocations, each with its number. */
  const recent = new BoundedMap<string, number>(MAX_RECENT)
  let revocations = 0

  async function open(key: string, ttl: number): Promise<string> {
    const [found] = await records.getTokens([key])
    if (typeof found === 'string' && /^[\da-f]{32}$/.test(found)) return found
    const token = uniqueToken()
    await records.setToken(key, token, key === all ? Number.POSITIVE_INFINITY : ttl)
    return token
  }

  async function stampOne(key: string, ttl: number): Promise<Stamp> {
    const shared = opening.get(key)
    const token = await (shared ? within(2 * timeout, shared) : opening.add(key, open(key, ttl)))
    if (!token) throw new Error('The token was not made in time')
    return [key, token]
  }

  async function revokeOne(key: string): Promise<boolean> {
    const failure = owed.get(key)
    recent.set(key, ++revocations)
    try {
      await records.delete(key)
      if (owed.get(key) === failure) owed.delete(key)
      return true
    } catch {
      if (owed.size >= MAX_OWED && !owed.has(key)) {
        owed.clear()
        owed.set(all, ++failures)
      } else owed.set(key, ++failures)
      return false
    } finally {
      opening.delete(key)
    }
  }

  async function revoke(keys: string[]): Promise<boolean> {
    const results = await Promise.all(keys.map((key) => revoking.add(key, revokeOne(key))))
    return results.every(Boolean)
  }

  /** Tries one key first, so that a store that is still down is not sent them all by every call. */
  async function repeat(): Promise<boolean> {
    const keys = [...owed.keys()]
    return (await revoke(keys.slice(0, 1))) && (await revoke(keys.slice(1))) && !owed.size
  }

  return {
    all,
    revoke,
    stamp: (keys, ttl) => Promise.all(keys.map((key) => stampOne(key, ttl))).catch(() => undefined),
    async hold(stamps) {
      if (stamps.some(([key]) => revoking.get(key) || owed.has(key))) return false
      const tokens = await records.getTokens(stamps.map(([key]) => key))
      return stamps.every(([, token], index) => token === tokens[index])
    },
    watch() {
      const start = revocations
      return (key) => revocations - start > MAX_RECENT || (recent.get(key) ?? 0) > start
    },
    catchUp() {
      if (!owed.size) return
      const shared = repeating.get(all)
      return shared ? within(timeout, shared) : repeating.add(all, repeat())
    },
  }
}
