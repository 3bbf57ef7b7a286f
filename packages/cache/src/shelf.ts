import type { KitRequest } from '@kit/core'
import type { Entry } from './entry'
import { retentionOf } from './freshness'
import type { Markers } from './markers'
import type { Policy } from './options'
import type { Records } from './records'
import { createTasks, ignore, within } from './tasks'
import { isVariantFor } from './vary'

/** An entry and the key that it was under. */
export interface Found {
  key: string
  entry: Entry
}

/** The entries in a store. No method throws. */
export interface Shelf {
  /** The newest valid entry for a request, or `false` if the store failed. */
  find(keys: string[], request: KitRequest): Promise<Found | undefined | false>
  /** Stores an entry in place of the request's variant. */
  put(key: string, request: KitRequest, policy: Policy, entry: Entry): Promise<void>
  /** Removes an entry that a response has shown to be out of date. */
  drop(found: Found, policy: Policy): Promise<void>
}

const MAX_VARIANTS = 16

export function createShelf(records: Records, markers: Markers, timeout: number): Shelf {
  const changes = createTasks<void>(timeout)

  /** Changes to one key take turns, so that two variants that arrive together are both kept. */
  function change(key: string, work: () => Promise<void>): Promise<void> {
    const earlier = changes.get(key)
    const turn = earlier ? within(timeout, earlier, ignore).then(work) : work()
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
        const catchingUp = markers.catchUp()
        if (catchingUp && !(await catchingUp)) return false
        let found: Found | undefined
        for (const key of keys) {
          const changing = changes.get(key)
          if (changing) await within(timeout, changing, ignore)
          const entry = (await records.getEntries(key))?.find((it) => isVariantFor(request, it))
          if (!entry || (found && found.entry.receivedAt >= entry.receivedAt)) continue
          if (await markers.hold(entry.stamps)) found = { key, entry }
        }
        return found
      } catch {
        return false
      }
    },

    put: (key, request, policy, entry) =>
      change(key, async () => {
        const [isValid, variants = []] = await Promise.all([
          markers.hold(entry.stamps),
          records.getEntries(key),
        ])
        const isOvertaken = variants.some(
          (it) =>
            isVariantFor(request, it) &&
            it.requestedAt > entry.requestedAt &&
            it.receivedAt <= Date.now(),
        )
        if (!isValid || isOvertaken) return
        const tokens = new Map(entry.stamps)
        const others = variants.filter(
          (it) =>
            !isVariantFor(request, it) &&
            it.stamps.every(([marker, token]) => (tokens.get(marker) ?? token) === token),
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
