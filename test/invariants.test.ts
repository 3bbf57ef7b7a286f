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
// `pnpm test:long` plays many more: see invariants/long.ts.
import { expect, test } from 'vitest'
import { checkMany } from './invariants/check'
import { breachesOf, portableEntries } from './invariants/standards'

/** The rules prove little unless the scenarios get this far. */
const SITUATIONS = [
  ...['joined', 'hit', 'retried', 'hedged', 'CallerAbort', 'SignOut', 'BrokenBody'],
  ...['TimeoutError', 'NetworkError', 'CircuitOpenError', 'QueueFullError', 'whole body'],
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
