import type { Plugin } from '@kit/core'
import { failover } from '@kit/failover'
import { recommended } from '@kit/preset'
import { hedge, retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { BASE_URLS } from './hosts'

/** Each makes one client's plugins. All have the preset's timeout, so that they differ in the rest. */
export const POLICIES = {
  'no retries': (): Plugin[] => [timeout(10_000)],
  'plain retries': (): Plugin[] => [
    timeout(10_000),
    retry({ retries: 3, delay: 200, backoff: 2, jitter: 0.5, budget: false }),
  ],
  'recommended()': (): Plugin[] => recommended().plugins,
  // The delay is about the service's 95th percentile.
  'recommended() + hedge': (): Plugin[] => [...recommended().plugins, hedge({ delay: 250 })],
  'recommended() + failover': (): Plugin[] => [
    ...recommended().plugins,
    failover({ baseUrls: BASE_URLS }),
  ],
  'recommended() + failover by load': (): Plugin[] => [
    ...recommended().plugins,
    failover({ baseUrls: BASE_URLS, strategy: 'leastLoad' }),
  ],
}

export type Policy = keyof typeof POLICIES
