import { type Handler, type KitRequest, originOf } from '@kit/core'
import { Admission, type Limit, SLOT } from './admission'
import { type Allowance, Gate, type GateControl } from './gate'
import { GateTable } from './gate-table'
import { type QueueOptions, resolveSettings } from './options'
import { Tenants } from './tenants'

/** What `concurrency` and `rateLimit` each add to a client, under their own names. */
export interface LimitMonitor {
  /**
   * How many calls have been let through and have no headers yet, and how many are waiting.
   *
   * @param key An origin, or what your `key` returns. Default: all keys together.
   */
  state(key?: string | URL): { active: number; queued: number }
}

/** What sets one kind of limit apart. */
interface LimitRules {
  makeAllowance(key: string, gate: GateControl): Allowance
  /** Set if a store shares the tenants' pauses. Default: `makeAllowance`. */
  makeSharedAllowance?: ((tenant: string, gate: GateControl) => Allowance) | undefined
  /** The milliseconds for which a response holds back the calls that share its quota. */
  pauseAfter(response: Response, request: KitRequest): number
  /** Whether a call that has been let through keeps others waiting until it ends. */
  holdsSlot?: boolean
}

/** The parts of a plugin that holds each call back until its key's allowance lets it go. */
export function createLimiter(
  name: string,
  options: QueueOptions,
  { makeAllowance, makeSharedAllowance, pauseAfter, holdsSlot }: LimitRules,
): { wrap: (next: Handler) => Handler; monitor: LimitMonitor } {
  const settings = resolveSettings(name, options)
  const table = new GateTable((key, now) => new Gate((gate) => makeAllowance(key, gate), now))
  const tenants = options.key
    ? undefined
    : new Tenants(makeSharedAllowance ?? makeAllowance, !!makeSharedAllowance)
  const limit: Limit = { ...settings, name, table, tenants }

  function state(given?: string | URL): { active: number; queued: number } {
    const key = tenants && given ? originOf(`${given}`) : given?.toString()
    const total = { active: 0, queued: tenants?.queued(key) ?? 0 }
    for (const gate of key === undefined ? table.gates.values() : [table.gates.get(key)]) {
      total.active += gate?.active ?? 0
      total.queued += gate?.queue.size ?? 0
    }
    return total
  }

  return {
    monitor: { state },
    wrap: (next) =>
      async function withLimit(request) {
        // No server answers these, so under a user's `key` they would spend a real quota.
        if (/^(data|blob):/i.test(request.url)) return next(request)
        const admission = new Admission(limit, request)
        try {
          if (!admission.tryEnter()) await admission.enter()
          const admitted = holdsSlot ? { ...request, [SLOT]: admission } : request
          const response = await next(admitted)
          const pause = Math.min(pauseAfter(response, request), settings.maxRetryAfter)
          if (pause) admission.pause(pause)
          return response
        } finally {
          admission.end()
        }
      },
  }
}
