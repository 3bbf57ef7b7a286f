// A query, a form and JSON hold only text, numbers, lists and records. This file turns all else that
// a program can hold into those, or refuses it by name. No value is left to a default conversion,
// which would send `[object Object]`, `{}` or an object's private fields.

import { isReplayable } from '@kit/core'
import { textOf } from '@kit/core/plugin'

/** Where values are going. A query is a `'form'`. Only `'bigint-json'` writes a `bigint` as a number. */
export type Format = 'form' | 'multipart' | 'json' | 'bigint-json'

/** Where a value stands, such as `['body', 'tags', 0]`. */
export type Path = readonly (string | number)[]

/** Names grow with depth in a query or form. JSON is bounded only to spare the stack. */
const MAX_DEPTH = 32
const MAX_JSON_DEPTH = 1000

/** The marks of a DOM node, a Node handle or socket, and a Vue ref, whose fields are not their data. */
const MACHINERY = ['ownerDocument', '_eventsCount', '__v_isRef']

/** Throws for the value at `path`. The message never shows the value, which may be a secret. */
export function refuse([part, ...keys]: Path, problem: string, Kind = TypeError): never {
  const field = keys.map((key, depth) => (depth ? `[${key}]` : `.${key}`)).join('')
  throw new Kind(`${part}${field} ${problem}`)
}

/** A built-in's class, such as `'Map'`. Unlike `instanceof`, it holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** Whether a value is bytes of any kind: in memory, in a file or in a stream. */
export function isBinary(value: unknown): boolean {
  return (
    ArrayBuffer.isView(value) ||
    /^(Blob|File|(Shared)?ArrayBuffer)$/.test(kindOf(value)) ||
    value instanceof Blob ||
    !isReplayable(value)
  )
}

/**
 * `root` as primitives, arrays and records, and in a multipart body also as binary values. Whatever
 * needs no change is shared with `root` and not copied.
 */
export function toData(root: unknown, part: string, format: Format): unknown {
  const isJson = format.endsWith('json')
  const maxDepth = isJson ? MAX_JSON_DEPTH : MAX_DEPTH
  const path: (string | number)[] = [part]
  const parents: unknown[] = []

  function visit(given: unknown): unknown {
    const value = simplify(given, path, format)
    if (typeof value !== 'object' || !value || (format === 'multipart' && isBinary(value)))
      return value
    if (parents.includes(given)) refuse(path, 'is a cycle: it contains itself')
    if (parents.length > maxDepth)
      refuse(path.slice(0, 2), `is deeper than ${maxDepth}`, RangeError)

    const fields = value as Record<string | number, unknown>
    const isList = Array.isArray(value)
    let copy: typeof fields | undefined
    parents.push(given)
    for (const key of isList ? value.keys() : Object.keys(value)) {
      const field = fields[key]
      // Most of a large body ends here.
      if (isJson && (field === null || typeof field === 'string' || Number.isFinite(field)))
        continue
      // A class may keep a method on its instances, and that is no part of their data.
      const isMethod = typeof field === 'function' && !isList && isInstance(value)
      path.push(key)
      const data = isMethod ? undefined : visit(field)
      path.pop()
      if (data === field) continue
      copy ??= (isList ? [...value] : { ...value }) as typeof fields
      copy[key] = data
    }
    parents.pop()
    return copy ?? value
  }

  return visit(root)
}

/** One value, but not what it holds, in the terms of `toData`. */
export function simplify(given: unknown, path: Path, format: Format): unknown {
  const isJson = format.endsWith('json')
  let value = given
  if (Object(value) === value || typeof value === 'bigint') {
    const object = value as { toJSON?(key: string): unknown }
    if (!isJson && isBinary(object)) return binaryInForm(object, path, format)
    if (typeof object.toJSON === 'function') {
      value = object.toJSON(`${path.at(-1)}`)
      if (kindOf(value) === 'Date') return simplify(value, path, format)
      // That is how `Date` and the date libraries write a date that does not exist.
      if (value === null && Number.isNaN(object.valueOf()))
        refuse(path, 'is an invalid date. Pass a valid one, or null')
    }
    if (value && typeof value === 'object') value = simplifyObject(value, path, isJson)
  }

  const type = typeof value
  if (type === 'function') refuse(path, 'is a function. Pass what it returns')
  if (type === 'symbol') refuse(path, 'is a symbol. Pass text')
  if (format === 'json' && type === 'bigint')
    refuse(path, 'is a bigint. Set jsonFormat: exactJson, or pass it as text')
  if (isJson && type === 'number' && !Number.isFinite(value))
    refuse(path, 'is not a finite number, which JSON needs. Pass null or text')
  if (!isJson && /[\uD800-\uDFFF]/u.test(`${path.at(-1)} ${type === 'string' && value}`))
    refuse(path, 'has half of a character. Mend it with toWellFormed()')
  return value
}

function simplifyObject(object: object, path: Path, isJson: boolean): unknown {
  if (Array.isArray(object)) return object
  if (Object.getPrototypeOf(object) === Object.prototype && isReplayable(object)) return object
  if (isBinary(object)) refuseBinary(path)
  const kind = kindOf(object)
  if (kind === 'Set') return [...(object as Set<unknown>)]
  if (kind === 'Map') return toRecord(object as Map<unknown, unknown>, path)
  if (/^(Number|String|Boolean|BigInt)$/.test(kind)) return object.valueOf()
  if (kind === 'Error' && isJson) {
    const { name, message } = object as Error
    return { name, message, ...object }
  }

  if (MACHINERY.some((key) => key in object) && isInstance(object)) refuseOpaque(path)
  const hasFields = (): boolean => Object.keys(object).length > 0
  if (kind === 'Object' && (!isInstance(object) || hasFields() || !hasMembers(object)))
    return object
  const text = textOf(object)
  if (text !== undefined) return text
  if (kind === 'Promise') refuse(path, 'is a promise. Await it')
  if (!hasFields()) refuseOpaque(path)
  return object
}

function toRecord(map: Map<unknown, unknown>, path: Path): object {
  const record = Object.fromEntries(Array.from(map, ([key, value]) => [textOf(key), value]))
  const isWhole = [...map.keys()].every((key) => Object(key) !== key)
  if (!isWhole || Object.keys(record).length < map.size)
    refuse(path, 'is a Map whose keys cannot be names. Pass a list of its entries')
  return record
}

function binaryInForm(binary: object, path: Path, format: Format): unknown {
  if (format === 'multipart') return binary
  // A Buffer, unlike other bytes, has a text of its own. It is whole unless the decoder had to patch it.
  const text = 'toJSON' in binary && ArrayBuffer.isView(binary) && `${binary}`
  return text === false || text.includes('\uFFFD') ? refuseBinary(path) : text
}

function refuseBinary(path: Path): never {
  refuse(path, "is bytes, a file or a stream. Pass base64 text, or use bodyFormat: 'multipart'")
}

function refuseOpaque(path: Path): never {
  refuse(path, 'shows no data. Pass what it holds, or give it a toJSON()')
}

/** Whether an object was made by a class, in any realm. */
function isInstance(object: object): boolean {
  const prototype = Object.getPrototypeOf(object)
  return !!prototype && !!Object.getPrototypeOf(prototype)
}

/** Whether an instance's class has getters or methods, behind which it may keep private fields. */
function hasMembers(instance: object): boolean {
  return Object.getOwnPropertyNames(Object.getPrototypeOf(instance)).length > 1
}
