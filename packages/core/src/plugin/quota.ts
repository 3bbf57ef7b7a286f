// Servers have many ways to say that a quota is spent and when it returns. Plugins ask here, so
// that they all take a response to mean the same. docs/quotas.md lists the forms.

import { entriesOf, hasOnlyGet } from '../platform/mocks'
import { readHeader } from '../platform/sveltekit'
import { parseAmount, parseDate, readSingle, retryAfter, serverTime } from '../retry-after'

/** One of the quotas that a response reports, in the server's own words. */
interface Quota {
  remaining: string | undefined
  reset: string | undefined
}

/** Each has a partner with `reset` or `reset-after` in the place of `remaining`. */
const REMAINING_HEADERS = [
  'ratelimit-remaining',
  'x-ratelimit-remaining',
  'x-rate-limit-remaining',
  'x-ratelimit-remaining-requests',
  'x-ratelimit-remaining-tokens',
]

/** September 2001, or 31 years. A reset past it is a time, and one short of it is a duration. */
const EARLIEST_TIME = 1e12

const UNITS: Record<string, number> = { h: 3_600_000, m: 60_000, s: 1000, ms: 1 }

/**
 * Whether the server turned a request away only because of a quota: with a 429, or with a 403 that
 * has `Retry-After` or says that nothing remains.
 */
export function isQuotaRefusal(response: Response): boolean {
  if (response.status !== 403) return response.status === 429
  return retryAfter(response) !== undefined || quotasOf(response).some(isSpent)
}

/**
 * The milliseconds until the server's quota allows another request, or `0` if the response names no
 * such wait. That is a refusal's `Retry-After`, or else the last reset among the spent quotas, which
 * a success can report too. The server chooses the number, so give it a bound.
 */
export function quotaDelay(response: Response): number {
  const { status } = response
  const asked = status === 429 || status === 403 ? retryAfter(response) : undefined
  if (asked !== undefined) return asked
  let delay = 0
  for (const quota of quotasOf(response)) {
    // A 429 shows by itself that nothing remains, unless it has a count that says otherwise.
    if (isSpent(quota) || (status === 429 && !hasRoom(quota)))
      delay = Math.max(delay, untilReset(response, quota.reset) - timeInCache(response))
  }
  return delay
}

/** A negative count is not spent: Azure sends -1 where it has no figure. */
function isSpent({ remaining = '' }: Quota): boolean {
  return /^0(\.0+)?$/.test(remaining)
}

function hasRoom({ remaining }: Pick<Quota, 'remaining'>): boolean {
  return Number(remaining) > 0
}

function quotasOf(response: Response): Quota[] {
  // A cache that sets `Age` is repeating what some earlier caller was told.
  if (!mayReportQuotas(response) || Number(readHeader(response, 'age')) > 0) return []
  const quotas = parseRateLimit(readHeader(response, 'ratelimit'))
  for (const name of REMAINING_HEADERS) {
    const read = (part: string): string | undefined =>
      readSingle(response, name.replace('remaining', part))
    const remaining = read('remaining')
    // Most responses have plenty left, and their resets are not worth a look.
    if (!hasRoom({ remaining }))
      quotas.push({ remaining, reset: read('reset-after') ?? read('reset') })
  }
  return quotas
}

/** One pass over the names, which is all that a response with no quota costs. */
function mayReportQuotas({ headers }: Response): boolean {
  if (hasOnlyGet(headers as unknown)) return true
  for (const [name] of entriesOf(headers)) if (/rate-?limit/i.test(name)) return true
  return false
}

/** Reads `"name";r=0;t=30, "other";r=5`, and the older `limit=10, remaining=0, reset=30`. */
function parseRateLimit(field = ''): Quota[] {
  // A policy's name may hold a comma, or what looks like a parameter.
  const text = field.replace(/"(\\.|[^"\\])*"?/g, '')
  return (text.includes('reset=') ? [text] : text.split(',')).map((item) => ({
    remaining: /(?:^|[;, ])(?:r|remaining)=([^;, ]*)/.exec(item)?.[1],
    reset: /(?:^|[;, ])(?:t|reset)=([^;, ]*)/.exec(item)?.[1],
  }))
}

/** Negative for a reset in the past, and `0` for one that cannot be read. */
function untilReset(response: Response, reset = ''): number {
  const asSeconds = parseAmount(reset, 1000)
  if (asSeconds === undefined) {
    const date = parseDate(reset)
    return date ? date - serverTime(response) : parseDuration(reset)
  }
  if (asSeconds < EARLIEST_TIME) return asSeconds
  // Read as seconds, a time in milliseconds would be thirty thousand years away.
  return (Number(reset) < EARLIEST_TIME ? asSeconds : Number(reset)) - serverTime(response)
}

/** Reads `6m0s`, `1.5s` or `20ms`. */
function parseDuration(text: string): number {
  let total = 0
  const rest = text.replace(/([\d.]+)(ms|[hms])/gy, (_part, amount: string, unit: string) => {
    total += parseAmount(amount, UNITS[unit] as number) ?? Number.NaN
    return ''
  })
  return (!rest && total) || 0
}

/**
 * A browser's cache sets no `Age`. So where the server allows caching, an old `Date` is put down to
 * a cache, and not to a slow clock.
 */
function timeInCache(response: Response): number {
  const isCacheable = /max-age=[1-9]/.test(readHeader(response, 'cache-control') ?? '')
  return isCacheable && response.status < 400 ? Math.max(Date.now() - serverTime(response), 0) : 0
}
