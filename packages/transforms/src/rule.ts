import { readDateRule } from './date'
import { readIntl } from './locale'
import { readArithmetic, toFixed, toNumber, unrounded } from './number'
import { isRow, type Row } from './record'
import type { Spec } from './spec'
import { readTemplate, toText } from './template'

type Convert = (value: unknown) => unknown

/** What `coerce` does to one field. */
export interface Rule {
  convert(value: unknown, row: Row): unknown
  /** Whether it also applies when the field is missing or `null`. */
  creates: boolean
  /** Whether `convert` looks at other fields. */
  readsRow: boolean
}

const TYPES = ['string', 'number', 'boolean', 'date'] as const
const KEYS = ['type', 'expr', 'format', 'locale', 'options', 'from', 'timeZone', 'template']
const CASTS = { string: toText, number: toNumber, boolean: toBoolean }

function toBoolean(value: unknown): boolean {
  if (typeof value !== 'string') return Boolean(value)
  return value !== '' && value !== '0' && value.toLowerCase() !== 'false'
}

export function readRule(spec: Spec): Rule {
  const convert = readConversion(spec)
  if (!spec.at('template').given) return { convert, creates: false, readsRow: false }
  const { needsValue, fill } = readTemplate(spec.at('template'))
  if (!needsValue) return { convert: fill, creates: true, readsRow: true }
  return { convert: (value, row) => fill(convert(value), row), creates: false, readsRow: true }
}

function readConversion(spec: Spec): Convert {
  const meant = spec.allowKeys(KEYS)
  const named = isRow(spec.value) ? spec.at('type') : spec
  const type = named.given || named === spec ? named.oneOf(TYPES) : undefined
  const refuse = (key: string, expected: string): undefined =>
    spec.at(key).given ? spec.at(key).fault(expected) : undefined

  if (spec.at('locale').given) refuse('format', 'either a format or a locale')
  else if (!meant.includes('locale')) refuse('options', 'a locale beside options')
  if (type === 'date') {
    refuse('expr', 'no expr on a date')
    return readDateRule(spec)
  }
  if (type || !named.given) {
    for (const key of ['from', 'timeZone']) refuse(key, `type: date beside ${key}`)
  }

  const cast: Convert = type ? CASTS[type] : (value) => value
  const calculate = readNumberRule(spec)
  if (!calculate) return cast
  return type === 'number' ? calculate : (value) => calculate(cast(value))
}

/** The `expr` and the `format` or `locale` of a rule, if it has any. */
function readNumberRule(spec: Spec): Convert | undefined {
  const [expr, format] = [spec.at('expr'), spec.at('format')]
  const arithmetic = expr.given ? readArithmetic(expr) : undefined
  const result = arithmetic ? (value: unknown) => arithmetic(toNumber(value)) : toNumber

  if (format.given) {
    const decimals = Number(
      /^%\.(\d+)f$/.exec(typeof format.value === 'string' ? format.value : '')?.[1],
    )
    if (!(decimals <= 100)) format.fault('a format from %.0f to %.100f, or type: date')
    return (value) => toFixed(result(value), decimals)
  }
  const intl = spec.at('locale').given && readIntl(spec, Intl.NumberFormat)
  if (intl) {
    const { format } = new Intl.NumberFormat(intl.locale, intl.options)
    return (value) => format(unrounded(result(value)))
  }
  return arithmetic && ((value) => unrounded(result(value)))
}
