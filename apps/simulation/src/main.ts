import { writeFileSync } from 'node:fs'
import { drawChart, type Runs } from './chart'
import { figuresOf } from './figures'
import { type Scenario, simulate } from './fleet'
import { POLICIES, type Policy } from './policies'

const CHART = new URL('../../../docs/fleet-simulation.svg', import.meta.url)
const RETRYING: Policy[] = ['no retries', 'plain retries', 'recommended()']
/** Calls a second from each client: the chart's rate, a quieter one and a busier one. */
const [USUAL, QUIET, BUSY] = [0.05, 0.02, 0.2]

console.log('| Fault | Calls a minute | Policy | Served | Load | Peak load | Recovery | p99 |')
console.log(`|${' --- |'.repeat(8)}`)
const stall = await compare({ fault: 'stall', rate: USUAL })
const down = await compare({ fault: 'down', rate: USUAL })
const tail = await compare({ fault: 'tail', rate: USUAL }, [
  'recommended()',
  'recommended() + hedge',
])
writeFileSync(CHART, drawChart(stall, down, tail))

await compare({ fault: 'flaky', rate: USUAL })
await compare({ fault: 'stall', rate: USUAL, queueSeconds: 5 })
for (const rate of [QUIET, BUSY]) {
  await compare({ fault: 'down', rate })
  await compare({ fault: 'stall', rate })
}

/** Runs a scenario under each policy, and prints a row for each. */
async function compare(scenario: Scenario, policies = RETRYING): Promise<Runs> {
  const { fault, rate, queueSeconds } = scenario
  const runs: Runs = new Map()
  for (const policy of policies) {
    const run = await simulate(scenario, POLICIES[policy])
    runs.set(policy, run)
    const { served, load, peak, recovery, p99 } = figuresOf(run)
    const recovered = Number.isFinite(recovery) ? `${recovery} s` : 'not by the end'
    const label = [queueSeconds ? `${fault}, ${queueSeconds} s queue` : fault, rate * 60]
    const cells = [
      ...(runs.size === 1 ? label : ['', '']),
      policy,
      `${(served * 100).toFixed(1)}%`,
      load.toFixed(2),
      peak.toFixed(2),
      fault === 'stall' || fault === 'down' ? recovered : '',
      `${p99.toLocaleString('en')} ms`,
    ]
    console.log(`| ${cells.join(' | ')} |`)
  }
  return runs
}
