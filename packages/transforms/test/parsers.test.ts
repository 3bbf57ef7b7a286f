import { compile, InvalidStepsError, TransformError } from '@kit/transforms'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { parseJson, stringifyJson } from '../src/json'

vi.setConfig({ testTimeout: 60_000 })

const check = (property, numRuns = 500) => fc.assert(property, { seed: 5, numRuns })
const from = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(''))
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  from([...'{}%.*/-+\\a019fYeTZ: ', '2024-02-29', '10:00', '9'.repeat(20)]),
)

/** The message of the package's own error, if there is one. Any other error fails the test. */
function refusal(work) {
  try {
    work()
  } catch (error) {
    if (error instanceof InvalidStepsError || error instanceof TransformError) return error.message
    throw error
  }
}

it.each([
  ['a path', (t) => ({ rename: { v: t, [t]: 'w' } })],
  ['a separator', (t) => ({ unflatten: { separator: t } })],
  ['a regex', (t) => ({ filter: { field: 'v', op: 'regex', value: t } })],
  ['flags', (t) => ({ filter: { field: 'v', op: 'regex', value: 'a', flags: t } })],
  ...['type', 'expr', 'format', 'template', 'locale'].map((key) => [
    key,
    (t) => ({ coerce: { v: { [key]: t } } }),
  ]),
  ['a date format', (t) => ({ coerce: { v: { type: 'date', from: 'seconds', format: t } } })],
  ['a date', () => ({ coerce: { v: 'date' } })],
  ['a number', () => ({ coerce: { v: { expr: '/3' } } })],
])('takes any text as %s, or refuses it by step', (_name, stepWith) => {
  check(
    fc.property(text, fc.oneof(text, fc.nat(), fc.bigInt()), (t, v) => {
      const message = refusal(() => compile([stepWith(t)])([{ v }]))
      if (message) expect(message).toMatch(/^Step 1 |steps\[0\]/)
    }),
    300,
  )
})

it('takes any data as steps, or lists its faults', () => {
  const key = fc.constantFrom(
    ...'pick omit rename coerce filter select map sort limit flatten when fallback field op value and not steps type locale options timeZone template'.split(
      ' ',
    ),
  )
  const values = [fc.constantFrom('a', 'eq', 'in', 'date', 'en', 'keep', 1, true, null, undefined)]
  const step = fc.dictionary(
    key,
    fc.anything({ key, values, maxKeys: 3, withNullPrototype: true }),
    { maxKeys: 2 },
  )
  check(
    fc.property(step, (one) => {
      const message = refusal(() => compile([one])([{ a: 1 }]))
      if (message) expect(message).toMatch(/^Step 1 |steps\[0\]/)
    }),
    2000,
  )
})

it('matches what the native regular expressions match', () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        ...'a b . \\d \\. [^a] [\\]|(] 😀 \\p{Lu} \\x61 \\u{62} \\uD83D\\uDE00'.split(' '),
      ),
      fc
        .tuple(fc.constantFrom('(', '(?:'), tie('pattern'))
        .map(([open, inner]) => `${open}${inner})`),
    ),
    term: fc.oneof(
      {
        weight: 4,
        arbitrary: fc
          .tuple(
            tie('atom'),
            fc.constantFrom('', '', '*', '+?', '?', '{2}', '{0,2}', '{1,}', '{0}'),
          )
          .map((all) => all.join('')),
      },
      fc.constantFrom('^', '$', '\\b', '|'),
    ),
    pattern: fc.array(tie('term'), { maxLength: 3 }).map((all) => all.join('')),
  }))
  const subjects = fc.array(from([...'aabA1.|\n😀']), { minLength: 8 })
  check(
    fc.property(
      pattern,
      fc.constantFrom('', 'i', 'ms'),
      fc.boolean(),
      subjects,
      (inner, flags, whole, texts) => {
        const value = whole ? `^(?<all>${inner})$` : inner
        const rows = texts.map((v) => ({ v }))
        const native = new RegExp(value, `${flags}u`)
        expect(compile([{ filter: { field: 'v', op: 'regex', value, flags } }])(rows)).toEqual(
          rows.filter(({ v }) => native.test(v)),
        )
      },
    ),
    1500,
  )
})

it('reads back any date that it wrote', () => {
  const range = { min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }
  const toDate = compile([{ coerce: { v: 'date' } }])
  check(
    fc.property(
      fc.date(range),
      (date) => toDate({ v: date.toISOString() }).v === date.toISOString(),
    ),
  )
})

it('keeps every digit and every string through JSON', () => {
  const big = fc.bigInt({ min: 2n ** 53n }).chain((n) => fc.constantFrom(n, -n, `${n}`, `"${n}\\`))
  check(
    fc.property(
      fc.array(fc.oneof(big, text, fc.integer(), fc.double({ min: 0.1, max: 1, noNaN: true }))),
      (list) => {
        const json = `[${list.map((item) => (typeof item === 'bigint' ? item : JSON.stringify(item)))}]`
        expect(parseJson(json)).toEqual(list)
        expect(stringifyJson(list)).toBe(json)
      },
    ),
  )
})

it('accepts as JSON only what JSON.parse accepts', () => {
  const accepts = (parse, input) => {
    try {
      return parse(input) !== undefined
    } catch {
      return false
    }
  }
  const almost = from([...'{}[]":,\\-.e0', '9'.repeat(20)])
  check(
    fc.property(fc.oneof(text, almost), (t) => accepts(parseJson, t) === accepts(JSON.parse, t)),
    2000,
  )
})
