/**
 * The text of a value, or `undefined` if that would be `[object …]` or a function's source. Neither
 * says what the value holds, so neither is ever worth sending.
 */
export function textOf(value: unknown): string | undefined {
  if (Object(value) !== value) return String(value)
  const text = typeof value === 'object' && (value as object).toString?.()
  return typeof text === 'string' && !text.includes('[object ') ? text : undefined
}

/** The text of a value. Throws a `TypeError` that names `what` if it has none. */
export function requireText(what: string, value: unknown): string {
  const text = value == null ? undefined : textOf(value)
  if (text === undefined)
    throw new TypeError(`${what} must be text, but its type is ${typeof value}`)
  return text
}
