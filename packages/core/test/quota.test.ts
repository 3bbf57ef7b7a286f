import { retryAfter } from '@kit/core'
import { isQuotaRefusal, quotaDelay } from '@kit/core/plugin'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'

const NOW = Date.parse('2026-03-04T10:00:00.250Z')
const EPOCH = Math.floor(NOW / 1000)
const httpDate = (seconds) => new Date((EPOCH + seconds) * 1000).toUTCString()
const reply = (status, headers) => new Response(null, { status, headers })
const spent = (reset, more = {}) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': `${reset}`,
  ...more,
})
const plenty = { 'x-ratelimit-remaining': '4999', 'x-ratelimit-reset': `${EPOCH + 3600}` }

beforeEach(() => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  vi.setSystemTime(NOW)
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

it.each([
  [{ 'retry-after': '2.2' }, 2200],
  [{ 'retry-after': '1.1' }, 1100],
  [{ 'retry-after': '0.0004' }, 1],
  [{ 'retry-after-ms': '20.5', 'retry-after': '1' }, 21],
  [{ 'retry-after-ms': 'soon', 'retry-after': '1' }, 1000],
  [{ 'retry-after': httpDate(3605), date: httpDate(3600) }, 5000],
  [{ 'retry-after': httpDate(-3595), date: httpDate(-3600) }, 5000],
  [{ 'retry-after': '1e3' }, undefined],
])('retryAfter reads %j as %s', (headers, expected) => {
  expect(retryAfter(reply(503, headers))).toBe(expected)
})

describe.each([
  ['a Response', reply],
  ['a record', (status, headers) => ({ status, headers })],
  [
    'a mock with only get',
    (status, headers) => ({ status, headers: { get: (name) => headers[name] ?? null } }),
  ],
])('a spent quota in %s', (_name, make) => {
  it.each([
    ['epoch seconds', spent(EPOCH + 30), 29_750],
    ['epoch seconds with decimals', spent(`${EPOCH + 30}.5`), 30_250],
    ['epoch milliseconds', spent(NOW + 1234), 1234],
    ['seconds', spent(30), 30_000],
    ['an HTTP date', spent(httpDate(30)), 29_750],
    ['an ISO time', spent('2026-03-04T10:01Z'), 59_750],
    ['an ISO time with an offset', spent('2026-03-04T11:00:01.250+01:00'), 1000],
    ["a Date's own text", spent('Wed Mar 04 2026 11:00:02 GMT+0100 (CET)'), 1750],
    ['hours', spent('1h2m3.5s'), 3_723_500],
    ['a decimal count', spent(3, { 'x-ratelimit-remaining': '0.0' }), 3000],
    ["Discord's form", spent(EPOCH + 9, { 'x-ratelimit-reset-after': '1.234' }), 1234],
    ["X's form", { 'x-rate-limit-remaining': '0', 'x-rate-limit-reset': `${EPOCH + 2}` }, 1750],
    ["GitLab's form", { 'ratelimit-remaining': '0', 'ratelimit-reset': `${EPOCH + 2}` }, 1750],
    ...[
      ['0', '5', 20],
      ['5', '0', 360_000],
      ['0', '0', 360_000],
    ].map(([requests, tokens, expected]) => [
      `OpenAI's form, with ${requests} requests and ${tokens} tokens`,
      {
        'x-ratelimit-remaining-requests': requests,
        'x-ratelimit-reset-requests': '20ms',
        'x-ratelimit-remaining-tokens': tokens,
        'x-ratelimit-reset-tokens': '6m0s',
      },
      expected,
    ]),
    ['draft 7', { ratelimit: 'limit=10, remaining=0, reset=7' }, 7000],
    ['the current draft', { ratelimit: '"default";r=0;t=30;pk=:dHI9:' }, 30_000],
    ['several policies', { ratelimit: '"a";r=0;t=3, "day";r=9;t=900, "b"; t=5; r=0' }, 5000],
    ['a misleading name', { ratelimit: '"a,\\";r=0;t=99 reset=";r=0;t=2, b;r=1;t=50' }, 2000],
  ])('is read from %s', (_form, headers, expected) => {
    for (const status of [200, 403, 429, 503]) {
      expect(quotaDelay(make(status, headers))).toBe(expected)
      expect(isQuotaRefusal(make(status, headers))).toBe(status === 403 || status === 429)
    }
  })
})

it.each([
  ['no headers', {}],
  ['calls remaining', plenty],
  ['a policy with calls remaining', { ratelimit: '"r=0";r=10;t=30' }],
  ["a vendor's parameter", { ratelimit: '"a";r=1;acme-r=0;t=30' }],
  ['a malformed Retry-After', { 'retry-after': 'soon' }],
  ['an answer from a cache', spent(30, { age: '12' })],
])('with %s a 403 is an ordinary one, and nothing waits', (_name, headers) => {
  expect(isQuotaRefusal(reply(403, headers))).toBe(false)
  for (const status of [200, 403, 429, 503]) expect(quotaDelay(reply(status, headers))).toBe(0)
})

it.each([EPOCH - 5, '', '-4', 'soon', '5 s', '1.2.3s', '5sx', '2026-03-04T23:00:00'])(
  'names no wait for a reset of %j',
  (reset) => expect(quotaDelay(reply(429, spent(reset)))).toBe(0),
)

it("puts a refusal's Retry-After before its reset, and ignores that of any other status", () => {
  const headers = spent(60, { 'retry-after': '2' })
  const delays = [429, 403, 202].map((status) => quotaDelay(reply(status, headers)))
  expect(delays).toEqual([2000, 2000, 60_000])
  expect(isQuotaRefusal(reply(403, { ...plenty, 'retry-after': '2' }))).toBe(true)
  expect(quotaDelay(reply(503, { 'retry-after': '2' }))).toBe(0)
})

it('takes a reset with no count only from a 429', () => {
  const headers = { 'x-ratelimit-reset': '4' }
  expect([429, 403, 200].map((status) => quotaDelay(reply(status, headers)))).toEqual([4000, 0, 0])
})

it.each([-3600, 3600])('measures a reset by a server clock that is %i s off', (skew) => {
  const headers = spent(EPOCH + skew + 5, { date: httpDate(skew) })
  for (const status of [200, 429]) expect(quotaDelay(reply(status, headers))).toBe(5000)
})

it('takes the time since its Date off a success that a browser may have cached', () => {
  const headers = (age) =>
    spent(30, { date: httpDate(-age), 'cache-control': 'private, max-age=60' })
  expect([0, 20, 50].map((age) => quotaDelay(reply(200, headers(age))))).toEqual([30_000, 9750, 0])
  expect(quotaDelay(reply(403, headers(50)))).toBe(30_000)
})

it('copes with a mock that has no headers, and with names in any case', () => {
  expect([quotaDelay({}), isQuotaRefusal({ status: 403 })]).toEqual([0, false])
  expect(quotaDelay({ headers: { 'X-RateLimit-Remaining': 0, 'X-RateLimit-Reset': 2 } })).toBe(2000)
})

it.each(['-1', 'many'])('takes a count of %s for none, so only a 429 waits', (count) => {
  const headers = spent(5, { 'x-ratelimit-remaining': count })
  expect(isQuotaRefusal(reply(403, headers))).toBe(false)
  expect([200, 403, 429].map((status) => quotaDelay(reply(status, headers)))).toEqual([0, 0, 5000])
})

it('reads a header that a proxy has repeated', () => {
  const twice = (headers) => [...Object.entries(headers), ...Object.entries(headers)]
  expect(retryAfter(reply(429, twice({ 'retry-after': '2' })))).toBe(2000)
  expect(retryAfter(reply(429, twice({ 'retry-after': httpDate(2) })))).toBe(1750)
  expect(quotaDelay(reply(200, twice(spent(5))))).toBe(5000)
})
