import { lookUp, readField } from './field'
import { isNumeric, type Numeric, parseNumber } from './number'
import { isRow, kindOf } from './record'
import { readRegex } from './regex'
import type { Spec } from './spec'

export type Test = (value: unknown) => boolean
type Operator = (value: Spec, condition: Spec) => Test | undefined

const KINDS = ['array', 'object', 'string', 'number', 'boolean', 'null']
const JOINS = ['and', 'or', 'not']

const OPERATORS = {
  eq: readEquality,
  neq: (value) => negate(readEquality(value)),
  gt: comparison((a, b) => a > b),
  gte: comparison((a, b) => a >= b),
  lt: comparison((a, b) => a < b),
  lte: comparison((a, b) => a <= b),
  contains: textual((text, part) => text.includes(part)),
  startsWith: textual((text, part) => text.startsWith(part)),
  endsWith: textual((text, part) => text.endsWith(part)),
  in(value) {
    const members = new Set(value.items('a list of values').map(readScalar).map(identity))
    return (actual) => members.has(identity(actual))
  },
  regex(value, condition) {
    const matches = readRegex(value, condition.at('flags'))
    return matches && ((actual) => typeof actual === 'string' && matches(actual))
  },
  exists(value) {
    const wanted = value.given ? value.value : true
    if (typeof wanted !== 'boolean') return value.fault('true or false')
    return (actual) => (actual !== undefined) === wanted
  },
  is(value) {
    const kind = value.oneOf(KINDS)
    return (actual) => kindOf(actual) === kind
  },
} satisfies Record<string, Operator>

export function readCondition(spec: Spec): Test {
  return (spec.fits() && readParts(spec)) || (() => false)
}

function readParts(spec: Spec): Test | undefined {
  if (!isRow(spec.value)) return spec.fault('a condition, such as { field, op, value }')
  const [join, ...others] = [...JOINS, 'field', 'op'].filter((key) => spec.at(key).given)
  if (!join || !JOINS.includes(join)) return readComparison(spec)

  for (const key of others) spec.at(key).fault(`no ${key} beside ${join}; nest one in the other`)
  spec.allowKeys([join, ...others])
  if (join === 'not') return negate(readCondition(spec.at(join)))
  const tests = spec.at(join).items('a list of one or more conditions', 1).map(readCondition)
  return join === 'and'
    ? (row) => tests.every((test) => test(row))
    : (row) => tests.some((test) => test(row))
}

function readComparison(spec: Spec): Test | undefined {
  const meant = spec.allowKeys(['field', 'op', 'value', 'flags', ...JOINS])
  const field = spec.at('field').given ? readField(spec.at('field')) : undefined
  // A misspelt key is one fault, and not also a missing key.
  if (meant.some((key) => key !== 'field' && !spec.at(key).given)) return
  const op = spec.at('op').oneOf(Object.keys(OPERATORS) as (keyof typeof OPERATORS)[])
  if (!op) return
  if (op !== 'regex' && spec.at('flags').given) spec.at('flags').fault('op: regex beside flags')
  const test = OPERATORS[op](spec.at('value'), spec)
  return field && test ? (row) => test(lookUp(row, field)) : test
}

function negate(test: Test): Test {
  return (value) => !test(value)
}

function readScalar(spec: Spec): unknown {
  const isScalar = spec.given && Object(spec.value) !== spec.value
  return isScalar ? spec.value : spec.fault('text, a number, true, false or null')
}

/** One value for a `number` and a `bigint` that are equal. */
function identity(value: unknown): unknown {
  if (typeof value !== 'bigint') return value
  const number = Number(value)
  return Number.isFinite(number) && BigInt(number) === value ? number : value
}

/** With no value, it tests whether the field is missing. */
function readEquality(value: Spec): Test {
  const wanted = value.given ? identity(readScalar(value)) : undefined
  return (actual) => identity(actual) === wanted
}

/** JavaScript's own order, except that text meets a number without being rounded. */
function comparison(holds: (a: Numeric | string, b: Numeric | string) => boolean): Operator {
  return (spec) => {
    const bound = spec.value
    if (typeof bound !== 'string' && !isNumeric(bound)) return spec.fault('a number or text')
    const numeric = typeof bound === 'string' ? parseNumber(bound) : bound
    return (actual) => {
      if (typeof actual === 'string') {
        return typeof bound === 'string' ? holds(actual, bound) : holds(parseNumber(actual), bound)
      }
      if (isNumeric(actual)) return holds(actual, numeric)
      return Object(actual) !== actual && holds(Number(actual), numeric)
    }
  }
}

function textual(holds: (text: string, part: string) => boolean): Operator {
  return (spec) => {
    const part = String(readScalar(spec))
    return (actual) => typeof actual === 'string' && holds(actual, part)
  }
}
