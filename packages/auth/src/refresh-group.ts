// A 401 can arrive long after the refresh that it should share has ended. So each call holds on to
// its group from the start, and nothing has to be remembered once the calls are over.

import { BoundedMap } from '@kit/core/plugin'
import { isAlive, type TokenTask } from './token-task'

/** The calls that are under way with one token and one fetch handler. */
export interface RefreshGroup {
  /** The group's refresh, with the ID of the visitor whose call began it. */
  refresh?: TokenTask & { visitor: string }
  /** Runs `work` as a member. Later calls form a new group once the last member has left. */
  hold<T>(work: () => Promise<T>): Promise<T>
  /** Makes later calls form a new group. */
  close(): void
}

/** Past this many groups, the oldest takes no more calls. */
const MAX_GROUPS = 10_000

/** Returns the function that finds or forms a call's group. */
export function createGroups(): (handler: string, token: string | undefined) => RefreshGroup {
  const groups = new BoundedMap<string, RefreshGroup>(MAX_GROUPS)

  return (handler, token = '') => {
    const key = `${handler} ${token}`
    const current = groups.get(key)
    if (current && (!current.refresh || isAlive(current.refresh))) return current

    let members = 0
    const group: RefreshGroup = {
      hold(work) {
        members++
        return work().finally(() => --members || group.close())
      },
      close() {
        if (groups.get(key) === group) groups.delete(key)
      },
    }
    groups.set(key, group)
    return group
  }
}
