// Plays random scenarios on a fake clock, and checks the rules that hold for every mix of plugins:
//
//   1. One visitor's data never reaches another.
//   2. A write is never repeated unless that is safe.
//   3. Abort is prompt, and ends only that caller's call.
//   4. Nothing is left behind.
//   5. Bodies stream, and a dropped response is released.
//   6. The response is the handler's own, or a faithful copy.
//   7. Web standards only.
//
// It also checks that a read sees the writes that ended before it, that a hook's header replaces the
// earlier value, and that `logger` counts the requests that were sent.
//
// `pnpm test:long` plays many more: see invariants/long.ts.
import { expect, test } from 'vitest'
import { checkMany } from './invariants/check'
import { breachesOf, portableEntries } from './invariants/standards'

/** The rules prove little unless the scenarios get this far. */
const SITUATIONS = [
  ...['joined', 'hit', 'retried', 'hedged', 'CallerAbort', 'SignOut', 'BrokenBody'],
  ...['TimeoutError', 'NetworkError', 'CircuitOpenError', 'QueueFullError', 'SupersededError'],
  ...['whole body from fetch', 'whole body from node-fetch'],
  ...[301, 302, 303, 307, 308].flatMap((status) => [`${status} followed`, `${status} shown`]),
  ...['followed to the same origin', 'followed to another origin'],
  ...['shown to the same origin', 'shown to another origin'],
  ...['reset', 502, 504].map((loss) => `write applied, then ${loss}`),
  ...['write applied around a redirect', 'read after a write', 'background refresh'],
  ...['copy', 'transformRequest', 'before'].map((how) => `header set by ${how}`),
  ...['HookAbort', 'HookError'],
  ...['refused by a host', 'call served by another host', 'POST served by another host'],
  ...['handler', 'cookie', 'auth', 'query', 'dispatcher', 'hook'].map(
    (it) => `visitor known by ${it}`,
  ),
  ...['apiKey in the query', 'page cursor', 'common token refreshed'],
  ...['hit by key', "hit on another visitor's entry", 'hit in an external store'],
  ...['get', 'set', 'delete'].map((operation) => `failed store ${operation}`),
]

test('random plugins, calls and faults break no rule', { timeout: 120_000 }, async () => {
  const seen = await checkMany(500, 1)
  expect(SITUATIONS.filter((name) => !seen.has(name))).toEqual([])
})

test.each(portableEntries)(
  '%s needs only web standards, and does no work at import',
  async (entry) => {
    expect(await breachesOf(entry)).toEqual([])
  },
)
