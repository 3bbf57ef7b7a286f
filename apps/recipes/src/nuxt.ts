import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import type { $Fetch } from 'ofetch'

// Made once, so every visitor shares its breaker, retry budget and cache.
const shared = createClient(recommended()).extend({ plugins: [cache()], throwOnHttpError: true })

/** One visitor's client. `$fetch.native` is the fetch beneath ofetch's own retries and parsing. */
export function clientFor(
  $fetch: Pick<$Fetch, 'native'>,
  baseUrl: string,
  headers: { cookie?: string },
): typeof shared {
  return shared.extend({ fetchHandler: $fetch.native, baseUrl, headers })
}
