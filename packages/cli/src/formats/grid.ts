import { CommandError } from '../exit'
import { batches, type Parts, refuseBytes, toJson } from './values'

const MAX_COLUMNS = 16_384
const MAX_CELLS = 20_000_000
const MAX_CHARACTERS = 500_000_000

/** Rows as text under the names of their columns. An empty cell may be missing. */
export interface Grid {
  columns: string[]
  rows: (string | undefined)[][]
}

/** Reads every row before it gives any, because the last one may bring a new column. */
export async function toGrid(parts: Parts): Promise<Grid> {
  const indexes = new Map<string, number>()
  const rows: Grid['rows'] = []
  let characters = 0

  function add(row: unknown): void {
    refuseBytes(row)
    const cells: string[] = []
    for (const [column, value] of Object.entries(isRecord(row) ? row : { value: row })) {
      const index = indexes.get(column) ?? indexes.size
      indexes.set(column, index)
      cells[index] = toText(value)
      characters += cells[index].length
    }
    rows.push(cells)
    if (indexes.size > MAX_COLUMNS) refuse(MAX_COLUMNS, 'columns')
    if (rows.length * indexes.size > MAX_CELLS) refuse(MAX_CELLS, 'cells')
    if (characters > MAX_CHARACTERS) refuse(MAX_CHARACTERS, 'characters')
  }

  for await (const part of parts) {
    for (const batch of batches(part)) batch.forEach(add)
  }
  return { columns: [...indexes.keys()], rows }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null
  return isObject && !Array.isArray(value) && !(value instanceof Date)
}

function toText(value: unknown): string {
  if (value === null || value === undefined) return ''
  if (value instanceof Date) return value.toJSON() ?? ''
  return typeof value === 'object' ? toJson(value) : String(value)
}

function refuse(limit: number, unit: string): never {
  const problem = `The result has over ${limit.toLocaleString('en')} ${unit}`
  throw new CommandError('output', `${problem}. Write it with --format ndjson`)
}
