export type Row = Record<string, unknown>

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The value of an own key. What a row inherits, such as `constructor`, is not data. */
export function getKey(row: Row, key: string): unknown {
  return Object.hasOwn(row, key) ? row[key] : undefined
}

/** Sets an own key. Plain assignment to `__proto__` would replace the prototype. */
export function setKey(row: Row, key: string, value: unknown): void {
  if (key !== '__proto__') row[key] = value
  else
    Object.defineProperty(row, key, { value, enumerable: true, writable: true, configurable: true })
}

/** What sort of value this is, in JSON's terms. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  return typeof value === 'bigint' ? 'number' : typeof value
}
