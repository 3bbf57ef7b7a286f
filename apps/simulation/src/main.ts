import { writeFileSync } from 'node:fs'
import { drawChart, type Runs } from './chart'
import { type Figures, figuresOf } from './figures'
import { type Scenario, SEEDS, simulate } from './fleet'
import { POLICIES, type Policy } from './policies'
import { type Column, LAG, LOAD, P99, PEAK, RECOVERY, row, SERVED } from './table'

/** Runs a scenario under each policy, prints a row for each, and gives the first seed's runs. */
type Compare = (scenario: Scenario, policies: Policy[]) => Promise<Runs>

const CHART = new URL('../../../docs/fleet-simulation.svg', import.meta.url)
const RETRYING: Policy[] = ['no retries', 'plain retries', 'recommended()']
const HEDGING: Policy[] = ['recommended()', 'recommended() + hedge']
const FAILING_OVER: Policy[] = [
  'recommended()',
  'recommended() + failover',
  'recommended() + failover by load',
]
/** Calls a second from each client: the chart's rate, a quieter one and a busier one. */
const [USUAL, QUIET, BUSY] = [0.05, 0.02, 0.2]

console.log(`Each cell has the mean of ${SEEDS.length} seeds, and the worst in brackets.`)

const outage = startTable([SERVED, LOAD, PEAK, RECOVERY, LAG])
const stall = await outage({ fault: 'stall', rate: USUAL }, RETRYING)
const down = await outage({ fault: 'down', rate: USUAL }, RETRYING)
await outage({ fault: 'stall', rate: USUAL, queueSeconds: 5 }, RETRYING)
for (const rate of [QUIET, BUSY]) {
  await outage({ fault: 'stall', rate }, RETRYING)
  await outage({ fault: 'down', rate }, RETRYING)
}

const steady = startTable([SERVED, LOAD, PEAK, P99])
await steady({ fault: 'flaky', rate: USUAL }, RETRYING)
const tail = await steady({ fault: 'tail', rate: USUAL }, HEDGING)
writeFileSync(CHART, drawChart(stall, down, tail))

const deadHost = startTable([SERVED, LOAD, P99])
for (const rate of [USUAL, BUSY]) {
  await deadHost({ fault: 'host refuses', rate }, FAILING_OVER)
  await deadHost({ fault: 'host hangs', rate }, FAILING_OVER)
}

/** Prints a table's head, and gives the function that adds a scenario to the table. */
function startTable(columns: Column[]): Compare {
  const titles = ['Fault', 'Calls a minute', 'Policy', ...columns.map(({ title }) => title)]
  console.log(`\n${row(titles)}\n${row(titles.map(() => '---'))}`)
  return async (scenario, policies) => {
    const { fault, rate, queueSeconds } = scenario
    const name = queueSeconds ? `${fault}, ${queueSeconds} s queue` : fault
    const firstRuns: Runs = new Map()
    let baseline: Figures[] | undefined
    for (const policy of policies) {
      const figures: Figures[] = []
      for (const seed of SEEDS) {
        const run = await simulate({ ...scenario, seed }, POLICIES[policy])
        if (!firstRuns.has(policy)) firstRuns.set(policy, run)
        figures.push(figuresOf(run))
      }
      const label = baseline ? ['', ''] : [name, rate * 60]
      baseline ??= figures
      const cells = columns.map(({ cell }) => cell(figures, baseline as Figures[]))
      console.log(row([...label, policy, ...cells]))
    }
    return firstRuns
  }
}
