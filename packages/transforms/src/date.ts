import { Failure } from './failure'
import { readIntl } from './locale'
import { toNumber } from './number'
import type { Spec } from './spec'

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i
const FIRST = -62_135_596_800_000
const LAST = 253_402_300_799_999
const PARTS = { Y: 'year', m: 'month', d: 'day', H: 'hour', M: 'minute', S: 'second' } as const

/** Reads the parts of a rule that concern a date, and returns its conversion to text. */
export function readDateRule(rule: Spec): (value: unknown) => string {
  const [source, zone] = [rule.at('from'), rule.at('timeZone')]
  const from = source.given ? source.oneOf(['iso', 'utc', 'seconds', 'milliseconds']) : 'iso'
  if (zone.given && !rule.at('format').given && !rule.at('locale').given) {
    zone.fault('a format or a locale beside timeZone')
  }
  const showIn = readDisplay(rule)
  const inUtc = showIn('UTC')
  const inZone = zone.given ? showIn(readZone(zone)) : inUtc

  return function toDate(value) {
    let time: number
    if (value instanceof Date) time = value.getTime()
    else if (from === 'seconds') time = Math.round(epoch(value) * 1000)
    else if (from === 'milliseconds') time = epoch(value)
    else time = parseIso(value, from === 'utc')
    if (!(time >= FIRST && time <= LAST))
      throw new Failure('expected a date in the years 1 to 9999')
    // A day with no time is the same day everywhere.
    return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) ? inUtc(time) : inZone(time)
  }
}

function epoch(value: unknown): number {
  return typeof value === 'boolean' ? Number.NaN : Number(toNumber(value))
}

/** `Date.parse` alone would guess at `03/04/05`, use the machine's zone and accept 30 February. */
function parseIso(value: unknown, assumeUtc: boolean): number {
  if (typeof value !== 'string') {
    throw new Failure('expected an ISO 8601 date; for a number, set from: seconds or milliseconds')
  }
  const [, day, clock, seconds = '00', fraction = '', offset] = ISO.exec(value) ?? []
  const wall = `${day}T${clock ?? '00:00'}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}Z`
  const time = day ? Date.parse(wall) : Number.NaN
  const [hours = 0, minutes = 0] = offset?.match(/\d\d/g)?.map(Number) ?? []
  if (Number.isNaN(time) || new Date(time).toISOString() !== wall || hours > 23 || minutes > 59) {
    throw new Failure('expected an ISO 8601 date')
  }
  if (clock && !offset && !assumeUtc) {
    throw new Failure('the time has no offset; if it is in UTC, set from: utc')
  }
  return time - (offset?.startsWith('-') ? -1 : 1) * (hours * 60 + minutes) * 60_000
}

function readZone(spec: Spec): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: `${spec.value}` }).resolvedOptions().timeZone
  } catch {
    return spec.fault('a time zone such as Europe/Berlin') ?? 'UTC'
  }
}

/** For a time zone, the function that writes a time as the rule asks. */
function readDisplay(rule: Spec): (timeZone: string) => (time: number) => string {
  const format = rule.at('format')
  if (format.given) {
    const pattern = typeof format.value === 'string' ? format.value : ''
    if (!pattern.includes('%') || pattern.replace(/%[YmdHMS%]/g, '').includes('%')) {
      format.fault('text with %Y, %m, %d, %H, %M, %S or %%')
    }
    return (timeZone) => byPattern(pattern, timeZone)
  }
  const zoneOption = rule.at('options').at('timeZone')
  if (zoneOption.given) zoneOption.fault('timeZone beside options, not within them')
  const intl = rule.at('locale').given && readIntl(rule, Intl.DateTimeFormat)
  if (!intl) return () => (time) => new Date(time).toISOString()
  return (timeZone) => new Intl.DateTimeFormat(intl.locale, { ...intl.options, timeZone }).format
}

function byPattern(pattern: string, timeZone: string): (time: number) => string {
  const numeric = Object.fromEntries(Object.values(PARTS).map((part) => [part, 'numeric']))
  const clock = new Intl.DateTimeFormat('en-US', { ...numeric, hourCycle: 'h23', timeZone })
  return (time) => {
    const parts = clock.formatToParts(time)
    return pattern.replace(/%(.)/g, (_, letter: keyof typeof PARTS) => {
      const part = parts.find(({ type }) => type === PARTS[letter])
      return part?.value.padStart(letter === 'Y' ? 4 : 2, '0') ?? '%'
    })
  }
}
