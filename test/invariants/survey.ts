// Plays on past a broken rule, so that a common fault does not hide a rare one.
import fc from 'fast-check'
import { check } from './check'

/** Lines that differ only in numbers, names, a URL or a body are of one kind. */
const kindOf = (line) => line.replace(/\n.*|https:\S+|'\{.*|\d[\d.]*|\b(ann|bob|cy)\b/gs, '#')

/** Checks `numRuns` scenarios, and adds each kind of violation to `findings`, with its first case. */
export async function survey(numRuns: number, seed: number, from, findings) {
  let index = 0
  const property = fc.asyncProperty(from, async (scenario) => {
    const { violations } = await check(scenario)
    for (const kind of new Set(violations.map(kindOf))) {
      const line = violations.find((it) => kindOf(it) === kind)
      if (!findings.has(kind)) findings.set(kind, { kind, line, seed, from, index, count: 0 })
      findings.get(kind).count++
    }
    index++
  })
  await fc.assert(property, { seed, numRuns, includeErrorInReport: true })
}

/** The smallest scenario that can be found with a violation of the same kind. */
export async function shrink({ kind, seed, from, index }) {
  const property = fc.asyncProperty(from, async (scenario) => {
    const { violations } = await check(scenario)
    return !violations.some((line) => kindOf(line) === kind)
  })
  const { counterexample } = await fc.check(property, { seed, path: `${index}`, numRuns: 1 })
  return counterexample?.[0]
}
