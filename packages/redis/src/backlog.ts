import type { Command } from './client'
import type { Connection } from './connection'

/** Removals that Redis has yet to confirm. They are sent again when an outage ends. */
export interface Backlog {
  /** Notes that `item` must go from `group`. With no `item`, the whole group must go. */
  add(group: string, item?: string): void
  has(group: string, item: string): boolean
  /** Sends what is noted for `group`. It never rejects: what fails stays noted. */
  flush(group: string): Promise<void>
}

/** Past this, a group is removed whole: more than was asked, and never less. */
const MAX_ITEMS = 100

/** `removal` makes the command that removes some items of a group, or with none, all of it. */
export function createBacklog(
  connection: Connection,
  removal: (group: string, items: string[]) => Command,
): Backlog {
  // An empty list stands for the whole group. A list is never changed, only replaced.
  const groups = new Map<string, string[]>()

  async function flush(group: string): Promise<void> {
    const items = groups.get(group)
    if (!items) return
    try {
      await connection.run(...removal(group, items))
      if (groups.get(group) === items) groups.delete(group)
    } catch {
      // An outage has begun, and its end brings another try.
    }
  }

  connection.onRecovery(() => {
    for (const group of groups.keys()) void flush(group)
  })

  return {
    add(group, item) {
      const noted = groups.get(group)
      if (item === undefined || noted?.length === 0) groups.set(group, [])
      else {
        const items = [...new Set(noted).add(item)]
        groups.set(group, items.length > MAX_ITEMS ? [] : items)
      }
    },
    has(group, item) {
      const items = groups.get(group)
      return items !== undefined && (items.length === 0 || items.includes(item))
    },
    flush,
  }
}
