import type { HeadersInput } from '@kit/core'

type HeaderPair = [name: string, value: string | undefined]

/** Headers as pairs with lower-case names. One that is `undefined` stays, since it removes a header. */
export function toHeaderPairs(headers: HeadersInput | undefined): HeaderPair[] {
  const pairs = Symbol.iterator in Object(headers) ? headers : Object.entries(headers ?? {})
  return Array.from(pairs as Iterable<HeaderPair>, ([name, value]) => [name.toLowerCase(), value])
}
