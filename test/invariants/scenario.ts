// A scenario is plain data, so a failing one can be shrunk, printed and played again.
import fc from 'fast-check'
import {
  auth,
  cache,
  call,
  dedupe,
  flag,
  interruption,
  listOf,
  maybe,
  oneIn,
  oneOf,
  PUBLIC,
  plugins,
  record,
  redirect,
  reply,
  retry,
} from './choices'
import { downloaders, downloadPlugins, file, fileReplies } from './file-choices'
import { MIRROR } from './urls'

const scenario = (calls, replies, overrides = {}) =>
  record({
    plugins: record(plugins),
    /** What tells visitors apart. */
    identity: oneOf('handler', 'cookie', 'auth', 'auth', 'query', 'dispatcher', 'hook'),
    runtime: oneOf('fetch', 'fetch', 'fetch', 'node-fetch'),
    calls,
    /** Given out in turn, round and round. Writes take theirs from `writeReplies`, if it is set. */
    replies,
    /** If set, the scenario is played again with the plugins listed in this order. */
    shuffle: oneIn(10, fc.array(fc.nat(99), { minLength: 19, maxLength: 19 })),
    ...overrides,
  })

/** Only the plugins in `focus` are likely, so that the others seldom cut the story short. */
const mostly = (focus) =>
  record({
    ...Object.fromEntries(Object.entries(plugins).map(([name, it]) => [name, oneIn(4, it)])),
    ...focus,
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
const follower = { ...crowd, path: oneOf('/feed') }
const patient = {
  ...crowd,
  abort: oneIn(10, record(interruption)),
  read: oneOf('text', 'stream'),
  poll: oneIn(10, oneOf(true)),
  edit: oneIn(3, call.edit),
  throwsIn: oneIn(3, call.throwsIn),
}

const writer = { ...call, method: oneOf('POST', 'PATCH'), path: oneOf('/doc', '/draft') }
const failing = {
  ...reply,
  latency: oneOf(0, 10, 20, 100),
  status: oneOf('reset', 429, 429, 401, 200, 404, 502, 503, 504),
  redirect: oneIn(3, redirect),
}
const patientWriter = { ...patient, method: writer.method, path: writer.path }
const refusing = {
  ...failing,
  status: fc.oneof(oneOf(429, 429, 401), failing.status),
  redirect: oneIn(2, redirect),
}
const repeating = {
  plugins: mostly({
    retry: record({ ...retry, idempotencyKey: oneIn(3, oneOf(true)) }),
    auth: plugins.auth,
  }),
}

// A stale answer takes a read, a write and another read, one after the other.
const reader = {
  ...patient,
  visitor: oneOf('ann', 'ann', 'ann', 'bob'),
  at: oneOf(0, 0, 50),
  path: oneOf('/doc', '/doc', '/doc', '/doc', '/doc', '/draft', '/draft', `${MIRROR}/doc`),
}
const editor = {
  ...patient,
  method: oneOf('PUT', 'DELETE', 'POST', 'PATCH'),
  path: oneOf('/doc', '/doc', '/draft'),
}
const aroundWrites = fc
  .tuple(
    listOf(reader, 1, 2),
    listOf({ ...editor, at: oneOf(50, 100) }, 1, 2),
    oneOf(1200, 200, 100, 60),
  )
  .map(([reads, writes, at]) => [...reads, ...writes, ...reads.map((read) => ({ ...read, at }))])
const cacheable = {
  ...mostlyWell,
  cacheControl: oneOf('max-age=60', 'max-age=60', undefined, 'max-age=0', PUBLIC),
  ending: oneOf('complete'),
}
const roomyCache = { ...cache, ttl: oneOf(5000, 5000, 10), maxEntryBytes: oneOf(500) }
const longWindow = record({ window: oneOf(5000) })
const reusing = {
  plugins: fc.oneof(
    { weight: 3, arbitrary: mostly({ cache: record(roomyCache), retry: plugins.retry }) },
    { weight: 1, arbitrary: mostly({ dedupe: longWindow, retry: plugins.retry }) },
  ),
  writeReplies: listOf(failing, 1, 3),
}

// A shared request has to outlive one of its callers.
const joiner = { ...crowd, visitor: oneOf('ann'), at: oneOf(0, 0, 10) }
const joining = {
  plugins: mostly({ dedupe: record(dedupe), retry: plugins.retry, logger: plugins.logger }),
}

// Visitors meet in a refresh, in `latest` or in a shared cache only if they ask for the same thing.
const rival = {
  ...patient,
  visitor: oneOf('ann', 'bob', 'cy'),
  at: oneOf(0, 0, 10, 100),
  latest: flag,
}
const guarded = {
  ...cacheable,
  status: oneOf(200, 401),
  cacheControl: oneOf(PUBLIC, PUBLIC, 'max-age=60'),
}
const sharing = {
  plugins: mostly({
    auth: maybe({
      ...auth,
      kind: fc.oneof(auth.kind, oneOf('fixedBearer', 'guestBearer', 'queryKey')),
    }),
    cache: maybe({ ...roomyCache, shared: oneOf(true) }),
    latest: plugins.latest,
  }),
  identity: oneOf('handler', 'cookie', 'auth', 'query', 'dispatcher', 'dispatcher', 'hook'),
}

const downloading = { plugins: mostly(downloadPlugins), file }
export const downloadScenarios = scenario(downloaders, fileReplies, downloading)

export const scenarios = fc.oneof(
  { weight: 3, arbitrary: scenario(listOf(call, 1, 5), listOf(reply, 1, 4)) },
  { weight: 3, arbitrary: scenario(listOf(crowd, 2, 4), listOf(mostlyWell, 1, 3)) },
  { weight: 1, arbitrary: scenario(listOf(writer, 1, 2), listOf(failing, 1, 4)) },
  {
    weight: 2,
    arbitrary: scenario(listOf(patientWriter, 1, 3), listOf(refusing, 2, 3), repeating),
  },
  { weight: 7, arbitrary: downloadScenarios },
  { weight: 1, arbitrary: scenario(listOf(follower, 1, 2), listOf(mostlyWell, 1, 2)) },
  { weight: 1, arbitrary: scenario(listOf(joiner, 2, 3), listOf(reply, 1, 3), joining) },
  { weight: 4, arbitrary: scenario(aroundWrites, listOf(cacheable, 1, 3), reusing) },
  { weight: 3, arbitrary: scenario(listOf(rival, 2, 4), listOf(guarded, 1, 3), sharing) },
)

/** The same scenarios for `nodeHandler`, which takes no dispatcher and never ignores an abort. */
export const onNodeHandler = (from) =>
  from.map(({ identity, replies, writeReplies, ...rest }) => {
    const heedingAbort = (list) => list?.map(({ ignoresAbort, ...reply }) => reply)
    return {
      ...rest,
      runtime: 'nodeHandler',
      identity: identity === 'dispatcher' ? 'handler' : identity,
      replies: heedingAbort(replies),
      writeReplies: heedingAbort(writeReplies),
    }
  })
