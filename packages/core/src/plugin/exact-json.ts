// JSON in which an integer beyond 2^53 is a `bigint`. Node 20's JSON functions cannot see or write
// a number's own digits, so such an integer travels through them as a string, behind a random mark
// that the other side cannot foresee. The native functions do the rest, so they alone decide what
// is valid, and a text with no long integer costs one more scan.

/** Turning digits into a `bigint` takes more than linear time. */
const MAX_DIGITS = 1000
const LONG_INTEGER = /^-?[1-9]\d{15,}$/

/** As `JSON.parse`, but an integer that a number cannot hold exactly is a `bigint`. */
export function parseExactJson(text: string): unknown {
  const spans = /\d{16}/.test(text) ? findUnsafeIntegers(text) : []
  if (!spans.length) return JSON.parse(text)
  const mark = newMark()
  let marked = ''
  let copied = 0
  for (const [start, end] of spans) {
    marked += `${text.slice(copied, start)}"${mark}${text.slice(start, end)}"`
    copied = end
  }
  return restore(JSON.parse(marked + text.slice(copied)), mark)
}

/** As `JSON.stringify`, but a `bigint` is written as its digits. No value is `null`. */
export function stringifyExactJson(value: unknown, indent?: number): string {
  // A replacer makes the native function several times slower, and most data has no `bigint`.
  if (!('toJSON' in BigInt.prototype)) {
    try {
      return JSON.stringify(value, undefined, indent) ?? 'null'
    } catch {
      // Any cause but a `bigint` is thrown again below.
    }
  }
  const mark = newMark()
  function markIntegers(this: Record<string, unknown>, key: string, item: unknown): unknown {
    // Where `BigInt.prototype` has been given a `toJSON`, `item` is no longer the `bigint`.
    const original = typeof this[key] === 'bigint' ? this[key] : item
    return typeof original === 'bigint' ? mark + original : item
  }
  const text = JSON.stringify(value, markIntegers, indent) ?? 'null'
  return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
}

function newMark(): string {
  return `${Math.random().toString(36).slice(2)}_${Math.random().toString(36).slice(2)}_`
}

function findUnsafeIntegers(text: string): [start: number, end: number][] {
  const spans: [number, number][] = []
  // A number takes a colon after it along, so that quotes never turn a bad key into a good one.
  const tokens = /"|[-\d][-+.\deE]*(?:\s*:)?/g
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match
    if (token === '"') tokens.lastIndex = endOfString(text, tokens.lastIndex)
    else if (LONG_INTEGER.test(token) && !Number.isSafeInteger(Number(token))) {
      if (token.length > MAX_DIGITS) throw new RangeError(`An integer is over ${MAX_DIGITS} digits`)
      spans.push([match.index, tokens.lastIndex])
    }
  }
  return spans
}

function endOfString(text: string, start: number): number {
  let index = start
  while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1
  return index + 1
}

/** Walks without recursion, since `JSON.parse` accepts any depth. */
function restore(data: unknown, mark: string): unknown {
  const root = { data }
  const waiting: Record<string, unknown>[] = [root]
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    for (const key of Object.keys(parent)) {
      const value = parent[key]
      if (value && typeof value === 'object') waiting.push(value as Record<string, unknown>)
      else if (typeof value === 'string' && value.startsWith(mark))
        parent[key] = BigInt(value.slice(mark.length))
    }
  }
  return root.data
}
