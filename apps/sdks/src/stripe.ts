import { type Client, createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import Stripe from 'stripe'

export function createStripe(
  key: string,
  config: Stripe.StripeConfig = {},
  base: Client = createClient(),
): Stripe {
  const fetch = base.extend(recommended({ retry: false, deadline: false, timeout: 30_000 }))
  return new Stripe(key, { ...config, httpClient: Stripe.createFetchHttpClient(fetch) })
}
