import type { OwnSettings, Params } from './settings'

export type Pair = readonly [name: string, value: unknown]

const MAX_DEPTH = 32

/** `base` with every name that `added` has replaced. Pairs, since a name may repeat. */
export function mergeParams(base: Pair[], added: Params = []): Pair[] {
  const pairs = Symbol.iterator in added ? [...(added as Iterable<Pair>)] : Object.entries(added)
  const names = new Set(pairs.map(([name]) => name))
  return [...base.filter(([name]) => !names.has(name)), ...pairs]
}

/** Whether a value is data to encode, and not a `Date`, a `Blob`, bytes or the like. */
export function isStructure(value: unknown): value is object {
  return / (Object|Array)]/.test(Object.prototype.toString.call(value))
}

/** The leaves of nested values, under names such as `filter[tags][]`. Text goes through `encode`. */
export function flatten(
  pairs: Pair[],
  { arrayFormat }: OwnSettings,
  encode: (text: string) => string,
): [name: string, value: string | Blob][] {
  const leaves: [string, string | Blob][] = []
  const text = (value: unknown): string =>
    encode(value instanceof Date ? value.toISOString() : `${value ?? ''}`)

  function visit(name: string, value: unknown, parents: unknown[]): void {
    if (value === undefined) return
    if (!isStructure(value))
      return void leaves.push([name, value instanceof Blob ? value : text(value)])
    if (parents.includes(value)) throw new TypeError(`${name} is a cycle: it contains itself`)
    if (parents.length >= MAX_DEPTH) throw new RangeError(`${name} is deeper than ${MAX_DEPTH}`)
    // Without an index, nothing would tell which fields belong to one object of a list.
    const isList = Array.isArray(value) && arrayFormat !== 'indexed' && !value.some(isStructure)
    if (isList && arrayFormat === 'comma') {
      const items = value.filter((item) => item !== undefined)
      if (items.length) leaves.push([name, items.map(text).join()])
      return
    }
    for (const [key, item] of Object.entries(value)) {
      const suffix = isList ? (arrayFormat === 'repeat' ? '' : '[]') : `[${encode(key)}]`
      visit(name + suffix, item, [...parents, value])
    }
  }

  for (const [name, value] of pairs) visit(encode(name), value, [])
  return leaves
}

export function toQuery(pairs: Pair[], settings: OwnSettings): string {
  return flatten(pairs, settings, encodeURIComponent)
    .map((leaf) => leaf.join('='))
    .join('&')
}

/** Adds `pairs` to a URL, keeping the query and fragment that it has. */
export function addQuery(url: string, pairs: Pair[], settings: OwnSettings): string {
  const query =
    pairs.length && (settings.serializeParams?.(toRecord(pairs)) ?? toQuery(pairs, settings))
  return query
    ? url.replace(/[^#]*/, (start) => start + (start.includes('?') ? '&' : '?') + query)
    : url
}

function toRecord(pairs: Pair[]): Record<string, unknown> {
  const record: Record<string, unknown> = Object.create(null)
  for (const [name, value] of pairs)
    record[name] = name in record ? [record[name], value].flat() : value
  return record
}
