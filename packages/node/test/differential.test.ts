// Plays random requests and replies through Node's fetch and through the handler, and compares what the
// servers and the caller saw. differential/differences.ts lists what is left out, and why.
//
// DIFFERENTIAL_CASES sets the count (default 1,000) and DIFFERENTIAL_SEED the seed (default 1).
import { nodeHandler } from '@kit/node'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { isComparable, reconcile } from './differential/differences'
import { startStage } from './differential/play'
import { scenarios, singleParts } from './differential/scenario'
import { dueSituations, situationsOf } from './differential/situations'

const numRuns = Number(process.env.DIFFERENTIAL_CASES || 1000)
const seed = Number(process.env.DIFFERENTIAL_SEED || 1)

test('behaves as the global fetch does', { timeout: 60_000 + numRuns * 50 }, async () => {
  const stage = await startStage()
  onTestFinished(stage.close)
  const handler = nodeHandler()
  const seen = new Set()

  const property = fc.asyncProperty(scenarios.filter(isComparable), async (scenario) => {
    const outcomes = [await stage.play(scenario, fetch), await stage.play(scenario, handler)]
    const [expected, actual] = reconcile(scenario, ...outcomes)
    expect(actual).toEqual(expected)
    for (const name of situationsOf(scenario, actual)) seen.add(name)
  })
  const examples = singleParts.filter(isComparable).map((scenario) => [scenario])
  const settings = { seed, examples, numRuns: examples.length + numRuns, unbiased: true }
  await fc.assert(property, { ...settings, includeErrorInReport: true })

  expect(dueSituations().filter((name) => !seen.has(name))).toEqual([])
})
