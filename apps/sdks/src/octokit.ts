import { type Client, createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { wholeBody } from '@kit/retry'
import { Octokit } from 'octokit'

export function createOctokit(
  options: { auth: string; baseUrl?: string },
  base: Client = createClient(),
): Octokit {
  const fetch = base
    // Without 429 in the list, the kit leaves every rate limit to the throttling plugin.
    .extend(recommended({ retry: { retryOn: [500, 502, 503, 504] } }))
    .extend({ plugins: [wholeBody()] })
  return new Octokit({ ...options, request: { fetch }, retry: { enabled: false } })
}
