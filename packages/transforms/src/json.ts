// JSON in which an integer beyond 2^53 is a `bigint`. The native functions do the work: such an
// integer travels through them as text behind a random mark, which no server can foresee.

const MAX_DIGITS = 1000

const newMark = (): string => `${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`

export function parseJson(text: string): unknown {
  // First as it is, because quoting a number could make invalid text valid.
  const data = JSON.parse(text)
  if (!/\d{16}/.test(text)) return data

  const mark = newMark()
  let inString = false
  const marked = text.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString
    if (inString || !/^-?\d{16,}$/.test(token) || Number.isSafeInteger(Number(token))) return token
    if (token.length > MAX_DIGITS) throw new RangeError(`A number has over ${MAX_DIGITS} digits`)
    return `"${mark}${token}"`
  })
  if (marked.length === text.length) return data
  return JSON.parse(marked, (_key, value) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  )
}

export function stringifyJson(data: unknown): string {
  try {
    return JSON.stringify(data) ?? ''
  } catch {
    // Most likely a bigint. Any other cause is thrown again below.
    const mark = newMark()
    return JSON.stringify(data, (_key, value) =>
      typeof value === 'bigint' ? mark + value : value,
    ).replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
  }
}
