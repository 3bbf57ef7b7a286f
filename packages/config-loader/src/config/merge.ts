import { isNull, type Mapping, type Tree } from './tree'

/** Merges a config over its base. Maps merge, `null` removes a key, and all else is replaced. */
export function merge(base: Mapping, over: Mapping, path: readonly string[] = []): Mapping {
  const fold = settingAt(path) === 'headers' ? (key: string) => key.toLowerCase() : String
  const entries = new Map([...base.entries].map(([key, child]) => [fold(key), child]))
  for (const [written, child] of over.entries) {
    // A `headers:` whose lines are all commented out is no wish to remove the base's.
    if (child.kind === 'leaf' && child.isBlank) continue
    const key = fold(written)
    if (isNull(child)) entries.delete(key)
    else entries.set(key, mergeChild(entries.get(key), child, [...path, key]))
  }
  return { ...base, entries }
}

function mergeChild(base: Tree | undefined, over: Tree, path: readonly string[]): Tree {
  if (base?.kind !== 'map' || over.kind !== 'map') return over
  const setting = settingAt(path)
  const isAnotherKind = (key: string): boolean => {
    const [was, now] = [base.entries.get(key), over.entries.get(key)]
    return was?.kind === 'leaf' && now?.kind === 'leaf' && was.value !== now.value
  }
  // Half of one of these and half of another would mean nothing.
  const isWhole =
    setting === 'body' ||
    setting === 'poll.until' ||
    (setting === 'auth' && isAnotherKind('type')) ||
    (setting === 'paginate' && isAnotherKind('by'))
  return isWhole ? over : merge(base, over, path)
}

/** The same for a setting at the top and on a request. */
function settingAt(path: readonly string[]): string {
  return path.slice(path[0] === 'requests' ? 2 : 0).join('.')
}
