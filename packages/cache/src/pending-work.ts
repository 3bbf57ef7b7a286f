import { BoundedMap } from '@kit/core/plugin'

/** Work under way, by key, that other calls may wait for or leave alone. */
export interface PendingWork<T> {
  get(key: string): Promise<T> | undefined
  /** Lists `work` until it settles, and returns it. */
  add(key: string, work: Promise<T>): Promise<T>
  delete(key: string): void
}

/** Past this many, the oldest work is forgotten, and runs on unlisted. */
const MAX_LISTED = 1000

/** Does nothing. For outcomes that nobody is left to hear of. */
export function ignore(): void {}

/**
 * The runtime may stop the call that began some work, whose promise then never settles. So work is
 * listed for `maxAge` milliseconds only, and whoever waits for it does so through `within`.
 */
export function createPendingWork<T>(maxAge: number): PendingWork<T> {
  const listed = new BoundedMap<string, { work: Promise<T>; since: number }>(MAX_LISTED)
  return {
    get(key) {
      const entry = listed.get(key)
      return entry && performance.now() - entry.since < maxAge ? entry.work : undefined
    },
    add(key, work) {
      const remove = (): unknown => listed.get(key)?.work === work && listed.delete(key)
      listed.set(key, { work, since: performance.now() })
      work.then(remove, remove)
      return work
    },
    delete: (key) => void listed.delete(key),
  }
}
