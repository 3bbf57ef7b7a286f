// Reads a tree by the schema. The schema decides what is valid; the walk is ours because zod knows
// nothing of places, variables, warnings or how a number was typed.
import * as z from 'zod/mini'
import { nearMiss } from './near-miss'
import { readData } from './read-data'
import type { Report } from './report'
import { isNull, type Leaf, type Mapping, type Path, type Tree } from './tree'
import { choice, notes, type Schema } from './values'
import { type Context, expand } from './variables'

const FREE_KEY = /^(x-|description$|\$schema$)/i

/** Gives the normalised value, with `undefined` wherever it has reported a fault. */
export function read(tree: Tree, wrapped: Schema, path: Path, context: Context): unknown {
  const schema = unwrap(wrapped)
  if (schema instanceof z.ZodMiniAny) return tree
  if (schema instanceof z.ZodMiniUnknown) return readData(tree, path, context)
  if (tree.kind === 'leaf') return readLeaf(tree, schema, path, context)

  for (const form of formsOf(schema)) {
    if (tree.kind === 'map') {
      if (form instanceof z.ZodMiniObject) return readObject(tree, form, path, context)
      if (form instanceof z.ZodMiniRecord) return readRecord(tree, form, path, context)
      if (form instanceof z.ZodMiniDiscriminatedUnion) return readKind(tree, form, path, context)
    } else if (form instanceof z.ZodMiniArray) {
      const element = form.def.element as Schema
      return tree.items.map((item, index) => read(item, element, [...path, index], context))
    }
  }
  return context.report.fault(`Expected ${expected(schema)}`, tree.place, path)
}

function readLeaf(leaf: Leaf, schema: Schema, path: Path, context: Context): unknown {
  const { value, typed, place } = leaf
  let readings: unknown[] = typed === undefined ? [value] : [value, typed]
  if (typeof value === 'string') {
    const text = expand(value, place, path, context)
    if (text === undefined) return
    // A variable is always text, yet may stand where a number or a flag belongs.
    readings = [text, /^\d+(\.\d+)?$/.test(text) ? Number(text) : text]
    if (/^(true|false)$/i.test(text)) readings.push(text.toLowerCase() === 'true')
  }
  for (const reading of readings) {
    const result = schema.safeParse(reading)
    if (result.success) return result.data
  }
  const suggestion = schema instanceof z.ZodMiniEnum && nearMiss(`${readings[0]}`, wordsOf(schema))
  const hint = suggestion ? `. Did you mean "${suggestion}"?` : ''
  return context.report.fault(`Expected ${expected(schema)}${hint}`, place, path)
}

function readObject(tree: Mapping, schema: z.ZodMiniObject, path: Path, context: Context): object {
  const shape = new Map(Object.entries(schema.shape as Record<string, Schema>))
  const missing = new Map([...shape].filter(([, field]) => !(field instanceof z.ZodMiniOptional)))
  const result: Record<string, unknown> = {}
  for (const [key, child] of tree.entries) {
    const field = shape.get(key)
    if (field && !isNull(child)) {
      missing.delete(key)
      result[key] = read(child, field, [...path, key], context)
    } else if (!field && !FREE_KEY.test(key)) {
      missing.delete(reportUnknown(key, child, schema, path, context) ?? key)
    }
  }
  for (const [key, field] of missing) {
    const message = `Missing "${key}": expected ${expected(field)}`
    context.report.fault(message, tree.keyPlace ?? tree.place, path)
  }
  return result
}

/** Gives the known key that was probably meant. */
function reportUnknown(
  key: string,
  child: Tree,
  schema: z.ZodMiniObject,
  path: Path,
  { report }: Context,
): string | undefined {
  const place = child.keyPlace ?? child.place
  const { otherKeys, laterKeys = [] } = notes.get(schema) ?? {}
  const known = Object.keys(schema.shape).filter((name) => !laterKeys.includes(name))
  const meant = otherKeys ? undefined : nearMiss(key, known)
  if (meant) report.fault(`Unknown key. Did you mean "${meant}"?`, place, [...path, key])
  else warnOfKey(child, [...path, key], report, warningFor(key, schema))
  return meant
}

/** What to say of an ignored key, if there is more to say than that it is unknown. */
function warningFor(key: string, schema: z.ZodMiniObject): string | undefined {
  const { otherKeys, laterKeys = [], topKeys = [] } = notes.get(schema) ?? {}
  if (topKeys.includes(key)) return 'Ignored here. It can stand only at the top, for every request'
  const meant = nearMiss(key, laterKeys)
  return meant ? `Unknown key, which is ignored. Did you mean "${meant}"?` : otherKeys
}

/** Warns that the key at `path`, which holds `child`, is ignored. */
export function warnOfKey(
  child: Tree,
  path: Path,
  report: Report,
  message = 'Unknown key, which is ignored',
): void {
  const place = child.keyPlace ?? child.place
  // `{ token: abc,def }` and `{ token:abc }` each make a key of a secret, so it is not named.
  if (child.kind === 'leaf' && child.isBlank) {
    report.warn('A key with no value is ignored', place, path.slice(0, -1))
  } else report.warn(message, place, path)
}

function readRecord(tree: Mapping, schema: z.ZodMiniRecord, path: Path, context: Context): object {
  const keyType = schema.def.keyType as unknown as Schema
  const entries: [unknown, unknown][] = []
  for (const [written, child] of tree.entries) {
    const key = keyType.safeParse(written)
    if (!key.success) {
      context.report.fault(`Expected ${expected(keyType)}`, child.keyPlace ?? child.place, path)
      continue
    }
    const value = read(child, schema.def.valueType as Schema, [...path, written], context)
    if (value !== null) entries.push([key.data, value])
  }
  return Object.fromEntries(entries)
}

function readKind(
  tree: Mapping,
  schema: z.ZodMiniDiscriminatedUnion,
  path: Path,
  context: Context,
): object | undefined {
  const key = schema._zod.def.discriminator
  const options = schema.def.options as unknown as z.ZodMiniObject[]
  const wordsFor = (option: z.ZodMiniObject): string[] =>
    wordsOf(option.shape[key] as z.ZodMiniEnum)
  const anyKind = choice(...(options.flatMap(wordsFor) as [string]))
  const child = tree.entries.get(key)
  if (!child) {
    const message = `Missing "${key}": expected ${expected(anyKind)}`
    context.report.fault(message, tree.keyPlace ?? tree.place, path)
    return
  }
  const word = read(child, anyKind, [...path, key], context)
  const option = options.find((candidate) => wordsFor(candidate).includes(word as string))
  return option && readObject(tree, option, path, context)
}

function unwrap(schema: Schema): Schema {
  if (schema instanceof z.ZodMiniOptional) return unwrap(schema.def.innerType as Schema)
  return schema instanceof z.ZodMiniLazy ? (schema.def.getter() as Schema) : schema
}

function formsOf(schema: Schema): Schema[] {
  const isPlainUnion = schema instanceof z.ZodMiniUnion && !('discriminator' in schema.def)
  return isPlainUnion ? (schema.def.options as Schema[]) : [schema]
}

function wordsOf(schema: z.ZodMiniEnum): string[] {
  return Object.keys(schema.def.entries)
}

function expected(schema: Schema): string {
  return notes.get(schema)?.expected ?? 'a value'
}
