import type { FetchHandler } from '@kit/core'
import { type Flight, isOverdue } from './flight'

/**
 * The calls under way with one token and one fetch handler. Each holds on to its cohort, so however
 * late its 401 comes it finds the refresh, and nothing need be remembered once the calls are over.
 */
export interface Cohort {
  refresh?: Refresh
  /** Adds a member. Returns the function that removes it. */
  hold(): () => void
  /** Later calls form a new cohort. */
  close(): void
}

export interface Refresh extends Flight {
  /** The other credentials of the call that began it. */
  credentials: string
}

/** For each fetch handler. Past it, the oldest cohort takes no more calls. */
const MAX_COHORTS = 10_000

/** Returns the function that finds or forms a call's cohort. */
export function createCohorts(): (handler: FetchHandler, token: string | undefined) => Cohort {
  const byHandler = new WeakMap<FetchHandler, Map<string | undefined, Cohort>>()

  return (handler, token) => {
    const cohorts = byHandler.get(handler) ?? new Map<string | undefined, Cohort>()
    const current = cohorts.get(token)
    if (current && !(current.refresh && isOverdue(current.refresh))) return current

    let members = 0
    const cohort: Cohort = {
      hold() {
        members++
        return () => {
          if (!--members) cohort.close()
        }
      },
      close() {
        if (cohorts.get(token) === cohort) cohorts.delete(token)
      },
    }
    byHandler.set(handler, cohorts.set(token, cohort))
    if (cohorts.size > MAX_COHORTS) cohorts.values().next().value?.close()
    return cohort
  }
}
