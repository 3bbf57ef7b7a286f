import type { Outline } from './columns'
import { placed } from './failure'
import { DROP, type Recover } from './fallback'
import { type Field, locate, readField, valueAt, withValue } from './field'
import { getKey, type Row, setKey } from './record'
import { type Rule, readRule } from './rule'
import type { Spec } from './spec'

interface FieldRule extends Rule {
  field: Field
}

export function readRules(spec: Spec): FieldRule[] {
  return spec
    .entries('an object of fields and their types or rules')
    .map((entry) => ({ field: readField(entry.key()), ...readRule(entry) }))
}

/** The conversion for each key, if none of them needs more of the row than that key. */
export function plainConverts(rules: readonly FieldRule[]): Outline['converts'] {
  if (rules.some(({ field, readsRow }) => !field.plain || readsRow)) return
  return new Map(rules.map(({ field, convert }) => [field.name, convert]))
}

/** The function that it gives changes a row in place if the pass `owns` it. */
export function coerce(
  rules: readonly FieldRule[],
  recover: Recover | undefined,
): (row: Row, owns: boolean) => unknown {
  // A template, like a fallback, needs the row as the step received it.
  const inPlace = !recover && !rules.some(({ readsRow }) => readsRow)

  return function coerceRow(row, owns) {
    let result = owns && inPlace ? row : { ...row }
    for (const { field, convert, creates } of rules) {
      const keys = field.plain ? undefined : (locate(result, field) ?? field.keys)
      const original = keys ? valueAt(result, keys) : getKey(result, field.name)
      if ((original === undefined || original === null) && !creates) continue
      let value: unknown
      try {
        value = convert(original, row)
      } catch (thrown) {
        if (!recover) throw placed(thrown, { field: field.name })
        value = recover(thrown, original)
        if (value === DROP) return DROP
        if (value === undefined) continue
      }
      if (keys) result = withValue(result, keys, value, field) as Row
      else setKey(result, field.name, value)
    }
    return result
  }
}
