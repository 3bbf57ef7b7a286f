// The parts that a scenario is drawn from: plugins, calls and the server's replies.
// The first value of each choice is the plainest, which is where shrinking leads.
import fc from 'fast-check'

export const oneOf = fc.constantFrom
export const flag = fc.boolean()
export const record = (shape) => fc.record(shape, { noNullPrototype: true })
export const maybe = (shape = {}) => fc.option(record(shape), { nil: undefined, freq: 2 })
const rarely = (value) => oneOf(undefined, undefined, undefined, value)
export const oneIn = (odds, arbitrary) =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: odds - 1, arbitrary: oneOf(undefined) },
    { weight: 1, arbitrary },
  )
export const listOf = (shape, minLength, maxLength) =>
  fc.array(record(shape), { minLength, maxLength, size: 'max' })

// Few values, shared by all the waits, so that things often happen in the same instant.
const moment = oneOf(0, 0, 10, 20, 50, 100, 1200)
const limit = { ms: oneOf(5000, 20, 50, 200), idle: oneOf(undefined, 10, 50) }
const queue = { maxQueue: oneOf(100, 100, 0, 1), maxRetryAfter: oneOf(0, 100, 2000) }
const budget = oneOf(false, undefined, { ratio: 0, perSecond: 0.1 })
export const interruption = { at: moment, jobs: fc.nat(40) }

export const auth = {
  kind: oneOf(
    ...['bearer', 'fixedBearer', 'guestBearer', 'basic', 'apiKey', 'queryKey', 'oauth2'],
    ...['combined', 'reversed'],
  ),
  lookup: oneOf(0, 0, 10),
  renewal: oneOf(0, 10, 50, 500),
  renewalFails: rarely(true),
}

const storeOperation = {
  latency: oneOf(0, 0, 1, 10, 50),
  fails: oneIn(2, oneOf('delete', 'delete', 'get', 'set')),
}

export const cache = {
  ttl: oneOf(5000, undefined, 10),
  staleWhileRevalidate: oneOf(0, 5000),
  staleIfError: oneOf(0, 5000),
  maxEntryBytes: oneOf(500, 500, 500, 50),
  shared: flag,
  hasKey: flag,
  /** How an external store treats its operations, round and round. */
  store: oneIn(3, listOf(storeOperation, 1, 3)),
  storeTimeout: rarely(20),
}

export const dedupe = {
  window: oneOf(0, 100, 5000),
  maxBytes: oneOf(500, 20),
  maxWait: oneOf(30_000, 20),
}

export const retry = {
  retries: oneOf(1, 2, 3),
  delay: oneOf(10, 0, 50),
  jitter: flag,
  idempotencyKey: flag,
  budget,
}

export const plugins = {
  latest: maybe({ key: rarely('search') }),
  poll: maybe({ interval: oneOf(10, 50), maxAttempts: oneOf(2, 3) }),
  deadline: maybe(limit),
  transforms: maybe({ maxBytes: oneOf(500, 500, 50) }),
  auth: maybe(auth),
  cache: maybe(cache),
  dedupe: maybe(dedupe),
  requestId: maybe(),
  logger: maybe(),
  tracing: maybe(),
  retry: maybe(retry),
  hedge: maybe({ delay: oneOf(10, 0, 50), budget }),
  failover: maybe({
    /** A host that is `closing` answers a request, but refuses the one that follows its redirect. */
    hosts: fc.array(oneOf('up', 'up', 'down', 'restarting', 'closing'), {
      minLength: 2,
      maxLength: 3,
    }),
    strategy: oneOf('ordered', 'leastLoad'),
    threshold: oneOf(3, 1),
    reset: oneOf(20, 1000),
  }),
  circuitBreaker: maybe({
    threshold: oneOf(3, 1, 2),
    reset: oneOf(20, 1000),
    probes: oneOf(1, 2),
    failureRate: rarely(0.5),
  }),
  concurrency: maybe({ max: oneOf(1, 2), ...queue }),
  rateLimit: maybe({ limit: oneOf(10, 2), interval: oneOf(100, 20), burst: rarely(2), ...queue }),
  timeout: maybe(limit),
  progress: maybe(),
  chaos: maybe({
    seed: fc.nat(1000),
    latency: oneOf(0, 10, [0, 50]),
    statusRate: oneOf(0, 0.2),
    resetRate: oneOf(0, 0.2),
    stallRate: rarely(0.2),
  }),
  pending: maybe({ abortAllAt: oneOf(undefined, undefined, undefined, 10, 50) }),
}

/** What a hook does to the request: on a copy, or in place in the hook that `how` names. */
const edit = {
  how: oneOf('copy', 'transformRequest', 'before'),
  header: oneOf(undefined, 'x-note', 'X-Note', 'X-NOTE'),
  signal: maybe({ ...interruption, at: oneOf(4000, 4000, 0, 10, 20, 50) }),
}
const HOOKS =
  'transformRequest before transformResponse after onAuth onCache onDedupe onRetry onHedge'

export const call = {
  visitor: oneOf('ann', 'ann', 'bob', 'cy'),
  at: moment,
  method: oneOf('GET', 'GET', 'GET', 'GET', 'GET', 'GET', 'HEAD', 'POST', 'POST', 'PUT', 'PATCH'),
  path: oneOf('/doc', '/doc', '/doc', '/draft', '/doc?page=2', '/doc?pageToken=p2', '/feed'),
  upload: oneOf('text', 'text', 'bytes', 'stream'),
  abort: maybe(interruption),
  pause: oneOf(0, 0, 10, 100),
  read: oneOf('text', 'arrayBuffer', 'stream', 'stream', 'part', 'cancel', 'never'),
  latest: rarely(true),
  poll: rarely(true),
  off: oneIn(5, oneOf('retry', 'timeout', 'dedupe', 'caching', 'hedge', 'deadline')),
  redirect: oneIn(12, oneOf('manual')),
  edit: oneIn(4, record(edit)),
  throwsIn: oneIn(8, oneOf(...HOOKS.split(' '))),
}

export const redirect = record({
  status: oneOf(303, 301, 302, 307, 308),
  leavesOrigin: rarely(true),
})
export const PUBLIC = 'public, max-age=60'

export const reply = {
  latency: oneOf(0, 10, 10, 20, 50, 100, 2500),
  status: oneOf(200, 200, 200, 200, 200, 200, 'reset', 204, 401, 404, 429, 500, 502, 503, 504),
  cacheControl: oneOf(undefined, 'max-age=60', 'max-age=1', 'max-age=0', 'no-store', PUBLIC),
  retryAfter: rarely('1'),
  type: oneOf('application/json', 'text/plain'),
  /** Takes the place of `status`, at a URL that can redirect. */
  redirect: oneIn(5, redirect),
  /** A write is applied as it is answered, and not as it arrives. */
  appliesLate: rarely(true),
  ignoresAbort: rarely(true),
  chunks: oneOf(1, 2, 3),
  gap: oneOf(0, 0, 10, 50),
  ending: oneOf('complete', 'complete', 'complete', 'break', 'stall'),
}
