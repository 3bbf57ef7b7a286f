import { placed } from './failure'
import { DROP, type Recover } from './fallback'
import { locate, readField, valueAt, withValue } from './field'
import { getKey, type Row, setKey } from './record'
import { readRule } from './rule'
import type { Spec } from './spec'

/** Reads a `coerce` step. Its function changes a row in place if the pass `owns` it. */
export function readCoerce(
  spec: Spec,
  recover: Recover | undefined,
): (row: Row, owns: boolean) => unknown {
  const entries = spec.entries('an object of fields and their types or rules')
  const rules = entries.map((entry) => ({ field: readField(entry.key()), ...readRule(entry) }))
  // A template, like a fallback, needs the row as the step received it.
  const inPlace = !recover && !entries.some((entry) => entry.at('template').given)

  return function coerce(row, owns) {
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
