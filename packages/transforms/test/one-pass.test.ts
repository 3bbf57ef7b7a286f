import { compile, TransformError } from '@kit/transforms'
import fc from 'fast-check'
import { expect, it } from 'vitest'

// Few names and values, so that steps keep meeting each other's fields.
const key = fc.constantFrom('a', 'a', 'b', 'b', 'c', '0', '__proto__')
const path = fc.constantFrom('a.b', 'b.a', 'a.0')
const field = fc.oneof({ arbitrary: key, weight: 6 }, path)
const scalar = fc.constantFrom(0, 1, 2.5, '1', '7', 'x', true, null, 2n ** 60n)
const record = (keys, values, minLength = 1) =>
  fc.array(fc.tuple(keys, values), { minLength, maxLength: 4 }).map(Object.fromEntries)
const value = fc.oneof(
  { arbitrary: scalar, weight: 6 },
  record(key, scalar),
  fc.array(scalar, { maxLength: 2 }),
)
const row = fc.oneof({ arbitrary: record(field, value, 2), weight: 8 }, value)
const rows = fc.array(row, { maxLength: 6 })

const fields = fc.array(field, { minLength: 1, maxLength: 4 })
const condition = fc.record({
  field,
  op: fc.constantFrom('eq', 'neq', 'gte'),
  value: fc.constantFrom(1, 'x'),
})
const rule = fc.constantFrom('string', 'boolean', 'number', { expr: '+1' }, { template: '{a}{}' })
const pick = fc.record({ pick: fields })
const rename = fc.record({ rename: record(field, field) })
const coerce = fc.record({ coerce: record(field, rule) })
const action = fc.oneof(
  pick,
  rename,
  coerce,
  fc.record({ omit: fields }),
  fc.record({ filter: condition }),
  fc.record({ limit: fc.nat(4) }),
  fc.record({ sort: field }),
  fc.record({ map: fc.record({ field, steps: fc.tuple(coerce) }) }),
  fc.constantFrom(
    { flatten: true },
    { unflatten: true },
    { map: [{ select: 'a', fallback: 'keep' }] },
  ),
)
const extras = fc.oneof(
  { arbitrary: fc.constant({}), weight: 3 },
  fc.record({ when: condition }),
  fc.record({ fallback: fc.constantFrom('keep', { value: [{ a: '1' }] }) }),
)
const step = fc.oneof(
  {
    arbitrary: fc.tuple(action, extras).map(([main, extra]) => ({ ...main, ...extra })),
    weight: 9,
  },
  coerce.map((main) => ({ ...main, fallback: 'drop' })),
)
const steps = fc.oneof(
  fc.array(step, { maxLength: 5 }),
  // The run that is merged into columns.
  fc
    .tuple(pick, fc.array(fc.oneof(rename, coerce), { maxLength: 3 }), step)
    .map((all) => all.flat()),
)

function freeze(data) {
  if (Object(data) === data) Object.values(Object.freeze(data)).forEach(freeze)
  return data
}

/** The result as text, so that the order of keys counts, or `undefined` when a step fails. */
async function outcome(work) {
  try {
    return JSON.stringify(await work(), (_, item) => (typeof item === 'bigint' ? `${item}n` : item))
  } catch (error) {
    if (!(error instanceof TransformError)) throw error
  }
}

it('gives what the steps give one by one, and leaves its input alone', {
  timeout: 60_000,
}, async () => {
  let succeeded = 0
  await fc.assert(
    fc.asyncProperty(steps, fc.oneof({ arbitrary: rows, weight: 5 }, row), async (list, data) => {
      freeze(data)
      const inTurn = await outcome(() =>
        list.reduce((last, one) => freeze(compile([one])(last)), data),
      )
      // A limit can end the pass ahead of the row that would fail.
      if (inTurn === undefined && list.some((one) => 'limit' in one)) return
      expect(await outcome(() => compile(list)(data))).toBe(inTurn)
      if (inTurn) succeeded++
    }),
    { seed: 5, numRuns: 3000 },
  )
  expect(succeeded).toBeGreaterThan(1500)
})

it('gives the same however the rows are split into pages', { timeout: 60_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(steps, fc.array(rows, { maxLength: 3 }), async (list, pages) => {
      const pipeline = compile(list)
      const paged = await outcome(async () => {
        const results = []
        for await (const result of pipeline.pages(freeze(pages))) results.push(result)
        return results.flat()
      })
      expect(paged).toBe(await outcome(() => pipeline(pages.flat())))
    }),
    { seed: 5, numRuns: 500 },
  )
})

it('does not change in place a row that map took from the input', () => {
  const pipeline = compile([{ map: [{ select: 'a' }] }, { coerce: { b: 'string' } }])
  expect(pipeline(freeze([{ a: { b: 1 } }]))).toEqual([{ b: '1' }])
})
