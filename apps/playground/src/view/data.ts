import { element } from './dom'

const MAX_TEXT = 200_000
const MAX_ROWS = 500
const MAX_COLUMNS = 40
const MAX_CELL = 300

/** Data as indented JSON, or text as it is. */
export function asJson(data: unknown): HTMLElement[] {
  const text = toText(data, 2)
  const block = element('pre', {}, text.slice(0, MAX_TEXT))
  return text.length > MAX_TEXT
    ? [block, hint(`The first ${MAX_TEXT} of ${text.length} characters.`)]
    : [block]
}

/** A list as rows, and an object as one row. Anything else is shown as JSON. */
export function asTable(data: unknown): HTMLElement[] {
  const all = Array.isArray(data) ? data : isRecord(data) ? [data] : []
  const rows = all
    .slice(0, MAX_ROWS)
    .map((row) => new Map(Object.entries(isRecord(row) ? row : { value: row })))
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))]
  if (!names.length) return asJson(data)
  const columns = names.slice(0, MAX_COLUMNS)
  const head = element(
    'tr',
    {},
    ...columns.map((name) => element('th', { scope: 'col' }, shorten(name))),
  )
  const body = rows.map((row) =>
    element('tr', {}, ...columns.map((name) => element('td', {}, shorten(toText(row.get(name)))))),
  )
  const table = element('table', {}, element('thead', {}, head), element('tbody', {}, ...body))
  if (all.length === rows.length && names.length === columns.length) return [table]
  return [
    table,
    hint(`${rows.length} of ${all.length} rows, ${columns.length} of ${names.length} columns.`),
  ]
}

/** A quiet line of explanation. */
export function hint(text: string): HTMLElement {
  return element('p', { className: 'hint' }, text)
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function shorten(text: string): string {
  return text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text
}

function toText(data: unknown, indent?: number): string {
  if (typeof data === 'string') return data
  if (data instanceof Blob) return `(${data.size} bytes of binary data)`
  if (data instanceof ArrayBuffer) return `(${data.byteLength} bytes of binary data)`
  if (data instanceof ReadableStream) return '(a stream, which the playground does not read)'
  try {
    return (
      JSON.stringify(
        data,
        (_key, value) => (typeof value === 'bigint' ? `${value}` : value),
        indent,
      ) ?? ''
    )
  } catch {
    return '(too large or too deeply nested to show)'
  }
}
