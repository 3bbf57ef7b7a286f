// Times compiled steps against a hand-written loop that gives the same result.
import { deepStrictEqual } from 'node:assert'
import { type CoerceRule, compile, type Step } from '@kit/transforms'
import { printTable } from './markdown'
import { median, ratio, runRounds } from './rounds'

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
  { rows: 100_000, rounds: 21 },
  { rows: 1_000_000, rounds: 5 },
]

const SCENARIOS: Scenario[] = [
  {
    name: '`type`, `expr` and `format`',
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
    name: '`type` alone',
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

    const times = await runRounds(
      { byHand: () => byHand(rows), compiled: () => pipeline(rows) },
      size.rounds,
    )
    const each = [...times.values()].map((rounds) => median(rounds) / 1000)
    report.push([name, size.rows, ...each, ratio(times, 'compiled', 'byHand').toFixed(2)])
  }
}
printTable(['Price coerced by', 'Rows', 'Plain loop, ms', 'Compiled, ms', 'Ratio'], report)
