import { release } from '@kit/core'
import { within, withOwnRecord } from '@kit/core/plugin'
import type { Read } from './call'
import type { Found } from './entry-store'
import { forward } from './forward'
import { createPendingWork } from './pending-work'

/** Starts a background refresh of an entry, unless one is under way. The promise never rejects. */
export type Refresh = (read: Read, found: Found) => Promise<void> | undefined

/** Milliseconds after which a refresh is given up, and another may start. */
const TIME_LIMIT = 30_000
/** These belong to the caller's own copy or range, and a refresh is for the whole entry. */
const CALLERS_OWN = /^(range|if-.*)$/

export function createRefresh(): Refresh {
  const running = createPendingWork<void>(TIME_LIMIT)
  return (read, found) => {
    const key = found.key + JSON.stringify(found.entry.vary)
    return running.get(key) ? undefined : running.add(key, refresh(read, found))
  }
}

async function refresh(read: Read, found: Found): Promise<void> {
  // A signal of its own outlasts the caller's, and keeps a framework from answering from its memo.
  const controller = new AbortController()
  const headers = Object.entries(read.request.headers).filter(([name]) => !CALLERS_OWN.test(name))
  const request = {
    ...withOwnRecord(read.request),
    method: 'GET',
    headers: Object.fromEntries(headers),
    signal: controller.signal,
  }

  async function run(): Promise<void> {
    const { response, work } = await forward({ ...read, request }, found)
    await work
    release(response)
  }
  if (!(await within(TIME_LIMIT, Promise.allSettled([run()])))) controller.abort()
}
