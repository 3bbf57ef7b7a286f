import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'

const createShop = () =>
  createClient(recommended({ retry: { retries: 2 }, circuitBreaker: { reset: 60_000 } })).extend({
    baseUrl: process.env.NEXT_PUBLIC_SHOP_URL,
    plugins: [cache()],
    throwOnHttpError: true,
  })

// Next bundles this module once for pages and again for route handlers. The global gives them
// one breaker, one retry budget and one cache.
const globals = globalThis as { shop?: ReturnType<typeof createShop> }
globals.shop ??= createShop()

export const shop = globals.shop
