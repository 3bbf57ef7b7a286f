import { readHeader } from './platform/sveltekit'

/**
 * The milliseconds that `retry-after-ms` or `Retry-After` asks for, or `undefined` when both are
 * absent or malformed. A date is measured by the server's clock.
 */
export function retryAfter(response: Response): number | undefined {
  const value = readSingle(response, 'retry-after')
  const wait = parseAmount(readSingle(response, 'retry-after-ms'), 1) ?? parseAmount(value, 1000)
  if (wait !== undefined) return wait
  const date = parseDate(value)
  return date && Math.max(date - serverTime(response), 0)
}

/** A decimal count of `unit` milliseconds, as whole milliseconds that are never too few. */
export function parseAmount(text: string | undefined, unit: number): number | undefined {
  // The microsecond that is taken off keeps 1.1 seconds from being rounded up to 1,101 ms.
  if (text && /^\d+(\.\d+)?$/.test(text)) return Math.max(Math.ceil(Number(text) * unit - 0.001), 0)
}

/** An HTTP date or an ISO 8601 time with its zone, in milliseconds since the epoch. */
export function parseDate(text = ''): number | undefined {
  // Date.parse accepts nearly anything, and reads a time with no zone as local time.
  if (!/^[a-z]{3}.+ \d\d:\d\d:|^\d{4}-.+T.+(Z|[+-]\d\d:\d\d)$/i.test(text)) return
  return Date.parse(/^\d|GMT/.test(text) ? text : `${text} GMT`) || undefined
}

/** The time by the server's clock, which may be far from this one, when it made the response. */
export function serverTime(response: Response): number {
  const now = Date.now()
  const date = parseDate(readSingle(response, 'date')) ?? now
  // `Date` has no fraction of a second, so a local clock that agrees with it is more exact.
  return now >= date && now < date + 1000 ? now : date
}

/** A header that has one value. A proxy and its origin may both send it, and fetch joins the two. */
export function readSingle(response: Response, name: string): string | undefined {
  return readHeader(response, name)?.replace(/^(.{1,40}?)(, \1)+$/, '$1')
}
