import { requireText } from './text'

/** Headers as a record, pairs or `Headers`. `undefined` removes a header that was set earlier. */
export type HeadersInput =
  | Record<string, string | undefined>
  | Iterable<readonly [string, string | undefined]>
  | NonNullable<RequestInit['headers']>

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
