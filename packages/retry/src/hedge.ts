import {
  checkList,
  checkRange,
  type Handler,
  type KitRequest,
  originOf,
  type Plugin,
} from '@kit/core'
import { type BudgetOptions, createBudget } from './budget'
import { createContest, judge, type Outcome } from './contest'
import { DEFAULT_POLICY } from './policy'
import { isSafeToRepeat } from './retry'

/** The options of {@link hedge}. */
export interface HedgeOptions {
  /**
   * Milliseconds without headers before the second request. The upstream's 95th percentile is a
   * good choice. Default: `1000`.
   */
  delay?: number | undefined
  /**
   * The methods that are safe to send twice. Others are hedged only with an `Idempotency-Key`
   * header. Default: `['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE']`.
   */
  methods?: readonly string[] | undefined
  /** Default: hedges may be 20% of calls plus 10 a second, over 10 seconds. `false` lifts it. */
  budget?: BudgetOptions | false | undefined
}

/**
 * Sends a second request when the first is slow, takes the first good answer and aborts the other.
 * Only calls that are safe to repeat are hedged, under a budget for each origin.
 *
 * @example
 * const client = createClient({ plugins: [hedge({ delay: 200 })] })
 * await client('/report', { hedge: { delay: 2000 } })
 */
export function hedge({
  delay: defaultDelay = 1000,
  methods = DEFAULT_POLICY.methods,
  budget: limits,
}: HedgeOptions = {}): Plugin<{ hedge?: Pick<HedgeOptions, 'delay'> | false }> {
  checkRange('hedge.delay', defaultDelay)
  checkList('hedge.methods', methods, 'string')
  // `createBudget` checks these too, but would name them as options of `retry`.
  for (const [name, value] of Object.entries(limits || {}))
    if (value !== undefined) checkRange(`hedge.budget.${name}`, value, name === 'window' ? 1 : 0)
  const policy = { methods: methods.map((method) => method.toUpperCase()) }
  const budget = limits === false ? undefined : createBudget(limits)

  async function send(request: KitRequest, next: Handler, delay: number): Promise<Response> {
    const origin = originOf(request.url)
    budget?.earn(origin)
    const contest = createContest(request, next)
    const first = contest.enter()
    let timer: ReturnType<typeof setTimeout> | undefined
    let outcome: Outcome | undefined
    try {
      const due = new Promise<undefined>((resolve) => {
        timer = setTimeout(() => resolve(undefined), delay)
      })
      outcome = await Promise.race([first, due])
      if (!outcome && budget?.spend(origin) === false) outcome = await first
      // A slow hook must not hold up the first request's answer.
      outcome ??= await Promise.race([first, announce(request)])
      outcome ??= await judge(request, first, contest.enter())
    } finally {
      clearTimeout(timer)
      contest.end(outcome?.response)
    }
    if (outcome.response) return outcome.response
    throw outcome.error
  }

  return {
    name: 'hedge',
    order: 900,
    wrap: (next) =>
      async function withHedge(request) {
        const { delay = defaultDelay } = request.options.hedge || {}
        checkRange('hedge.delay', delay)
        return isSafeToRepeat(policy, { request }) ? send(request, next, delay) : next(request)
      },
  }
}

async function announce(request: KitRequest): Promise<undefined> {
  await request.hooks.onHedge?.(request, { attempt: 2 })
}
