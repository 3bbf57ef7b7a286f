import { compile } from '@kit/transforms'
import { describe, expect, it } from 'vitest'

const rowsOf = (values) => values.map((v) => (v === undefined ? {} : { v }))
const through = (step, values) => compile([step])(rowsOf(values)).map(({ v }) => v)
const BIG = 2n ** 53n

describe('filter', () => {
  it.each([
    ['eq', 1, [1, '1', 1n, true], [1, 1n]],
    ['eq', BIG + 1n, [2 ** 53, BIG, BIG + 1n], [BIG + 1n]],
    ['eq', 2 ** 53, [BIG, BIG + 1n], [BIG]],
    ['eq', null, [null, undefined, 0], [null]],
    ['neq', 1, [1, '1', undefined], ['1', undefined]],
    ['gt', 10, [10, 11, '12.5', '9', 'x', undefined, { toString: 1 }], [11, '12.5']],
    ['gt', 2 ** 53, [BIG, BIG + 1n, `${BIG + 1n}`], [BIG + 1n, `${BIG + 1n}`]],
    ['gte', '2024-02', ['2024-01-31', '2024-02'], ['2024-02']],
    ['lt', BIG, ['1.5', BIG], ['1.5']],
    ['lte', 1, [1, 2, null], [1, null]],
    ['contains', 'b', ['abc', 'B', ['b']], ['abc']],
    ['startsWith', 'a', ['ab', 'ba'], ['ab']],
    ['endsWith', 300, ['AX-300', '3001', 300], ['AX-300']],
    ['in', [1, 'a', BIG + 1n], [1n, '1', 'a', BIG, BIG + 1n], [1n, 'a', BIG + 1n]],
    ['regex', '^a\\d+$', ['a12', 'A1', 'a', 1], ['a12']],
    ['exists', undefined, [null, undefined, 0], [null, 0]],
    ['exists', false, [null, undefined], [undefined]],
    ['is', 'number', [1, BIG, '1'], [1, BIG]],
  ])('%s %s', (op, value, values, kept) => {
    expect(through({ filter: { field: 'v', op, value } }, values)).toEqual(kept)
  })

  it('combines conditions', () => {
    const v = (op, value) => ({ field: 'v', op, value })
    const filter = { or: [v('eq', 1), { and: [v('gt', 2), { not: v('eq', 4) }] }] }
    expect(through({ filter }, [1, 2, 3, 4])).toEqual([1, 3])
  })

  it('drops what is not an object', () => {
    expect(compile([{ filter: { field: 'v', op: 'neq', value: 1 } }])([7, null, 'x', {}])).toEqual([
      {},
    ])
  })

  it('answers for a pattern on which backtracking would never end', () => {
    const filter = { field: 'v', op: 'regex', value: '^(a+)+$' }
    expect(through({ filter }, [`${'a'.repeat(20_000)}!`, 'aaa'])).toEqual(['aaa'])
  })
})

describe('sort', () => {
  it('orders numbers, text and booleans, with the rest last either way', () => {
    const values = [null, 'a', BIG + 1n, true, undefined, 2 ** 53, 'B', 2]
    const ordered = [2, 2 ** 53, BIG + 1n, 'B', 'a', true]
    expect(through({ sort: 'v' }, values)).toEqual([...ordered, null, undefined])
    expect(through({ sort: { field: 'v', order: 'desc' } }, values)).toEqual([
      ...ordered.toReversed(),
      null,
      undefined,
    ])
  })

  it('takes several keys and is stable', () => {
    const rows = [
      [1, 1],
      [0, 1],
      [1, 2],
      [1, 1],
    ].map(([a, b], id) => ({ id, a, n: { b } }))
    const sorted = compile([{ sort: ['a', { field: 'n.b', order: 'desc' }] }])(rows)
    expect(sorted.map(({ id }) => id)).toEqual([1, 2, 0, 3])
  })

  it('orders text by a locale', () => {
    expect(through({ sort: { field: 'v', locale: 'de' } }, ['Z', 'ä', 'b'])).toEqual([
      'ä',
      'b',
      'Z',
    ])
  })
})

it('selects a path, and fails when it is missing', () => {
  const select = compile([{ select: 'data.items' }, { limit: 1 }])
  expect(select({ data: { items: [1, 2] } })).toEqual([1])
  expect(() => select({ data: {} })).toThrow('Step 1 (select), field "data.items": there is no')
})

it.each([{ filter: { op: 'exists' } }, { sort: 'a' }, { limit: 1 }])('%j needs a list', (step) => {
  expect(() => compile([step])({})).toThrow('expected an array but got object')
})
