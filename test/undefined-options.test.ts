// An option that is `undefined` is not given: it neither erases a default nor is refused.

import { apiKey, basic, bearer, oauth2 } from '@kit/auth'
import { cache, memoryStore } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe, latest } from '@kit/dedupe'
import { failover } from '@kit/failover'
import { concurrency, rateLimit } from '@kit/limit'
import { poll } from '@kit/poll'
import { recommended } from '@kit/preset'
import { progress } from '@kit/progress'
import { hedge, resume, retry, wholeBody } from '@kit/retry'
import { logger, requestId, tracing } from '@kit/telemetry'
import { chaos, mockFetch } from '@kit/testing'
import { deadline, timeout } from '@kit/timeout'
import { afterEach, expect, it, vi } from 'vitest'

const baseUrl = 'http://127.0.0.1:1'
const unset = (names) => Object.fromEntries(names.split(' ').map((name) => [name, undefined]))
const withoutUndefined = (value) =>
  value?.constructor === Object
    ? Object.fromEntries(
        Object.entries(value).flatMap(([name, field]) =>
          field === undefined ? [] : [[name, withoutUndefined(field)]],
        ),
      )
    : value

const RETRY = 'retries delay backoff maxDelay jitter retryOn methods shouldRetry idempotencyKey'
const CACHE =
  'ttl staleWhileRevalidate staleIfError key partition skip bust maxEntryBytes waitUntil'
const CIRCUIT = 'threshold reset failureRate window probes adaptive key isFailure store'
const DEDUPE = 'key methods window maxBytes maxWait'
const POLL = 'until interval maxAttempts maxRetryAfter maxBytes'
const RESUME = 'retries maxRequests delay'
const QUEUE = 'maxQueue maxRetryAfter key'
const budget = unset('ratio perSecond window')
const client = { tokenUrl: `${baseUrl}/token`, clientId: 'a', clientSecret: 'b' }
let heard = []

/** Each row has a name, a function that makes plugins, its options, and the options of each call. */
const ROWS = [
  ['apiKey', apiKey, { value: 'key', ...unset('in name origins') }, unset('auth')],
  ['basic', basic, { username: 'a', password: 'b', origins: undefined }],
  ['bearer', bearer, { token: 't', ...unset('refresh timeout origins') }],
  [
    'oauth2',
    oauth2,
    { ...client, ...unset('scope params clientAuth fetchHandler renewBefore timeout origins') },
  ],
  ['oauth2 params', oauth2, { ...client, params: unset('grant_type audience') }],
  ['cache', cache, unset(`${CACHE} store storeTimeout shared`)],
  ['a call to cache', cache, { ttl: 1e9, key: 'one' }, { caching: unset(`${CACHE} tags`) }],
  ['memoryStore', (own) => cache({ ttl: 1e9, store: memoryStore(own) }), unset('maxBytes')],
  ['circuitBreaker', circuitBreaker, unset(CIRCUIT), unset('circuitBreaker')],
  ['dedupe', dedupe, unset(DEDUPE), unset('dedupe')],
  [
    'failover',
    failover,
    { baseUrls: [baseUrl, 'https://b.test'], ...unset('strategy threshold reset failOn methods') },
    unset('failover'),
  ],
  ['latest', latest, unset('key'), { latest: unset('key') }],
  ['a call to latest', latest, { key: 'one' }, { latest: unset('key') }],
  ['concurrency', concurrency, unset(`max ${QUEUE}`), { concurrency: unset('priority') }],
  [
    'rateLimit',
    rateLimit,
    { limit: 1, ...unset(`interval burst store ${QUEUE}`) },
    { rateLimit: unset('priority') },
  ],
  ['poll', poll, { ...unset(POLL), until: ({ attempt }) => attempt > 2 }],
  [
    'a call to poll',
    poll,
    { until: () => false, interval: 7, maxAttempts: 2 },
    { poll: unset(POLL) },
  ],
  ['progress', progress, unset('onDownload onUpload')],
  [
    'a call to progress',
    progress,
    { onDownload: ({ loaded }) => heard.push(loaded) },
    { progress: unset('onDownload onUpload') },
  ],
  ['retry', retry, unset(`${RETRY} budget`), unset('retry')],
  ["retry's budget", retry, { budget }],
  ['a call to retry', retry, { retries: 1, delay: 7, jitter: false }, { retry: unset(RETRY) }],
  ['hedge', hedge, unset('delay methods budget'), unset('hedge')],
  ['a call to hedge', hedge, { delay: 7, budget }, { hedge: unset('delay') }],
  ['wholeBody', wholeBody, unset('maxBytes'), unset('wholeBody')],
  ['a call to wholeBody', wholeBody, { maxBytes: 1 }, { wholeBody: unset('maxBytes') }],
  ['resume', resume, unset(RESUME), unset('resume')],
  ['a call to resume', resume, { retries: 2, delay: 7 }, { resume: unset(RESUME) }],
  ['logger', logger, unset('log showQuery'), unset('logger')],
  ['requestId', requestId, unset('header generate propagate'), unset('requestId')],
  [
    'tracing',
    tracing,
    unset('api propagate showQuery knownMethods'),
    { tracing: unset('propagate') },
  ],
  ['chaos', chaos, unset('seed latency statusRate statuses resetRate stallRate'), unset('chaos')],
  ['timeout', (own) => timeout(70, own), unset('idle'), { timeout: unset('ms idle') }],
  ['deadline', (own) => deadline(70, own), unset('idle'), { deadline: unset('ms idle') }],
  [
    'recommended',
    (own) => recommended(own).plugins,
    unset('deadline dedupe retry circuitBreaker timeout cache'),
  ],
  [
    "recommended's plugins",
    (own) => recommended(own).plugins,
    {
      deadline: unset('ms idle'),
      dedupe: unset(DEDUPE),
      retry: unset(`${RETRY} budget`),
      circuitBreaker: unset(CIRCUIT),
      timeout: unset('ms idle'),
    },
    unset('deadline dedupe retry circuitBreaker timeout'),
  ],
]

/** Breaks after its first chunk, and answers a request for the rest with a 503. */
function cutReply({ headers }) {
  if (new Headers(headers).has('range')) return 503
  async function* chunks() {
    yield new TextEncoder().encode('start')
    throw new TypeError('terminated')
  }
  return new Response(ReadableStream.from(chunks()), { headers: { etag: '"one"' } })
}

/** All that a server and a caller see of some good, failing, slow and cut calls, with the times. */
async function observe(plugins, callOptions) {
  vi.useFakeTimers({ now: 0 })
  heard = []
  const fetchHandler = mockFetch({
    '/token': { json: { access_token: 'granted' } },
    '/bad': 503,
    '/cut': cutReply,
    '/slow': { delay: 20_000 },
    '*': { json: 'good', ...unset('status statusText headers body delay') },
  })
  vi.stubGlobal('fetch', fetchHandler)
  const send = createClient({ baseUrl, plugins: [plugins].flat() })
  for (const round of [
    ['/a', '/a', '/b'],
    ['/b'],
    ...Array(6).fill(['/bad']),
    ['/slow'],
    ['/cut'],
  ]) {
    for (const path of round) {
      send(path, callOptions)
        .then((response) => response.text())
        .catch((error) => error.name)
        .then((outcome) => heard.push([path, outcome, Date.now()]))
    }
    await vi.runAllTimersAsync()
  }
  vi.useRealTimers()
  return { heard, sent: fetchHandler.calls.map(({ url, headers, body }) => [url, headers, body]) }
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

it.each(ROWS)(
  '%s takes undefined for not given',
  async (_name, make, options, callOptions = {}) => {
    vi.spyOn(Math, 'random').mockReturnValue(0.5)
    vi.spyOn(crypto, 'randomUUID').mockReturnValue('id')
    for (const level of ['info', 'error']) vi.spyOn(console, level).mockImplementation(() => {})
    // The calls of the second run have no options, unless the plugin acts only on those that have.
    const plain = 'latest' in callOptions ? { latest: true } : {}
    const expected = await observe(make(withoutUndefined(options)), plain)
    expect(expected.heard.length).toBeGreaterThanOrEqual(11)
    expect(await observe(make(options), callOptions)).toEqual(expected)
  },
)
