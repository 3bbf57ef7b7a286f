import { inspect } from 'node:util'
import { compile, TransformError } from '@kit/transforms'
import { describe, expect, it } from 'vitest'
import { rejection } from '#test'

const toNumber = { coerce: { n: 'number' } }
const fail = () => Promise.reject(new Error('s3cret'))

it('names the step, the source row and the field, and not the value', async () => {
  const pipeline = compile([
    { filter: { field: 'm', op: 'exists' } },
    { pick: ['m'] },
    { rename: { m: 'n' } },
    toNumber,
  ])
  const error = await rejection((async () => pipeline([{}, { m: 1 }, { m: 's3cret' }]))())
  expect(error).toBeInstanceOf(TransformError)
  expect(error).toMatchObject({ step: 4, path: [3, 'coerce'], row: 3, field: 'n' })
  expect(error.message).toBe('Step 4 (coerce), row 3, field "n": expected a number')
  expect(inspect(error)).not.toContain('s3cret')
})

describe('when', () => {
  it('tests each row for a row step', () => {
    const when = { field: 'n', op: 'neq', value: 'x' }
    expect(compile([{ ...toNumber, when }])([{ n: '1' }, { n: 'x' }])).toEqual([
      { n: 1 },
      { n: 'x' },
    ])
  })

  it('tests the whole data for other steps', () => {
    const pipeline = compile([{ limit: 1, when: { op: 'is', value: 'array' } }])
    expect([pipeline([1, 2]), pipeline({ a: 1 })]).toEqual([[1], { a: 1 }])
  })
})

describe('fallback', () => {
  it.each([
    ['keep', [{ n: 'x', m: 2 }]],
    [{ value: 0 }, [{ n: 0, m: 2 }]],
    ['drop', []],
  ])('%j covers one field of coerce', (fallback, expected) => {
    expect(
      compile([{ coerce: { n: 'number', m: 'number' }, fallback }])([{ n: 'x', m: '2' }]),
    ).toEqual(expected)
  })

  it('gives null when the only row is dropped', () => {
    expect(compile([{ ...toNumber, fallback: 'drop' }])({ n: 'x' })).toBeNull()
  })

  it('gives each run its own copy of the value', () => {
    const pipeline = compile([{ select: 'items', fallback: { value: [] } }])
    pipeline({}).push(1)
    expect(pipeline({})).toEqual([])
  })

  it('covers a middleware that rejects, but not one that is missing', async () => {
    const steps = [{ middleware: 'fail', fallback: 'keep' }]
    expect(await compile(steps, { middleware: { fail } })(1)).toBe(1)
    expect(() => compile(steps)(1)).toThrow('no middleware is registered as "fail"')
  })
})

describe('middleware', () => {
  it('is looked up at each run, and waited for only if it is async', async () => {
    const middleware = {}
    const pipeline = compile([{ middleware: 'make' }, toNumber], { middleware })
    middleware.make = (data, context) => ({ n: data + context })
    expect(pipeline('1', '2')).toEqual({ n: 12 })
    middleware.make = async () => ({ n: '3' })
    await expect(pipeline('1')).resolves.toEqual({ n: 3 })
  })

  it('is never found on a prototype', () => {
    expect(() => compile([{ middleware: 'toString' }])(1)).toThrow('no middleware')
  })

  it('has its error as the cause, which is not printed', async () => {
    const error = await rejection(
      compile([{ map: [{ middleware: 'x' }] }], { middleware: () => fail })([1]),
    )
    expect(error.message).toBe('Step 1 (map > middleware), row 1: "x" failed')
    expect(error.cause.message).toBe('s3cret')
    expect(inspect(error)).not.toContain('s3cret')
  })

  it('runs for each row within map', async () => {
    const twice = (n) => (n === 1 ? 2 : n === 3 ? fail() : Promise.resolve(n * 2))
    const step = { map: { field: 'n', steps: [{ middleware: 'twice' }] }, fallback: 'drop' }
    expect(
      await compile([step], { middleware: { twice } })([1, 2, 3, 4].map((n) => ({ n }))),
    ).toEqual([{ n: 2 }, { n: 4 }, { n: 8 }])
  })
})

describe('pages', () => {
  function endless() {
    const state = { pulled: 0, closed: false }
    async function* pages() {
      try {
        for (;;) yield [{ n: `${++state.pulled}` }, { n: '0' }]
      } finally {
        state.closed = true
      }
    }
    return { state, source: pages() }
  }
  async function collect(results) {
    const all = []
    for await (const result of results) all.push(result)
    return all
  }

  it('yields each page before it asks for the next', async () => {
    const { state, source } = endless()
    const pipeline = compile([toNumber])
    for await (const rows of pipeline.pages(source)) {
      expect(rows).toEqual([{ n: 1 }, { n: 0 }])
      break
    }
    expect(pipeline.blocker).toBeUndefined()
    expect(state).toEqual({ pulled: 1, closed: true })
  })

  it.each([
    [0, 0],
    [3, 2],
    [4, 2],
  ])('stops at a limit of %i after %i pages', async (limit, pulled) => {
    const { state, source } = endless()
    expect((await collect(compile([{ limit }]).pages(source))).flat()).toHaveLength(limit)
    expect(state.pulled).toBe(pulled)
  })

  it('counts rows across pages', async () => {
    const error = await rejection(collect(compile([toNumber]).pages([[{}, {}], [{ n: 'x' }]])))
    expect(error).toMatchObject({ name: 'TransformError', row: 3 })
  })

  it('names the step that needs all rows, and yields once', async () => {
    const pipeline = compile([{ limit: 3 }, toNumber, { sort: 'n' }])
    expect(pipeline.blocker).toEqual({ step: 3, action: 'sort' })
    expect(await collect(pipeline.pages(endless().source))).toEqual([
      [{ n: 0 }, { n: 1 }, { n: 2 }],
    ])
  })

  it('refuses to hold over 5 million rows', { timeout: 30_000 }, async () => {
    const pages = Array(51).fill(Array(100_000).fill(0))
    await expect(collect(compile([{ sort: 'n' }]).pages(pages))).rejects.toThrow('5000000 rows')
  })
})
