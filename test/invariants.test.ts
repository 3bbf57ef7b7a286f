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
// Of a body that breaks, it checks that bytes are never spliced, that progress only moves forward, and
// that the requests for the rest are bounded and end with their readers.
//
// The handler is a stand-in for fetch or node-fetch, or the real `nodeHandler` on sockets in memory.
//
// `pnpm test:long` plays many more: see invariants/long.ts.
import { describe, expect, test } from 'vitest'
import { BODY_SITUATIONS } from './invariants/body-situations'
import { checkMany } from './invariants/check'
import { downloadScenarios, onNodeHandler, scenarios } from './invariants/scenario'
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
  ...[200, 403, 429].map((status) => `quota headers on a ${status}`),
  ...['refused by a host', 'call served by another host', 'POST served by another host'],
  ...['handler', 'cookie', 'auth', 'query', 'dispatcher', 'hook'].map(
    (it) => `visitor known by ${it}`,
  ),
  ...['apiKey in the query', 'page cursor', 'common token refreshed'],
  ...['hit by key', "hit on another visitor's entry", 'hit in an external store'],
  ...['get', 'set', 'delete'].map((operation) => `failed store ${operation}`),
]

test('random plugins, calls and faults break no rule', { timeout: 120_000 }, async () => {
  const seen = await checkMany(700, 1)
  expect(SITUATIONS.filter((name) => !seen.has(name))).toEqual([])
})

test('random downloads that are cut break no rule', { timeout: 120_000 }, async () => {
  const seen = await checkMany(600, 1, downloadScenarios)
  expect(BODY_SITUATIONS.filter((name) => !seen.has(name))).toEqual([])
})

describe('on nodeHandler', { timeout: 120_000 }, () => {
  /** The handler refuses a dispatcher, and is neither of the two that have a stand-in. */
  const isPossible = (name) => !/dispatcher|(from|on) (node-)?fetch$/.test(name)
  const missing = (names, seen) => names.filter((name) => isPossible(name) && !seen.has(name))

  test('random plugins, calls and faults break no rule', async () => {
    const seen = await checkMany(700, 1, onNodeHandler(scenarios))
    const own = ['whole body from nodeHandler', 'lazy signal at the handler', 'connection reused']
    expect(missing([...SITUATIONS, ...own], seen)).toEqual([])
  })

  test('random downloads that are cut break no rule', async () => {
    const seen = await checkMany(600, 1, onNodeHandler(downloadScenarios))
    expect(missing([...BODY_SITUATIONS, 'resumed on nodeHandler'], seen)).toEqual([])
  })
})

test.each(portableEntries)(
  '%s needs only web standards, and does no work at import',
  async (entry) => {
    expect(await breachesOf(entry)).toEqual([])
  },
)
