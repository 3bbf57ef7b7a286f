import type { Connect } from './clients'
import type { Scenario } from './scenarios'
import { type Shop, startShop } from './shop'

/** What one client did in one scenario. */
export interface Result {
  calls: number
  /** Calls that gave a 2xx and a whole JSON body. */
  succeeded: number
  /** As counted by the server. */
  requests: number
  /** Orders in the server's books beyond the first for each basket. */
  duplicateWrites: number
  /** New tokens that the server gave out. */
  refreshes: number
  /** Milliseconds, whether the call succeeded or not. */
  slowest: number
  faults: Shop['faults']
}

/** Runs a scenario against a fresh shop. `cap` is the milliseconds that one attempt may take. */
export async function measure(
  scenario: Scenario,
  connect: Connect,
  { seed, cap }: { seed: number; cap: number },
): Promise<Result> {
  const shop = await startShop({ ...scenario.shop, seed })
  const call = connect(shop.url, cap, shop.issueToken())
  const tally = { calls: 0, succeeded: 0, slowest: 0 }

  async function visit(path: string, init?: RequestInit): Promise<void> {
    const start = performance.now()
    const [outcome] = await Promise.allSettled([call(path, init)])
    tally.calls++
    if (outcome.status === 'fulfilled') tally.succeeded++
    tally.slowest = Math.max(tally.slowest, performance.now() - start)
  }

  try {
    await scenario.run(visit, shop)
  } finally {
    await shop.close()
  }
  const { requests, orders, refreshes, faults } = shop
  const baskets = new Set(orders.map((order) => order.reference))
  return { ...tally, requests, duplicateWrites: orders.length - baskets.size, refreshes, faults }
}
