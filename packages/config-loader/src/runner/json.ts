// Node 20's JSON functions cannot see or write a number's own digits. So a long integer travels
// through them as a string, marked with a prefix that the other side cannot guess.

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

/** As `JSON.stringify`, but a `bigint` is written as its digits. */
export function stringifyExactJson(value: unknown): string {
  const mark = newMark()
  return JSON.stringify(value, (_key, item) =>
    typeof item === 'bigint' ? mark + item : item,
  ).replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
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
