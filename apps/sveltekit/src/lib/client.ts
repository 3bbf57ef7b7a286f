import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { requestId } from '@kit/telemetry'
import { env } from '$env/dynamic/public'

export const client = createClient(recommended({ retry: { retries: 2 } })).extend({
  baseUrl: env.PUBLIC_SHOP_URL,
  plugins: [cache(), requestId()],
})
