import { readHeader } from './platform/sveltekit'
import { requireText } from './text'

/** Headers as a record, pairs or `Headers`. `undefined` removes a header that was set earlier. */
export type HeadersInput =
  | Record<string, string | undefined>
  | Iterable<readonly [string, string | undefined]>
  | HeadersInit

/**
 * A new record of `base` overlaid with `added`, with lower-case names. As in fetch, a name that
 * `added` repeats gets all of its values, unless `lastWins`.
 */
export function mergeHeaders(
  base: Record<string, string> | undefined,
  added: HeadersInput | undefined,
  lastWins?: boolean,
): Record<string, string> {
  const merged = { ...base }
  if (!added) return merged
  const seen: string[] = []
  for (const [key, value] of Symbol.iterator in added ? added : Object.entries(added)) {
    const name = key.toLowerCase()
    if (value == null) {
      delete merged[name]
      continue
    }
    const text = requireText(`Header ${name}`, value)
    merged[name] = seen.includes(name) ? `${merged[name]}, ${text}` : text
    if (!lastWins) seen.push(name)
  }
  return merged
}

/** The milliseconds that `Retry-After` asks for, or `undefined` when it is absent or malformed. */
export function retryAfter(response: Response): number | undefined {
  const value = readHeader(response, 'retry-after') ?? ''
  if (/^\d+$/.test(value)) return Number(value) * 1000
  // Date.parse accepts nearly anything, and reads the zoneless asctime form as local time.
  const date =
    /^[a-z]{3}.+ \d\d:\d\d:/i.test(value) && Date.parse(value.replace(/( GMT)?$/, ' GMT'))
  return date ? Math.max(date - Date.now(), 0) : undefined
}
