import fc from 'fast-check'
import { expect, it } from 'vitest'
import { CommandError } from '../src/exit'
import { readHeaders, readParams } from '../src/input/flags'
import { toStrictJson } from '../src/input/json'

const check = (values, holds) => fc.assert(fc.property(values, holds), { seed: 1, numRuns: 500 })
const pieces = [
  '{',
  '}',
  '[',
  ']',
  '"',
  'a',
  ':',
  ',',
  '=',
  '1',
  '0',
  '.',
  '-',
  '\\',
  '//',
  '\n',
  ' ',
]
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...pieces) }),
)

it('keeps the value of any JSON', () => {
  check(fc.json({ stringUnit: 'binary' }), (text) => {
    expect(JSON.parse(toStrictJson(text, 'body'))).toEqual(JSON.parse(text))
  })
})

it.each([
  ['a body', (text) => JSON.parse(toStrictJson(text, 'body'))],
  ['a header', (text) => new Headers(readHeaders([text]))],
  ['a param', (text) => new URLSearchParams(readParams([text]))],
])('makes %s of any text, or refuses it as a usage error', (_what, read) => {
  check(anyText, (text) => {
    try {
      read(text)
    } catch (error) {
      expect(error).toBeInstanceOf(CommandError)
    }
  })
})
