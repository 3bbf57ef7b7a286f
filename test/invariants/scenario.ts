// A scenario is plain data, so a failing one can be shrunk, printed and played again.
// The first value of each choice is the plainest, which is where shrinking leads.
import fc from 'fast-check'

const oneOf = fc.constantFrom
const flag = fc.boolean()
const record = (shape) => fc.record(shape, { noNullPrototype: true })
const maybe = (shape = {}) => fc.option(record(shape), { nil: undefined, freq: 2 })
const rarely = (value) => oneOf(undefined, undefined, undefined, value)

// Few values, shared by all the waits, so that things often happen in the same instant.
const moment = oneOf(0, 0, 10, 20, 50, 100, 1200)
const limit = { ms: oneOf(5000, 20, 50, 200), idle: oneOf(undefined, 10, 50) }
const queue = { maxQueue: oneOf(100, 100, 0, 1), maxRetryAfter: oneOf(0, 100, 2000) }
const budget = oneOf(false, undefined, { ratio: 0, perSecond: 0.1 })
const interruption = { at: moment, jobs: fc.nat(40) }

const plugins = record({
  latest: maybe({ key: rarely('search') }),
  poll: maybe({ interval: oneOf(10, 50), maxAttempts: oneOf(2, 3) }),
  deadline: maybe(limit),
  transforms: maybe({ maxBytes: oneOf(500, 500, 50) }),
  auth: maybe({
    kind: oneOf('bearer', 'bearer', 'basic', 'apiKey', 'queryKey', 'oauth2', 'combined'),
    lookup: oneOf(0, 0, 10),
    renewal: oneOf(0, 10, 50, 500),
    renewalFails: rarely(true),
  }),
  cache: maybe({
    ttl: oneOf(5000, undefined, 10),
    staleWhileRevalidate: oneOf(0, 5000),
    staleIfError: oneOf(0, 5000),
    maxEntryBytes: oneOf(500, 500, 500, 50),
    shared: flag,
  }),
  dedupe: maybe({
    window: oneOf(0, 100),
    maxBytes: oneOf(500, 20),
    maxWait: oneOf(30_000, 20),
  }),
  requestId: maybe(),
  logger: maybe(),
  tracing: maybe(),
  retry: maybe({
    retries: oneOf(1, 2, 3),
    delay: oneOf(10, 0, 50),
    jitter: flag,
    idempotencyKey: flag,
    budget,
  }),
  hedge: maybe({ delay: oneOf(10, 0, 50), budget }),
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
})

const call = {
  visitor: oneOf('ann', 'ann', 'bob', 'cy'),
  at: moment,
  method: oneOf('GET', 'GET', 'GET', 'GET', 'GET', 'GET', 'HEAD', 'POST', 'POST', 'PUT', 'PATCH'),
  path: oneOf('/doc', '/doc', '/doc', '/doc', '/doc?page=2', '/feed'),
  upload: oneOf('text', 'text', 'bytes', 'stream'),
  abort: maybe(interruption),
  pause: oneOf(0, 0, 10, 100),
  read: oneOf('text', 'arrayBuffer', 'stream', 'stream', 'part', 'cancel', 'never'),
  latest: rarely(true),
  poll: rarely(true),
  off: fc.oneof(
    { weight: 4, arbitrary: oneOf(undefined) },
    { weight: 1, arbitrary: oneOf('retry', 'timeout', 'dedupe', 'caching', 'hedge', 'deadline') },
  ),
}

const reply = {
  latency: oneOf(0, 10, 10, 20, 50, 100, 2500),
  status: oneOf(200, 200, 200, 200, 200, 'reset', 204, 401, 404, 429, 500, 503),
  cacheControl: oneOf(undefined, 'max-age=60', 'max-age=1', 'max-age=0', 'no-store'),
  retryAfter: rarely('1'),
  type: oneOf('application/json', 'text/plain'),
  redirected: rarely(true),
  ignoresAbort: rarely(true),
  chunks: oneOf(1, 2, 3),
  gap: oneOf(0, 0, 10, 50),
  ending: oneOf('complete', 'complete', 'complete', 'break', 'stall'),
}

const listOf = (shape, minLength, maxLength) =>
  fc.array(record(shape), { minLength, maxLength, size: 'max' })

const scenario = (calls, replies) =>
  record({
    plugins,
    /** What tells visitors apart. `auth` falls back to `handler` when there is no auth plugin. */
    identity: oneOf('handler', 'cookie', 'auth'),
    calls,
    /** Given out in turn, round and round. */
    replies,
    /** If set, the scenario is played again with the plugins listed in this order. */
    shuffle: fc.oneof(
      { weight: 9, arbitrary: oneOf(undefined) },
      { weight: 1, arbitrary: fc.array(fc.nat(99), { minLength: 19, maxLength: 19 }) },
    ),
  })

// Left to chance, calls seldom meet in the cache, and a write seldom fails twice.
const crowd = {
  ...call,
  visitor: oneOf('ann', 'ann', 'bob'),
  method: oneOf('GET'),
  path: oneOf('/doc'),
  abort: fc.oneof(oneOf(undefined), call.abort),
}
const mostlyWell = {
  ...reply,
  latency: oneOf(0, 10, 20),
  status: oneOf(200, 200, 200, 200, 200, 503),
  gap: oneOf(0, 0, 10),
  ending: fc.oneof(oneOf('complete'), reply.ending),
}
const writer = { ...call, method: oneOf('POST', 'PATCH') }
const failing = { ...reply, status: oneOf('reset', 503, 401, 429, 200) }
const follower = { ...crowd, path: oneOf('/feed') }

export const scenarios = fc.oneof(
  { weight: 3, arbitrary: scenario(listOf(call, 1, 5), listOf(reply, 1, 4)) },
  { weight: 3, arbitrary: scenario(listOf(crowd, 2, 4), listOf(mostlyWell, 1, 3)) },
  { weight: 2, arbitrary: scenario(listOf(writer, 1, 2), listOf(failing, 1, 4)) },
  { weight: 1, arbitrary: scenario(listOf(follower, 1, 2), listOf(mostlyWell, 1, 2)) },
)
