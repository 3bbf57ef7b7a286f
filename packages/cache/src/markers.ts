// A store cannot list its keys, so invalidation never looks for entries. A URL, a tag and the cache
// as a whole each have a marker, which holds a random token. An entry is stamped with the tokens
// from before its request was sent, and is good while its markers still hold them. To invalidate
// is to delete a marker, so a store that evicts one errs on the safe side. A token is written once
// and never renewed, because a renewal could cross a deletion and undo it.

import { uniqueToken } from './digest'
import type { Stamp } from './entry'
import type { Records } from './records'
import { createTasks, within } from './tasks'

export interface Markers {
  /** The key of the marker that every entry depends on. */
  readonly all: string
  /** Reads the markers and makes the missing ones. Gives `undefined` if the store failed. */
  stamp(keys: string[], ttl: number): Promise<Stamp[] | undefined>
  /** Whether none of the stamps has been revoked. Throws if the store failed. */
  hold(stamps: Stamp[]): Promise<boolean>
  /** Invalidates all that depends on the markers. Gives `false` if the store failed. */
  revoke(keys: string[]): Promise<boolean>
  /** Repeats the revocations that failed, if any did. Gives `false` if they fail again. */
  catchUp(): Promise<boolean> | undefined
}

/** Past this many failed revocations, the whole cache is revoked in their place. */
const MAX_OWED = 1000

export function createMarkers(records: Records, timeout: number): Markers {
  const all = records.keyOf('all', '')
  // Calls that each made the same marker would overwrite one another's token.
  const opening = createTasks<string | undefined>(2 * timeout)
  const repeating = createTasks<boolean>(timeout)
  /** Each failure has a number, so that an older success cannot cancel it. */
  const owed = new Map<string, number>()
  let failures = 0

  async function open(key: string, ttl: number): Promise<string> {
    const [found] = await records.getTokens([key])
    if (typeof found === 'string' && /^[\da-f]{32}$/.test(found)) return found
    const token = uniqueToken()
    await records.setToken(key, token, key === all ? Number.POSITIVE_INFINITY : ttl)
    return token
  }

  async function stampOne(key: string, ttl: number): Promise<Stamp> {
    const shared = opening.get(key)
    const token = await (shared
      ? within(2 * timeout, shared, () => undefined)
      : opening.add(key, open(key, ttl)))
    if (!token) throw new Error('The marker was not made in time')
    return [key, token]
  }

  async function revokeOne(key: string): Promise<boolean> {
    const failure = owed.get(key)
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
    return (await Promise.all(keys.map(revokeOne))).every(Boolean)
  }

  /** One goes first, so that a store that is still down is not sent them all by every call. */
  async function repeat(): Promise<boolean> {
    const keys = [...owed.keys()]
    return (await revoke(keys.slice(0, 1))) && (await revoke(keys.slice(1))) && !owed.size
  }

  return {
    all,
    revoke,
    stamp: (keys, ttl) => Promise.all(keys.map((key) => stampOne(key, ttl))).catch(() => undefined),
    async hold(stamps) {
      const tokens = await records.getTokens(stamps.map(([key]) => key))
      return stamps.every(([, token], index) => token === tokens[index])
    },
    catchUp() {
      if (!owed.size) return
      const shared = repeating.get(all)
      return shared ? within(timeout, shared, () => false) : repeating.add(all, repeat())
    },
  }
}
