// The long mode, `pnpm test:long`. It is bundled and not run by vitest, which is much slower at it.
//
// INVARIANT_CASES sets the count (default 100,000) and INVARIANT_SEED the first seed (default 1).
// Each batch takes the next seed, so starting from the seed of a failed batch plays it again.
// Every fifth seed is played on the real `nodeHandler`, or every seed with INVARIANT_HANDLER=node.
//
// A batch stops at its first violation. With INVARIANT_REPORT=all it plays on, and the run ends with
// a list of every kind of violation: how often it came up, its first case and a smallest scenario.
import { checkMany } from './check'
import { onNodeHandler, scenarios } from './scenario'
import { shrink, survey } from './survey'

const BATCH = 1000

function setting(name: string, fallback: number): number {
  const value = Number(process.env[name] || fallback)
  if (!Number.isInteger(value) || value < 1) throw new RangeError(`${name} must be 1, 2, 3...`)
  return value
}

function* batches(cases: number, firstSeed: number) {
  for (let done = 0, seed = firstSeed; done < cases; done += BATCH, seed++) {
    const isReal = seed % 5 === 0 || process.env.INVARIANT_HANDLER === 'node'
    const from = isReal ? onNodeHandler(scenarios) : scenarios
    yield { seed, from, count: Math.min(cases - done, BATCH) }
  }
}

async function reportFirst(cases: number, firstSeed: number) {
  let clean = 0
  for (const { seed, from, count } of batches(cases, firstSeed)) {
    try {
      await checkMany(count, seed, from)
      clean += count
      console.log(`Seed ${seed} passed: ${clean} of ${cases} cases clean`)
    } catch (error) {
      console.error(`Seed ${seed} failed: ${error.message}`)
      process.exitCode = 1
    }
  }
}

async function reportAll(cases: number, firstSeed: number) {
  const findings = new Map()
  for (const { seed, from, count } of batches(cases, firstSeed)) {
    await survey(count, seed, from, findings)
    console.log(`Seed ${seed} played: ${findings.size} kinds of violation so far`)
  }
  for (const kind of [...findings.keys()].sort()) {
    const finding = findings.get(kind)
    const { line, count, seed, index } = finding
    console.error(
      `\n${line}\n  ${count} of ${cases} cases, first case ${index + 1} of seed ${seed}`,
    )
    console.error(`  ${JSON.stringify(await shrink(finding))}`)
    process.exitCode = 1
  }
}

// Most calls here fail on purpose, and their stacks are dear.
Error.stackTraceLimit = 0
const report = process.env.INVARIANT_REPORT === 'all' ? reportAll : reportFirst
await report(setting('INVARIANT_CASES', 100_000), setting('INVARIANT_SEED', 1))
