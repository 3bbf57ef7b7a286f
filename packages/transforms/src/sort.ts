import { type Field, lookUp, readField } from './field'
import { readIntl } from './locale'
import { isRow } from './record'
import type { Spec } from './spec'

interface Key {
  field: Field
  compare(a: unknown, b: unknown): number
}

const RANKS: Record<string, number> = { number: 0, bigint: 0, string: 1, boolean: 2 }
const UNORDERED = 3

export function readSort(spec: Spec): (rows: readonly unknown[]) => unknown[] {
  const specs = Array.isArray(spec.value) ? spec.items('one or more sort keys', 1) : [spec]
  const keys = specs.map(readKey)
  return function sort(rows) {
    // Each field is looked up once for a row, and not once for each comparison.
    const columns = keys.map(({ field, compare }) => ({
      compare,
      values: rows.map((row) => lookUp(row, field)),
    }))
    const order = Array.from(rows.keys()).sort((a, b) => {
      for (const { compare, values } of columns) {
        const outcome = compare(values[a], values[b])
        if (outcome) return outcome
      }
      return 0
    })
    return order.map((index) => rows[index])
  }
}

function readKey(spec: Spec): Key {
  spec.allowKeys(['field', 'order', 'locale'])
  const field = readField(isRow(spec.value) ? spec.at('field') : spec)
  const order = spec.at('order')
  const sign = order.given && order.oneOf(['asc', 'desc']) === 'desc' ? -1 : 1
  const intl = spec.at('locale').given ? readIntl(spec, Intl.Collator) : undefined
  const collator = intl && new Intl.Collator(intl.locale)

  function compare(a: unknown, b: unknown): number {
    const [rankA, rankB] = [rank(a), rank(b)]
    if (rankA === UNORDERED || rankB === UNORDERED) return rankA - rankB
    if (rankA !== rankB) return sign * (rankA - rankB)
    if (collator && typeof a === 'string') return sign * collator.compare(a, b as string)
    if ((a as number) < (b as number)) return -sign
    return (a as number) > (b as number) ? sign : 0
  }
  return { field, compare }
}

function rank(value: unknown): number {
  return Number.isNaN(value) ? UNORDERED : (RANKS[typeof value] ?? UNORDERED)
}
