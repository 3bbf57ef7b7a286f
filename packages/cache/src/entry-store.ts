import type { KitRequest } from '@kit/core'
import { within } from '@kit/core/plugin'
import type { Entry } from './entry'
import { retentionOf } from './freshness'
import type { InvalidationTokens } from './invalidation-tokens'
import type { Policy } from './options'
import { createPendingWork, ignore } from './pending-work'
import type { Records } from './records'
import { isVariantFor } from './vary'

/** An entry and the key that it was under. */
export interface Found {
  key: string
  entry: Entry
}

/** The store has nothing for the request, has only other variants, or is failing. */
export type NotFound = 'miss' | 'vary-miss' | 'failure'

/** The entries in a store. No method throws. */
export interface EntryStore {
  /** The newest valid entry for a request, or why there is none. */
  find(keys: readonly string[], request: KitRequest): Promise<Found | NotFound>
  /** Stores the entry, if there is one, in place of the request's variant. */
  put(
    key: string,
    request: KitRequest,
    policy: Policy,
    entry: Promise<Entry | undefined>,
  ): Promise<void>
  /** Removes an entry that a response has shown to be out of date. */
  drop(found: Found, policy: Policy): Promise<void>
}

const MAX_VARIANTS = 16

export function createEntryStore(
  records: Records,
  tokens: InvalidationTokens,
  timeout: number,
): EntryStore {
  const changes = createPendingWork<void>(timeout)

  /** Changes to one key take turns, so that two variants that arrive together are both kept. */
  function change(key: string, work: () => Promise<void>): Promise<void> {
    const earlier = changes.get(key)
    const turn = earlier ? within(timeout, earlier).then(work) : work()
    return changes.add(key, turn.catch(ignore))
  }

  /** Writes the newest variants that together fit in `maxEntryBytes`. */
  async function write(key: string, variants: Entry[], policy: Policy): Promise<void> {
    let room = policy.maxEntryBytes
    const kept = variants.slice(0, MAX_VARIANTS).filter(({ body }) => {
      room -= body.length
      return room >= 0
    })
    if (!kept.length) return void (await records.delete(key))
    await records.setEntries(key, kept, Math.max(...kept.map((it) => retentionOf(it, policy))))
  }

  return {
    async find(keys, request) {
      try {
        const catchingUp = tokens.catchUp()
        if (catchingUp && !(await catchingUp)) return 'failure'
        let found: Found | undefined
        let hasOtherVariants = false
        for (const key of keys) {
          const changing = changes.get(key)
          if (changing) await within(timeout, changing)
          const variants = await records.getEntries(key)
          const entry = variants?.find((it) => isVariantFor(request, it))
          hasOtherVariants ||= !!variants && !entry
          if (!entry || (found && found.entry.receivedAt >= entry.receivedAt)) continue
          if (await tokens.hold(entry.stamps)) found = { key, entry }
        }
        return found ?? (hasOtherVariants ? 'vary-miss' : 'miss')
      } catch {
        return 'failure'
      }
    },

    put: (key, request, policy, coming) =>
      change(key, async () => {
        const entry = await coming
        if (!entry) return
        const [isValid, variants = []] = await Promise.all([
          tokens.hold(entry.stamps),
          records.getEntries(key),
        ])
        const isOvertaken = variants.some(
          (it) =>
            isVariantFor(request, it) &&
            it.requestedAt > entry.requestedAt &&
            it.receivedAt <= Date.now(),
        )
        if (!isValid || isOvertaken) return
        const stamps = new Map(entry.stamps)
        const others = variants.filter(
          (it) =>
            !isVariantFor(request, it) &&
            it.stamps.every(([tokenKey, token]) => (stamps.get(tokenKey) ?? token) === token),
        )
        await write(key, [entry, ...others], policy)
      }),

    drop: ({ key, entry }, policy) =>
      change(key, async () => {
        const variants = (await records.getEntries(key)) ?? []
        const others = variants.filter(
          (it) => it.receivedAt !== entry.receivedAt || `${it.vary}` !== `${entry.vary}`,
        )
        if (others.length < variants.length) await write(key, others, policy)
      }),
  }
}
