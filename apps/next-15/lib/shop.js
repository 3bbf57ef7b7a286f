import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { requestId } from '@kit/telemetry'

// It has no time limit, whose signal would by itself turn Next's memoisation off.
export const shop = createClient({
  baseUrl: process.env.NEXT_PUBLIC_SHOP_URL,
  plugins: [cache(), requestId(), retry({ retries: 2, delay: 1 })],
})
