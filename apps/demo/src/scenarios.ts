import { setTimeout as sleep } from 'node:timers/promises'
import { COOL_DOWN } from './clients'
import type { Shop, ShopOptions } from './shop'

/** Makes one measured call. It never rejects, so every client makes the same calls. */
export type Visit = (path: string, init?: RequestInit) => Promise<void>

/** A workload and the conditions that it runs under. */
export interface Scenario {
  title: string
  shop: ShopOptions
  run(visit: Visit, shop: Shop): Promise<void>
}

/** The first seed that deals every kind of fault to every client. */
export const DEFAULT_SEED = 3

async function atOnce(count: number, shopper: (id: number) => Promise<void>): Promise<void> {
  await Promise.all(Array.from({ length: count }, (_, index) => shopper(index + 1)))
}

async function browse(visit: Visit, id: number): Promise<void> {
  await visit('/products')
  await visit(`/products/${id}`)
}

function order(visit: Visit, id: number): Promise<void> {
  return visit('/orders', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ productId: id, reference: `basket-${id}` }),
  })
}

export const badDay: Scenario = {
  title: 'A bad day: 24 shoppers browse and order; 1 request in 4 meets a 503, 429, reset or stall',
  shop: { faultRate: 0.25 },
  run: (visit) =>
    atOnce(24, async (id) => {
      await browse(visit, id)
      await order(visit, id)
    }),
}

export const outage: Scenario = {
  title: 'An outage: 24 calls while the shop is down, then 6 once it is back',
  shop: {},
  async run(visit, shop) {
    shop.down = true
    // No two calls are alike, so any saving is the circuit breaker's and not dedupe's.
    await atOnce(8, async (id) => {
      for (const offset of [0, 8, 16]) await visit(`/products/${id + offset}`)
    })
    shop.down = false
    await sleep(COOL_DOWN + 50)
    for (let id = 1; id <= 6; id++) await visit(`/products/${id}`)
  },
}

export const expiry: Scenario = {
  title:
    "An expired token: 24 shoppers browse cacheable pages twice; the app's token expires; all order",
  shop: { maxAge: 60, needsToken: true },
  async run(visit, shop) {
    await atOnce(24, (id) => browse(visit, id))
    await atOnce(24, (id) => browse(visit, id))
    shop.expireTokens()
    await atOnce(24, (id) => order(visit, id))
  },
}
