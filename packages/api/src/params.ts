import { type Pair, toQuery } from './fields'
import type { Level } from './settings'
import { refuse, simplify, toData } from './values'

/** `base` with every name that `added` has replaced. Pairs, since a name may repeat. */
export function mergePairs<Item extends Pair>(base: Item[], added: Item[]): Item[] {
  const names = new Set(added.map(([name]) => name))
  return [...base.filter(([name]) => !names.has(name)), ...added]
}

/** The `params` of one level, in any of their forms. */
export function toPairs(params: unknown): Pair[] {
  if (params == null) return []
  const isList = typeof params === 'object' && Symbol.iterator in Object(params)
  const data = isList ? params : simplify(params, ['params'], 'form')
  if (Object(data) !== data) refuseShape()
  if (!isList) return Object.entries(data as object)
  return Array.from(data as Iterable<unknown>, (item): Pair => {
    const [name, value] = Array.isArray(item) ? item : [Object(item).name, Object(item).value]
    return /string|number/.test(typeof name) ? [`${name}`, value] : refuseShape()
  })
}

function refuseShape(): never {
  refuse(['params'], 'must be an object, URLSearchParams, or a list of pairs or of { name, value }')
}

/** Adds `pairs` to a URL, keeping the query and fragment that it has. */
export function addQuery(url: string, pairs: Pair[], settings: Level): string {
  if (!pairs.length) return url
  const written =
    settings.serializeParams?.(toRecord(pairs)) ??
    settings['~operation']?.query(toRecord(pairs), settings)
  // A `#` from a serializer would cut off the rest of the query.
  const query =
    written == null
      ? toQuery(pairs.map(toDataPair), settings)
      : written && `${written}`.replaceAll('#', '%23')
  return query
    ? url.replace(/[^#]*/, (start) => start + (start.includes('?') ? '&' : '?') + query)
    : url
}

function toDataPair([name, value]: Pair): Pair {
  return [name, Object(toData({ [name]: value }, 'params', 'form'))[name]]
}

function toRecord(pairs: Pair[]): Record<string, unknown> {
  const record: Record<string, unknown> = Object.create(null)
  for (const [name, value] of pairs)
    record[name] = name in record ? [record[name], value].flat() : value
  return record
}
