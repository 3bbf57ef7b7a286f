import fc from 'fast-check'
import { play } from './play'
import { violationsOf } from './rules'
import { scenarios } from './scenario'
import { situationsOf } from './situations'
import { storyOf } from './story'

/** Plays a scenario, and returns the run with every rule that it broke. */
export async function check(scenario) {
  const run = await play(scenario)
  const violations = violationsOf(run)
  if (scenario.shuffle && storyOf(await play(scenario, scenario.shuffle)) !== storyOf(run))
    violations.push('order: listing the plugins in another order changed what happened')
  return { run, violations }
}

/**
 * Checks `numRuns` random scenarios, and returns the names of the situations that came up. It
 * throws if one breaks a rule, with the smallest scenario that it can find.
 */
export async function checkMany(
  numRuns: number,
  seed: number,
  from = scenarios,
): Promise<Set<string>> {
  const seen = new Set<string>()
  const property = fc.asyncProperty(from, async (scenario) => {
    const { run, violations } = await check(scenario)
    if (violations.length) throw new Error(violations.join('\n'))
    for (const name of situationsOf(run)) seen.add(name)
  })
  await fc.assert(property, { seed, numRuns, includeErrorInReport: true })
  return seen
}
