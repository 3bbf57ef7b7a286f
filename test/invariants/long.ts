// The long mode, `pnpm test:long`. It is bundled and not run by vitest, which is much slower at it.
//
// INVARIANT_CASES sets the count (default 100,000) and INVARIANT_SEED the first seed (default 1).
// Each batch takes the next seed, so starting from the seed of a failed batch plays it again.
import { checkMany } from './check'

const BATCH = 1000

function setting(name: string, fallback: number): number {
  const value = Number(process.env[name] || fallback)
  if (!Number.isInteger(value) || value < 1) throw new RangeError(`${name} must be 1, 2, 3...`)
  return value
}

const cases = setting('INVARIANT_CASES', 100_000)
let seed = setting('INVARIANT_SEED', 1)
let clean = 0
// Most calls here fail on purpose, and their stacks are dear.
Error.stackTraceLimit = 0

for (let left = cases; left > 0; left -= BATCH, seed++) {
  const count = Math.min(left, BATCH)
  try {
    await checkMany(count, seed)
    clean += count
    console.log(`Seed ${seed} passed: ${clean} of ${cases} cases clean`)
  } catch (error) {
    console.error(`Seed ${seed} failed: ${error.message}`)
    process.exitCode = 1
  }
}
