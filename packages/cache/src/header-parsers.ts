/** Directives by lower-case name. One without an argument has `''`. */
export type Directives = ReadonlyMap<string, string>

const MEMBER = /(?:"(?:\\.|[^"\\])*"?|[^,"])+/g
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
/** The preferred form, RFC 850's and asctime's (RFC 9110 §5.6.7). */
const DATE_FORMS = [
  /^[a-z]{3}, (?<day>\d\d) (?<month>[a-z]{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{3,6}day, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{3} (?<month>[a-z]{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
]

/** The members of a comma-separated value. A comma within quotes does not divide them. */
export function parseList(value = ''): string[] {
  return (value.match(MEMBER) ?? []).map((member) => member.trim()).filter(Boolean)
}

/** A list of header names, in lower case. */
export function parseNames(value = ''): string[] {
  return parseList(value.toLowerCase())
}

/** Reads `Cache-Control`. Of a repeated directive the first counts (RFC 9111 §4.2.1). */
export function parseDirectives(value: string | undefined): Directives {
  const directives = new Map<string, string>()
  for (const member of parseList(value)) {
    const [, name = '', argument = ''] = /^([^=\s;]*)=?(.*)$/s.exec(member.toLowerCase()) ?? []
    const unquoted = argument.replace(/^"(.*)"$/s, '$1')
    const earlier = directives.get(name)
    if (earlier === undefined) directives.set(name, unquoted)
    // The strictest wins here: a bare `no-cache` covers the whole response, and lists add up.
    else if (name === 'no-cache')
      directives.set(name, earlier && unquoted && `${earlier},${unquoted}`)
  }
  return directives
}

/** Whole seconds as milliseconds, or `undefined` when malformed (RFC 9111 §1.2.2). */
export function parseSeconds(value: string | undefined): number | undefined {
  return value && /^\d+$/.test(value) ? Math.min(Number(value), 2 ** 31) * 1000 : undefined
}

/** A directive's milliseconds. A malformed one counts as 0, so that it errs toward stale. */
export function duration(directives: Directives, name: string): number | undefined {
  return directives.has(name) ? (parseSeconds(directives.get(name)) ?? 0) : undefined
}

/** An HTTP date in milliseconds since the epoch. `Date.parse` would accept nearly anything. */
export function parseDate(value = ''): number | undefined {
  const text = value.toLowerCase()
  const parts = DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean)
  if (!parts) return
  const [hour = 0, minute = 0, second = 0] = `${parts.time}`.split(':').map(Number)
  const month = MONTHS.indexOf(`${parts.month}`)
  const day = Number(parts.day)
  let year = Number(parts.year)
  if (parts.year?.length === 2) {
    const latest = new Date().getUTCFullYear() + 50
    year = latest - ((latest - year) % 100)
  }
  const isDay = month >= 0 && new Date(Date.UTC(year, month, day)).getUTCDate() === day
  if (!isDay || hour > 23 || minute > 59 || second > 60) return
  return Date.UTC(year, month, day, hour, minute, second)
}
