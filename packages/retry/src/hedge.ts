import {
  checkList,
  checkRange,
  type Handler,
  type KitRequest,
  originOf,
  type Plugin,
} from '@kit/core'
import { IDEMPOTENT_METHODS, isSafeToRepeat, recordOf, within } from '@kit/core/plugin'
import { type BudgetOptions, createBudget } from './budget'
import { createRace, judge, type RequestResult } from './hedge-race'

/** The options of {@link hedge}. */
export interface HedgeOptions {
  /**
   * Milliseconds without headers before the second request. The upstream's 95th percentile is a
   * good choice. Default: `1000`.
   */
  delay?: number | undefined
  /**
   * The methods that are safe to send twice. Others are hedged only with an `Idempotency-Key`
   * header. Default: `['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'QUERY']`.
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
  methods = IDEMPOTENT_METHODS,
  budget: limits,
}: HedgeOptions = {}): Plugin<{ hedge?: Pick<HedgeOptions, 'delay'> | false | undefined }> {
  checkRange('hedge.delay', defaultDelay)
  checkList('hedge.methods', methods, 'string')
  const safeMethods = methods.map((method) => method.toUpperCase())
  const budget = createBudget('hedge', limits)

  async function send(request: KitRequest, next: Handler, delay: number): Promise<Response> {
    const origin = originOf(request.url)
    budget?.earn(origin)
    const race = createRace(request, next)
    const first = race.enter()
    let result: RequestResult | undefined
    try {
      result = await within(delay, first)
      // A body that is being read within the attempt has its headers, so it is not late.
      if (!result && (recordOf(request).reading || budget?.spend(origin) === false))
        result = await first
      // A slow hook must not hold up the first request's answer.
      result ??= await Promise.race([first, announce(request)])
      result ??= await judge(request, first, race.enter())
    } finally {
      race.end(result?.response)
    }
    if (result.response) return result.response
    throw result.error
  }

  return {
    name: 'hedge',
    order: 900,
    wrap: (next) =>
      async function withHedge(request) {
        const { delay = defaultDelay } = request.options.hedge || {}
        checkRange('hedge.delay', delay)
        return isSafeToRepeat(request, safeMethods) ? send(request, next, delay) : next(request)
      },
  }
}

async function announce(request: KitRequest): Promise<undefined> {
  await request.hooks.onHedge?.(request, { attempt: 2 })
}
