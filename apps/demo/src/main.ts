import { CLIENTS, RETRIES } from './clients'
import { COMMAND, runCommand } from './command'
import { measure, type Result } from './measure'
import { badDay, DEFAULT_SEED, expiry, outage } from './scenarios'
import { formatTable } from './table'

const settings = { seed: Number(process.argv[2] ?? DEFAULT_SEED), cap: 500 }
if (!Number.isSafeInteger(settings.seed)) {
  console.error('The seed must be a whole number, as in: pnpm --filter demo start 7')
  process.exit(2)
}

console.log(`Three clients, the same calls, a shop API on loopback with the same faults (seed ${settings.seed}).
All give an attempt ${settings.cap} ms. The loop and the kit retry up to ${RETRIES} times.
Only the kit waits out a 429's Retry-After of 1 s.`)

for (const scenario of [badDay, outage, expiry]) {
  console.log(`\n${scenario.title}\n`)
  const results: [string, Result][] = []
  // One at a time, so that no client's timings include another's work.
  for (const [name, connect] of Object.entries(CLIENTS)) {
    results.push([name, await measure(scenario, connect, settings)])
  }
  console.log(formatTable(results))
}

console.log(`\nNo code at all: the kit command runs apps/demo/shop.yaml against a failing shop

  $ kit ${COMMAND.join(' ')}\n`)
const { output, requests, faults } = await runCommand()
console.log(output.replace(/^(?=.)/gm, '  '))
const met = Object.entries(faults).flatMap(([kind, count]) => (count ? `${count} ${kind}` : []))
console.log(`  The shop saw ${requests} requests. Retried: ${met.join(', ')}.`)
