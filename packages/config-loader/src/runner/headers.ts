import type { HeadersInput } from '@kit/core'

/** Headers with lower-case names. Unlike `Headers`, it never throws an error that quotes a value. */
export function headerPairs(headers: HeadersInput = []): [string, string | undefined][] {
  const pairs = Symbol.iterator in headers ? [...headers] : Object.entries(headers)
  return pairs.map(([name, value]) => [name.toLowerCase(), value])
}
