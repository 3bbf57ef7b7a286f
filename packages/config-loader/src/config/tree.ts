import { type Budget, checkDepth } from './limits'
import type { ConfigIssue } from './types'

export type Place = Pick<ConfigIssue, 'file' | 'line' | 'column'>
export type Path = ConfigIssue['path']

/** A config as it was written, where each value knows its place even after files are merged. */
export type Tree = Leaf | List | Mapping

interface Placed {
  place: Place
  /** The place of its key, if it has one. */
  keyPlace?: Place
}

export interface Leaf extends Placed {
  kind: 'leaf'
  /** `undefined` stands for what no file could hold, such as a function. */
  value: string | number | bigint | boolean | null | undefined
  /** A number or boolean as it was typed, such as `007`. */
  typed?: string | undefined
  /** A `null` for which nothing was typed. */
  isBlank?: boolean
}

export interface List extends Placed {
  kind: 'list'
  items: Tree[]
}

export interface Mapping extends Placed {
  kind: 'map'
  entries: Map<string, Tree>
}

export function isNull(tree: Tree): boolean {
  return tree.kind === 'leaf' && tree.value === null
}

/** What is at `path`, or else the nearest thing above it. */
export function closest(tree: Tree, path: Readonly<Path>): Tree {
  const [key, ...rest] = path
  if (key === undefined || tree.kind === 'leaf') return tree
  const child = tree.kind === 'map' ? tree.entries.get(`${key}`) : tree.items[Number(key)]
  return child ? closest(child, rest) : tree
}

/** Copies a config that was given as an object. */
export function fromObject(value: unknown, budget: Budget, depth = 0): Tree {
  const place = {}
  checkDepth(depth, place)
  budget.spend(typeof value === 'string' ? value.length : 0, place)
  const copy = (child: unknown): Tree => fromObject(child, budget, depth + 1)

  if (Array.isArray(value)) return { kind: 'list', place, items: Array.from(value, copy) }
  if (value instanceof Date || value instanceof URL) return copy(value.toJSON())
  if (Object.prototype.toString.call(value) === '[object Object]' && isPlain(value as object)) {
    const given = Object.entries(value as object).filter(([, child]) => child !== undefined)
    return { kind: 'map', place, entries: new Map(given.map(([key, child]) => [key, copy(child)])) }
  }
  switch (typeof value) {
    case 'string':
      return { kind: 'leaf', place, value }
    case 'number':
    case 'bigint':
    case 'boolean':
      return { kind: 'leaf', place, value, typed: `${value}` }
    default:
      return { kind: 'leaf', place, value: value === null ? null : undefined }
  }
}

/** Holds for an object from another realm too, such as a test runner's sandbox. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
