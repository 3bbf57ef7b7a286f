import type { Path, Tree } from './tree'
import type { ConfigValue } from './types'
import { type Context, expand } from './variables'

/**
 * Reads free data, such as a body, in which no key is special.
 * @param asTyped Keep numbers and booleans as the text that was typed.
 */
export function readData(tree: Tree, path: Path, context: Context, asTyped = false): ConfigValue {
  const read = (child: Tree, key: string | number): ConfigValue =>
    readData(child, [...path, key], context, asTyped)
  if (tree.kind === 'list') return tree.items.map(read)
  // `fromEntries` defines its keys, so `__proto__` is a key like any other.
  if (tree.kind === 'map') {
    return Object.fromEntries([...tree.entries].map(([key, child]) => [key, read(child, key)]))
  }
  const { value, typed, place } = tree
  if (typeof value === 'string') return expand(value, place, path, context) ?? ''
  if (asTyped && typed !== undefined) return typed
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) {
    context.report.fault('Expected a value that JSON can hold', place, path)
    return null
  }
  return value
}
