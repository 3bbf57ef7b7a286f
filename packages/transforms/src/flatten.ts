import { Failure } from './failure'
import { getKey, isRow, type Row, setKey } from './record'
import type { Spec } from './spec'

const MAX_DEPTH = 100
const TOO_DEEP = `nested more than ${MAX_DEPTH} levels deep`
const CLASH = 'two fields would have the same name'

export function readSeparator(spec: Spec): string {
  if (spec.value !== true && !isRow(spec.value)) spec.fault('true, or an object with a separator')
  spec.allowKeys(['separator'])
  const separator = spec.at('separator')
  if (separator.value === '') separator.fault('one or more characters')
  return (separator.given && separator.text()) || '.'
}

/** Lists and empty objects are kept as values, so that `unflatten` can restore the row. */
export function flatten(separator: string): (row: Row) => Row {
  function spread(flat: Row, branch: Row, prefix: string, depth: number): Row {
    if (depth > MAX_DEPTH) throw new Failure(TOO_DEEP)
    for (const [key, value] of Object.entries(branch)) {
      const name = prefix + key
      if (isRow(value) && Object.keys(value).length)
        spread(flat, value, name + separator, depth + 1)
      else if (Object.hasOwn(flat, name)) throw new Failure(CLASH, name)
      else setKey(flat, name, value)
    }
    return flat
  }
  return (row) => spread({}, row, '', 1)
}

export function unflatten(separator: string): (row: Row) => Row {
  return function nest(row) {
    const root: Row = {}
    // Any other object in the result belongs to the input, and is copied before it is added to.
    const made = new Set<unknown>()
    for (const [name, value] of Object.entries(row)) {
      const keys = name.split(separator, MAX_DEPTH + 1)
      if (keys.length > MAX_DEPTH) throw new Failure(TOO_DEEP)
      const last = keys.pop() as string
      let parent = root
      for (const key of keys) {
        const found = getKey(parent, key)
        if (found !== undefined && !isRow(found)) throw new Failure(CLASH, name)
        const branch = found && made.has(found) ? found : { ...found }
        made.add(branch)
        setKey(parent, key, branch)
        parent = branch
      }
      if (Object.hasOwn(parent, last)) throw new Failure(CLASH, name)
      setKey(parent, last, value)
    }
    return root
  }
}
