import { compile, InvalidStepsError } from '@kit/transforms'
import { expect, it } from 'vitest'

function faultsOf(steps) {
  try {
    compile(steps)
    return []
  } catch (error) {
    expect(error).toBeInstanceOf(InvalidStepsError)
    return error.issues
  }
}
const regex = (value, flags) => ({ filter: { op: 'regex', value, flags } })

it('lists every fault with its path and any suggestion', () => {
  const faults = faultsOf([
    { pcik: ['a'] },
    { filter: { feild: 'a', op: 'startswith', value: 'x' } },
    { coerce: { price: { type: 'numbr', expr: '**2', format: '%d' } } },
    { map: [{ limit: -1 }] },
  ])
  expect(faults.map(({ path, suggestion }) => [path, suggestion])).toEqual([
    [[0, 'pcik'], 'pick'],
    [[1, 'filter', 'feild'], 'field'],
    [[1, 'filter', 'op'], 'startsWith'],
    [[2, 'coerce', 'price', 'type'], 'number'],
    [[2, 'coerce', 'price', 'expr'], undefined],
    [[2, 'coerce', 'price', 'format'], undefined],
    [[3, 'map', 0, 'limit'], undefined],
  ])
  expect(() => compile([{ sort: { field: 'a', order: 'dsc' } }])).toThrow(
    'steps[0].sort.order: expected one of asc, desc. Did you mean',
  )
})

it.each([
  [null, '', 'a step with'],
  [{ pick: [] }, 'pick', 'one or more'],
  [{ pick: ['a'], limit: 1 }, 'limit', 'a step of its own'],
  [{ select: 'a.'.repeat(32) }, 'select', '32 keys'],
  [{ rename: { a: 1 } }, 'rename.a', 'a field name'],
  [{ flatten: false }, 'flatten', 'true'],
  [{ sort: 'a', fallback: 'drop' }, 'fallback', 'keep or an object'],
  [{ filter: { op: 'eq', value: [] } }, 'filter.value', 'text, a number'],
  [{ filter: { op: 'gt' } }, 'filter.value', 'a number or text'],
  [{ coerce: { a: { expr: '/0.0' } } }, 'coerce.a.expr', 'other than zero'],
  [{ coerce: { a: { template: '{a' } } }, 'coerce.a.template', 'braces in pairs'],
  [{ coerce: { a: { locale: 'zz' } } }, 'coerce.a.locale', 'a locale'],
  [{ coerce: { a: { locale: 'en', options: { style: 'currency' } } } }, 'coerce.a.options', 'Intl'],
  [{ coerce: { a: { from: 'seconds' } } }, 'coerce.a.from', 'type: date'],
  [{ coerce: { a: { type: 'date', format: 'YYYY' } } }, 'coerce.a.format', '%Y'],
  [
    { coerce: { a: { type: 'date', format: '%Y', timeZone: 'X' } } },
    'coerce.a.timeZone',
    'a time zone',
  ],
  [regex('('), 'filter.value', 'a regular expression ('],
  [regex('(a)\\1'), 'filter.value', 'backreferences'],
  [regex('(?<!a)b'), 'filter.value', 'lookaround'],
  [regex('a'.repeat(1001)), 'filter.value', '1000 characters'],
  [regex('((){9999}){9999}'), 'filter.value', '5000 parts'],
  [regex('a', 'g'), 'filter.flags', 'i, m and s'],
  [regex('a', 'imsx'), 'filter.flags', 'i, m and s'],
  [regex('a', 'ii'), 'filter.flags', 'i, m and s'],
])('refuses faulty step %#', (step, place, expected) => {
  const faults = faultsOf([step])
  expect(faults.map(({ path }) => path.slice(1).join('.'))).toEqual([place])
  expect(faults[0].expected).toContain(expected)
})

it('refuses steps that contain themselves', () => {
  const filter = { and: [] }
  filter.and.push(filter, filter)
  const expected = new Set(faultsOf([{ filter }]).map((fault) => fault.expected))
  expect([...expected]).toEqual([
    'at most 64 levels of nesting',
    'at most 10000 steps and conditions',
  ])
})

it('hands an unknown key to onWarning, and otherwise refuses it', () => {
  const steps = [{ limit: 1, description: '', 'x-team': 1, comment: '' }]
  const warnings = []
  expect(compile(steps, { onWarning: (fault) => warnings.push(fault) })([1, 2])).toEqual([1])
  expect(warnings.map(({ path }) => path)).toEqual([[0, 'comment']])
  expect(faultsOf(steps)).toEqual(warnings)
})
