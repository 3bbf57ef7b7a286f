import { Failure } from './failure'
import { getKey, isRow, type Row, setKey } from './record'
import type { Spec } from './spec'

const MAX_KEYS = 32

/** The keys that lead to a value. */
export type Keys = readonly string[]

/** A key or a dotted path. Which of the two it is depends on the row. */
export interface Field {
  name: string
  /** The name split at its dots. */
  keys: Keys
  /** Whether it can only mean one key of the row itself. */
  plain: boolean
}

export function readField(spec: Spec, name = spec.text('a field name')): Field {
  const keys = splitPath(name ?? '')
  if (keys.length > MAX_KEYS) spec.fault(`a path of at most ${MAX_KEYS} keys`)
  return { name: name ?? '', keys, plain: keys[0] === name }
}

export function readFields(spec: Spec): Field[] {
  return spec.items('a list of one or more field names', 1).map((item) => readField(item))
}

/** Splits at each dot that has no backslash before it. */
function splitPath(name: string): string[] {
  const keys: string[] = []
  for (const piece of name.split('.')) {
    keys.push(keys.at(-1)?.endsWith('\\') ? `${keys.pop()?.slice(0, -1)}.${piece}` : piece)
  }
  return keys
}

function child(parent: unknown, key: string): unknown {
  if (typeof parent !== 'object' || parent === null) return
  return key === 'length' && Array.isArray(parent) ? undefined : getKey(parent as Row, key)
}

/** Where a field is in `data`, if it is there. At each level the longest literal key wins. */
export function locate(data: unknown, { name, keys, plain }: Field): Keys | undefined {
  if (child(data, name) !== undefined) return [name]
  return plain ? undefined : search(data, keys, 0)
}

function search(data: unknown, keys: Keys, start: number): Keys | undefined {
  if (start === keys.length) return []
  for (let end = keys.length; end > start; end--) {
    const key = keys.slice(start, end).join('.')
    const value = child(data, key)
    const rest = value !== undefined && search(value, keys, end)
    if (rest) return [key, ...rest]
  }
}

export function valueAt(data: unknown, keys: Keys): unknown {
  return keys.reduce(child, data)
}

/** The value of a field, or `undefined` when it is missing. */
export function lookUp(data: unknown, field: Field): unknown {
  if (field.plain) return child(data, field.name)
  const keys = locate(data, field)
  return keys && valueAt(data, keys)
}

/** A copy of `data` with `value` at the `keys` of a field. Objects on the way are copied or made. */
export function withValue(
  data: unknown,
  [key, ...rest]: Keys,
  value: unknown,
  field: Field,
): unknown {
  if (key === undefined) return value
  const inner = withValue(child(data, key), rest, value, field)
  if (data === undefined || data === null || isRow(data)) {
    const copy = { ...data }
    setKey(copy, key, inner)
    return copy
  }
  if (!Array.isArray(data) || child(data, key) === undefined) {
    throw new Failure('a value that is not an object is in the way', field.name)
  }
  return data.map((item, index) => (index === Number(key) ? inner : item))
}

/** A copy of `data` without what is at any of `paths`. */
export function without(data: unknown, paths: readonly Keys[]): unknown {
  const kept: [string, unknown][] = []
  for (const [key, value] of Object.entries(data as Row)) {
    const below = paths.filter((keys) => keys[0] === key).map((keys) => keys.slice(1))
    if (!below.length) kept.push([key, value])
    else if (below.every((keys) => keys.length)) kept.push([key, without(value, below)])
  }
  return Array.isArray(data) ? kept.map(([, value]) => value) : Object.fromEntries(kept)
}
