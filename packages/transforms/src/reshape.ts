import { type Field, type Keys, locate, readField, valueAt, without, withValue } from './field'
import { getKey, type Row, setKey } from './record'
import type { Spec } from './spec'

/** The names of fields, if none of them is a path. */
export function plainKeys(fields: readonly Field[]): string[] | undefined {
  return fields.every(({ plain }) => plain) ? fields.map(({ name }) => name) : undefined
}

/** Keeps `fields`. A nested one stays nested. */
export function pick(fields: readonly Field[]): (row: Row) => Row {
  const names = plainKeys(fields)
  if (names) return (row) => pickKeys(row, names)
  return function pickPaths(row) {
    let picked: unknown = {}
    for (const field of fields) {
      const keys = locate(row, field)
      if (keys) picked = withValue(picked, keys, valueAt(row, keys), field)
    }
    return picked as Row
  }
}

function pickKeys(row: Row, keys: Keys): Row {
  const picked: Row = {}
  for (const key of keys) {
    const value = getKey(row, key)
    if (value !== undefined) setKey(picked, key, value)
  }
  return picked
}

export function omit(fields: readonly Field[]): (row: Row) => Row {
  const names = new Set(fields.map(({ name }) => name))
  if (fields.every(({ plain }) => plain)) {
    return function omitKeys(row) {
      const kept: Row = {}
      for (const key of Object.keys(row)) if (!names.has(key)) setKey(kept, key, row[key])
      return kept
    }
  }
  return function omitPaths(row) {
    const paths = fields.map((field) => locate(row, field)).filter((keys) => keys !== undefined)
    return paths.length ? (without(row, paths) as Row) : row
  }
}

export interface Move {
  from: Field
  to: Field
}

export function readMoves(spec: Spec): Move[] {
  return spec
    .entries('an object of old names and new names')
    .map((entry) => ({ from: readField(entry.key()), to: readField(entry) }))
}

/** Makes all moves at once. A key that stays at the top of the row keeps its position. */
export function rename(moves: readonly Move[]): (row: Row) => Row {
  const names = plainNames(moves)
  if (names) return (row) => renameKeys(row, names)
  return function renamePaths(row) {
    const atTop = new Map<string, string>()
    const nested: { to: Field; source: Keys; target: Keys }[] = []
    for (const { from, to } of moves) {
      const source = locate(row, from)
      if (!source) continue
      const target = locate(row, to) ?? to.keys
      if (source.length + target.length > 2) nested.push({ to, source, target })
      else atTop.set(source[0] as string, target[0] as string)
    }
    const sources = nested.map(({ source }) => source)
    let renamed: unknown = renameKeys(without(row, sources) as Row, atTop)
    for (const { to, source, target } of nested) {
      renamed = withValue(renamed, target, valueAt(row, source), to)
    }
    return renamed as Row
  }
}

function renameKeys(row: Row, names: ReadonlyMap<string, string>): Row {
  const renamed: Row = {}
  for (const key of Object.keys(row)) {
    const name = names.get(key)
    // A renamed field replaces one that had its name, in whichever order the server sent them.
    if (name !== undefined || !Object.hasOwn(renamed, key)) setKey(renamed, name ?? key, row[key])
  }
  return renamed
}

/** Old names to new ones, if none of them is a path. */
export function plainNames(moves: readonly Move[]): Map<string, string> | undefined {
  if (!moves.every(({ from, to }) => from.plain && to.plain)) return
  return new Map(moves.map(({ from, to }) => [from.name, to.name]))
}
