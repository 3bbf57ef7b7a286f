import { checkRange } from '@kit/core'

/** How many extra requests one origin may be sent. */
export interface BudgetOptions {
  /** Extra requests earned by each call. Default: `0.2`. */
  ratio?: number | undefined
  /** Extra requests allowed each second whatever the traffic. Default: `10`. */
  perSecond?: number | undefined
  /** The milliseconds over which both are counted. Default: `10000`. */
  window?: number | undefined
}

export interface Budget {
  /** Counts a call. */
  earn(origin: string): void
  /** Counts an extra request, or returns `false` if there is no room for one. */
  spend(origin: string): boolean
}

const SLICES = 10
/** Further origins within one slice of the window share a balance. */
const MAX_ORIGINS = 1000

/** The window slides in slices, each with a balance per origin, so it needs no timer. */
export function createBudget(
  plugin: string,
  options: BudgetOptions | false = {},
): Budget | undefined {
  if (options === false) return
  const { ratio = 0.2, perSecond = 10, window = 10_000 } = options
  checkRange(`${plugin}.budget.ratio`, ratio)
  checkRange(`${plugin}.budget.perSecond`, perSecond)
  checkRange(`${plugin}.budget.window`, window, 1)
  let slices: { index: number; balances: Map<string, number> }[] = []

  /** Returns the key that the amount went to. */
  function add(origin: string, amount: number): string {
    const index = Math.floor((performance.now() / window) * SLICES)
    let newest = slices[0]
    if (newest?.index !== index) {
      newest = { index, balances: new Map() }
      slices = [newest, ...slices.filter((slice) => slice.index > index - SLICES)]
    }
    const { balances } = newest
    const key = balances.size < MAX_ORIGINS || balances.has(origin) ? origin : ''
    balances.set(key, (balances.get(key) ?? 0) + amount)
    return key
  }

  return {
    earn: (origin) => add(origin, ratio),
    spend(origin) {
      const key = add(origin, 0)
      let balance = (perSecond * window) / 1000
      for (const { balances } of slices) balance += balances.get(key) ?? 0
      // Not 1, because ten times 0.2 falls just short of 2.
      const allowed = balance > 0.999
      if (allowed) add(origin, -1)
      return allowed
    },
  }
}
