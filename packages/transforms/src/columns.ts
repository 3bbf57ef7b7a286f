// A plain `pick` fixes which keys a row can have. The renames and coercions that follow can then be
// worked out once, as columns, so that each value is read once and written once.
import { placed } from './failure'
import { getKey, isRow, type Row, setKey } from './record'
import type { Operation } from './run'

type Convert = (value: unknown, row: Row) => unknown

/** What a step does, if it touches only keys at the top of a row and has no `when` or `fallback`. */
export interface Outline {
  picks?: readonly string[] | undefined
  renames?: ReadonlyMap<string, string> | undefined
  converts?: ReadonlyMap<string, Convert> | undefined
}

interface Column {
  from: string
  to: string
  convert: Convert | undefined
}

/** Folds into each `pick` the steps after it that can be expressed as columns. */
export function mergeColumns(operations: readonly Operation[]): Operation[] {
  const merged: Operation[] = []
  for (let index = 0; index < operations.length; ) {
    const first = operations[index++] as Operation
    const parts = [first]
    let columns = first.outline?.picks?.map(
      (key): Column => ({ from: key, to: key, convert: undefined }),
    )
    while (columns) {
      const next = operations[index]
      const extended = next?.outline && extend(columns, next.outline)
      if (!extended) break
      columns = extended
      parts.push(next)
      index++
    }
    merged.push(columns && parts.length > 1 ? project(columns, parts) : first)
  }
  return merged
}

function extend(columns: Column[], { renames, converts }: Outline): Column[] | undefined {
  // An object lists whole-number keys first, so renaming one can move it.
  if (renames && !columns.some(({ to }) => /^\d+$/.test(to))) {
    const renamed = columns.map((column) => ({
      ...column,
      to: renames.get(column.to) ?? column.to,
    }))
    if (new Set(renamed.map(({ to }) => to)).size === columns.length) return renamed
  }
  if (converts && !columns.some(({ to, convert }) => convert && converts.has(to))) {
    return columns.map((column) => ({
      ...column,
      convert: converts.get(column.to) ?? column.convert,
    }))
  }
}

function project(columns: readonly Column[], parts: readonly Operation[]): Operation {
  function toColumns(row: unknown): unknown {
    if (!isRow(row)) return row
    try {
      const result: Row = {}
      for (const { from, to, convert } of columns) {
        const value = getKey(row, from)
        if (value === undefined) continue
        setKey(result, to, convert && value !== null ? convert(value, row) : value)
      }
      return result
    } catch {
      // The steps one by one fail as well, and know which of them is to blame.
      return parts.reduce(applyPart, row)
    }
  }
  return { path: (parts[0] as Operation).path, whole: toColumns, row: toColumns, copies: true }
}

function applyPart(row: unknown, { whole, path }: Operation): unknown {
  try {
    return whole(row, undefined)
  } catch (thrown) {
    throw placed(thrown, { path })
  }
}
