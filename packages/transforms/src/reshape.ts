import { type Field, type Keys, locate, readField, valueAt, without, withValue } from './field'
import { getKey, type Row, setKey } from './record'
import type { Spec } from './spec'

/** Keeps `fields`. A nested one stays nested. */
export function pick(fields: readonly Field[]): (row: Row) => Row {
  const names = fields.map(({ name }) => name)
  if (fields.every(({ plain }) => plain)) return project(names, names)
  return function pickPaths(row) {
    let picked: unknown = {}
    for (const field of fields) {
      const keys = locate(row, field)
      if (keys) picked = withValue(picked, keys, valueAt(row, keys), field)
    }
    return picked as Row
  }
}

function project(from: Keys, to: Keys): (row: Row) => Row {
  return function pickKeys(row) {
    const picked: Row = {}
    for (let index = 0; index < from.length; index++) {
      const value = getKey(row, from[index] as string)
      if (value !== undefined) setKey(picked, to[index] as string, value)
    }
    return picked
  }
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

function plainNames(moves: readonly Move[]): Map<string, string> | undefined {
  if (!moves.every(({ from, to }) => from.plain && to.plain)) return
  return new Map(moves.map(({ from, to }) => [from.name, to.name]))
}

/** `pick` and then `rename` with one copy of the row, where the names alone decide the outcome. */
export function pickRenamed(
  fields: readonly Field[],
  moves: readonly Move[],
): ((row: Row) => Row) | undefined {
  const names = plainNames(moves)
  if (!names || !fields.every(({ plain }) => plain)) return
  // In the order that the picked row would have them: an object lists whole-number keys first.
  const from = Object.keys(Object.fromEntries(fields.map(({ name }) => [name, true])))
  const to = from.map((name) => names.get(name) ?? name)
  return new Set(to).size === to.length ? project(from, to) : undefined
}
