// Times compiled steps against a hand-written loop that gives the same result.
import { deepStrictEqual } from 'node:assert'
import { cpus } from 'node:os'
import { type CoerceRule, compile, type Step } from '../packages/transforms/src/index'

interface Item {
  id: number
  name: string
  price: string
  stock: number
  active: boolean
}

interface Scenario {
  name: string
  price: CoerceRule
  byHand(rows: Item[]): unknown
}

const SIZES = [
  { rows: 100_000, rounds: 41 },
  { rows: 1_000_000, rounds: 11 },
]
const WARM_UP_ROUNDS = 3

const SCENARIOS: Scenario[] = [
  {
    name: 'price as number, *100, %.2f',
    price: { type: 'number', expr: '*100', format: '%.2f' },
    byHand(rows) {
      const result = []
      for (const { active, id, name, price, stock } of rows) {
        if (active !== true) continue
        result.push({ id: String(id), title: name, price: (Number(price) * 100).toFixed(2), stock })
      }
      return result
    },
  },
  {
    name: 'price as number',
    price: { type: 'number' },
    byHand(rows) {
      const result = []
      for (const { active, id, name, price, stock } of rows) {
        if (active === true)
          result.push({ id: String(id), title: name, price: Number(price), stock })
      }
      return result
    },
  },
]

/** Rows of ten fields, two in three of them active. They are parsed, as a reply's would be. */
function makeRows(count: number): Item[] {
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    sku: `SKU-${id}`,
    name: `Item ${id}`,
    price: (((id * 7919) % 100_000) / 100).toFixed(2),
    stock: id % 50,
    active: id % 3 !== 0,
    category: `category-${id % 20}`,
    rating: (id % 41) / 10,
    created: '2024-01-15T10:00:00Z',
    note: null,
  }))
  return JSON.parse(JSON.stringify(rows))
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number
}

/** Median milliseconds of each. They take turns to go first, so that load and GC fall on all. */
function race(contenders: ((rows: Item[]) => unknown)[], rows: Item[], rounds: number): number[] {
  const lanes = contenders.map((run) => ({ run, times: [] as number[] }))
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const first = (round + WARM_UP_ROUNDS) % lanes.length
    for (const { run, times } of [...lanes.slice(first), ...lanes.slice(0, first)]) {
      const start = performance.now()
      run(rows)
      if (round >= 0) times.push(performance.now() - start)
    }
  }
  return lanes.map(({ times }) => median(times))
}

const report = []
for (const size of SIZES) {
  const rows = makeRows(size.rows)
  for (const { name, price, byHand } of SCENARIOS) {
    const steps: Step[] = [
      { filter: { field: 'active', op: 'eq', value: true } },
      { pick: ['id', 'name', 'price', 'stock'] },
      { rename: { name: 'title' } },
      { coerce: { price, id: 'string' } },
    ]
    const pipeline = compile(steps)
    const sample = rows.slice(0, 10_000)
    deepStrictEqual(pipeline(sample), byHand(sample))

    const [hand = 0, compiled = 0] = race([byHand, pipeline], rows, size.rounds)
    report.push({
      scenario: name,
      rows: size.rows,
      'by hand, ms': Number(hand.toFixed(1)),
      'compiled, ms': Number(compiled.toFixed(1)),
      ratio: Number((compiled / hand).toFixed(2)),
      'ns a row': Math.round((compiled * 1e6) / size.rows),
    })
  }
}
console.log(`Node ${process.version}, ${cpus()[0]?.model}; medians of interleaved rounds`)
console.table(report)
