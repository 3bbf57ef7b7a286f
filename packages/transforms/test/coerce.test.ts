import { compile } from '@kit/transforms'
import { afterEach, describe, expect, it, vi } from 'vitest'

const coerce = (rule, v) => compile([{ coerce: { v: rule } }])({ v }).v
const ID = 1234567890123456789n

describe('types, arithmetic and formats', () => {
  it.each([
    ['number', ' 12.5 ', 12.5],
    ['number', true, 1],
    ['string', 7, '7'],
    ['string', ['a', 1], 'a,1'],
    ['boolean', 'FALSE', false],
    ['boolean', '0', false],
    ['boolean', '', false],
    ['boolean', 'no', true],
    ['boolean', 0, false],
    [{ expr: ' - -1.5' }, '1', 2.5],
    [{ expr: '/4' }, 1, 0.25],
    [{ type: 'number', expr: '*100', format: '%.2f' }, '0.07', '7.00'],
    [{ format: '%.1f' }, 1e21, '1000000000000000000000.0'],
    [{ locale: 'de-DE', options: { minimumFractionDigits: 2 } }, '1234.5', '1.234,50'],
    [{ format: '%.1f', template: '{{{} kg}}' }, 2, '{2.0 kg}'],
  ])('%j turns %j into %j', (rule, value, expected) => {
    expect(coerce(rule, value)).toBe(expected)
  })

  it.each(['string', 'number', 'boolean', 'date'])('leaves null as it is for %s', (type) => {
    expect(coerce(type, null)).toBeNull()
  })

  it.each([[''], [' '], ['12 kg'], ['1,5'], ['Infinity'], [[]], [{}]])(
    'refuses %j as a number',
    (value) => {
      expect(() => coerce('number', value)).toThrow('field "v": expected a number')
    },
  )

  it('refuses to write an object as text', () => {
    expect(() => coerce('string', {})).toThrow('cannot be written as text')
  })

  it('fills a template from the row as the step received it', () => {
    const rules = {
      n: { expr: '+1' },
      label: { template: '{a.b}-{n}{nope}' },
      gone: { template: '{}' },
    }
    expect(compile([{ omit: ['x'] }, { coerce: rules }])([{ n: 1, a: { b: 'b' } }])).toEqual([
      { n: 2, a: { b: 'b' }, label: 'b-1' },
    ])
  })
})

describe('integers beyond 2^53', () => {
  it.each([
    ['string', ID, `${ID}`],
    ['number', ID, ID],
    ['number', `${ID}`, ID],
    ['number', `${ID}.00`, ID],
    ['boolean', ID, true],
    [{ expr: '+1' }, ID, ID + 1n],
    [{ expr: '*1000000' }, 1700000000123, 1700000000123000000n],
    [{ expr: '/1000000000000000000' }, 1500000000000000000n, 1.5],
    [{ expr: '/-100', format: '%.1f' }, ID, '-12345678901234567.9'],
    [{ format: '%.2f' }, ID, `${ID}.00`],
    [{ locale: 'en-US' }, ID, '1,234,567,890,123,456,789'],
    [{ template: '#{}' }, ID, `#${ID}`],
  ])('keep their digits under %j', (rule, value, expected) => {
    expect(coerce(rule, value)).toBe(expected)
  })

  it('fail where digits would be lost', () => {
    expect(() => coerce({ expr: '/100' }, ID)).toThrow('too many digits')
    expect(() => coerce('number', `${ID}.5`)).toThrow('too many digits')
  })
})

describe.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])(
  'dates on a machine in %s',
  (zone) => {
    afterEach(() => vi.unstubAllEnvs())

    it.each([
      [{}, '2024-02-29', '2024-02-29T00:00:00.000Z'],
      [{}, '2024-03-01T01:30:00.123456+05:30', '2024-02-29T20:00:00.123Z'],
      [{}, '2024-03-01 01:30-08', '2024-03-01T09:30:00.000Z'],
      [{ from: 'utc' }, '2024-03-01 01:30:00', '2024-03-01T01:30:00.000Z'],
      [{ from: 'seconds' }, '86400.5', '1970-01-02T00:00:00.500Z'],
      [{ from: 'milliseconds' }, 1000n, '1970-01-01T00:00:01.000Z'],
      [{ format: '%d.%m.%Y %H:%M:%S %%' }, '2024-03-01T00:05:09Z', '01.03.2024 00:05:09 %'],
      [{ format: '%d %H', timeZone: 'Asia/Tokyo' }, '2024-03-01T20:00Z', '02 05'],
      [{ format: '%Y-%m-%d', timeZone: 'America/Lima' }, '2024-03-01', '2024-03-01'],
      [{ locale: 'de-DE', options: { dateStyle: 'long' } }, '2024-03-01T23:00Z', '1. März 2024'],
    ])('%j reads %s', (rule, value, expected) => {
      vi.stubEnv('TZ', zone)
      expect(coerce({ type: 'date', ...rule }, value)).toBe(expected)
    })
  },
)

it.each([
  ['03/04/2024', 'ISO 8601'],
  ['2023-02-29', 'ISO 8601'],
  ['2024-01-01T25:00Z', 'ISO 8601'],
  ['2024-01-01T10:00', 'from: utc'],
  [1700000000, 'from: seconds'],
])('does not guess at the date %j', (value, hint) => {
  expect(() => coerce('date', value)).toThrow(hint)
})

it('notices milliseconds that were declared as seconds', () => {
  expect(() => coerce({ type: 'date', from: 'seconds' }, 1700000000000)).toThrow('years 1 to 9999')
})
