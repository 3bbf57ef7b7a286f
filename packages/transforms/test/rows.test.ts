import { compile } from '@kit/transforms'
import { describe, expect, it } from 'vitest'

const apply = (step, data) => compile([step])(data)
const json = JSON.stringify

describe('pick and omit', () => {
  it('picks in the order given, skips missing fields and passes other elements', () => {
    const result = apply({ pick: ['b', 'a', 'nope'] }, [{ a: 1, b: 2, c: 3 }, 7, null, 'x', [1]])
    expect(json(result)).toBe('[{"b":2,"a":1},7,null,"x",[1]]')
  })

  it('keeps a picked path nested', () => {
    const row = { user: { id: 1, name: 'a', secret: 's' }, tags: ['x', 'y'] }
    expect(apply({ pick: ['user.id', 'user.name', 'tags.1', 'tags.length'] }, row)).toEqual({
      user: { id: 1, name: 'a' },
      tags: { 1: 'y' },
    })
  })

  it('prefers a literal key to a path, at any level', () => {
    const row = { '@odata.count': 1, '@odata': { count: 2 }, meta: { 'a.b': 3, a: { b: 4 } } }
    expect(apply({ pick: ['@odata.count', 'meta.a.b'] }, row)).toEqual({
      '@odata.count': 1,
      meta: { 'a.b': 3 },
    })
  })

  it('omits keys, paths and list elements at once', () => {
    expect(apply({ omit: ['a', 'z'] }, { a: 1, b: 2 })).toEqual({ b: 2 })
    expect(apply({ omit: ['a.b', 'l.0', 'l.1'] }, { a: { b: 1, c: 2 }, l: [1, 2, 3] })).toEqual({
      a: { c: 2 },
      l: [3],
    })
  })
})

describe('rename', () => {
  it('swaps names and keeps positions', () => {
    expect(json(apply({ rename: { a: 'b', b: 'a' } }, { a: 1, x: 0, b: 2 }))).toBe(
      '{"b":1,"x":0,"a":2}',
    )
  })

  it('replaces a field of the new name, whichever comes first', () => {
    expect(apply({ rename: { a: 'b' } }, [{ a: 1, b: 2 }, { b: 2, a: 1 }, { b: 2 }])).toEqual([
      { b: 1 },
      { b: 1 },
      { b: 2 },
    ])
  })

  it('moves values between levels', () => {
    const rename = { 'user.id': 'id', name: 'name.first', x: 'a\\.b' }
    expect(apply({ rename }, { user: { id: 1 }, name: 'a', x: 2 })).toEqual({
      user: {},
      id: 1,
      name: { first: 'a' },
      'a.b': 2,
    })
  })

  it('does not overwrite a value that is in the way of a path', () => {
    expect(() => apply({ rename: { a: 'b.c' } }, { a: 1, b: 2 })).toThrow('field "b.c": a value')
  })
})

describe('flatten and unflatten', () => {
  const nested = { a: { b: { c: 1 }, list: [{ x: 1 }], empty: {} }, n: null }

  it('undo each other', () => {
    const flat = apply({ flatten: { separator: '_' } }, nested)
    expect(flat).toEqual({ a_b_c: 1, a_list: [{ x: 1 }], a_empty: {}, n: null })
    expect(apply({ unflatten: { separator: '_' } }, flat)).toEqual(nested)
  })

  it('refuse to lose a field', () => {
    expect(() => apply({ flatten: true }, { 'a.b': 1, a: { b: 2 } })).toThrow('same name')
    expect(() => apply({ unflatten: true }, { a: 1, 'a.b': 2 })).toThrow('same name')
  })

  it('refuse more than 100 levels', () => {
    const loop = {}
    loop.self = loop
    expect(() => apply({ flatten: true }, loop)).toThrow('100 levels')
    expect(() => apply({ unflatten: true }, { ['a.'.repeat(100)]: 1 })).toThrow('100 levels')
  })
})

describe('map', () => {
  it('runs steps on each element', () => {
    expect(apply({ map: [{ select: 'node.id' }] }, [{ node: { id: 1 } }])).toEqual([1])
  })

  it('runs steps on a field, and skips rows without it', () => {
    const map = { field: 'lines', steps: [{ sort: 'n' }, { limit: 1 }] }
    expect(apply({ map }, [{ lines: [{ n: 2 }, { n: 1 }] }, { lines: null }, {}])).toEqual([
      { lines: [{ n: 1 }] },
      { lines: null },
      {},
    ])
  })

  it('names the outer row and the whole field when it fails', () => {
    const map = { field: 'lines', steps: [{ coerce: { n: 'number' } }] }
    expect(() => apply({ map }, [{}, { lines: [{ n: 'x' }] }])).toThrow(
      'Step 1 (map > coerce), row 2, field "lines.n"',
    )
  })
})

describe('keys that objects inherit', () => {
  it.each([
    [{ pick: ['__proto__'] }, '{"__proto__":{"x":1}}', '{"__proto__":{"x":1}}'],
    [{ pick: ['constructor', 'toString', '__proto__.x'] }, '{}', '{}'],
    [{ omit: ['a'] }, '{"__proto__":{"x":1},"a":1}', '{"__proto__":{"x":1}}'],
    [{ rename: { a: '__proto__' } }, '{"a":{"x":1}}', '{"__proto__":{"x":1}}'],
    [{ rename: { a: '__proto__.x' } }, '{"a":1}', '{"__proto__":{"x":1}}'],
    [{ rename: { a: 'b' } }, '{"constructor":1}', '{"constructor":1}'],
    [{ coerce: { '__proto__.x': { template: '1' } } }, '{}', '{"__proto__":{"x":"1"}}'],
    [{ unflatten: true }, '{"__proto__.x":1}', '{"__proto__":{"x":1}}'],
    [{ unflatten: true }, '{"constructor.prototype.x":1}', '{"constructor":{"prototype":{"x":1}}}'],
  ])('are plain data to %j', (step, input, output) => {
    const result = apply(step, JSON.parse(input))
    expect(json(result)).toBe(output)
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
    expect({}.x).toBeUndefined()
  })
})
