// The types of objects and lists.
import type { Document } from '../document/document'
import type { Node } from '../document/node'
import { docOf } from '../output/text'
import { hasFlag, isBinary, kindsOf, propertiesOf, schemasOfProperty } from './schemas'
import { NEVER, NULL, type Property, type Type, text, UNKNOWN, union } from './type'

export interface SchemaReader {
  document: Document
  typeOf(schema: Node): Type
}

/** Any value but `undefined`. Beside an optional property of the same name, it makes that required. */
const PRESENT: Type = union([text('NonNullable<unknown>'), text('null')])

const WIDEST = new Map(
  Object.entries({
    string: 'string',
    integer: 'number',
    number: 'number',
    boolean: 'boolean',
    array: 'object',
    object: 'object',
  }).map(([kind, name]) => [kind, text(name)]),
)

/** These can add properties that a type cannot list. */
const CONDITIONS = ['if', 'dependentSchemas', 'dependencies']
const STRUCTURE = [
  'properties',
  'additionalProperties',
  'patternProperties',
  'items',
  'prefixItems',
  'allOf',
  'oneOf',
  'anyOf',
]

/** @param outer The schemas around this one for the same value. They may declare what it requires. */
export function objectType(reader: SchemaReader, schema: Node, outer: Node[]): Type {
  const { document } = reader
  const { value: list } = schema.get('required')
  const required = new Set(Array.isArray(list) ? schema.get('required').texts() : [])
  const toProperty = (name: string, node: Node, type: Type): Property => ({
    name,
    type,
    isRequired: required.delete(name),
    isReadOnly: hasFlag(document, node, 'readOnly'),
    isWriteOnly: hasFlag(document, node, 'writeOnly'),
  })

  const rest = admittingInherited(document, restOf(reader, schema), schema, outer)
  const properties = schema
    .get('properties')
    .members()
    .map(
      (node): Property => ({
        ...toProperty(node.key, node, reader.typeOf(node)),
        doc: docOf(node),
      }),
    )
  for (const name of [...required]) {
    const [declared] = [schema, ...outer].flatMap((owner) =>
      schemasOfProperty(document, owner, name),
    )
    // A copy of a schema with structure could contain this very schema.
    const isSimple = declared && !STRUCTURE.some((key) => declared.has(key))
    const type = isSimple
      ? reader.typeOf(declared)
      : declared
        ? PRESENT
        : rest?.kind === 'text' || rest?.kind === 'reference'
          ? rest
          : UNKNOWN
    properties.push(toProperty(name, declared ?? schema.get(name), type === NEVER ? UNKNOWN : type))
  }

  if (!properties.length) return { kind: 'object', properties, rest: rest ?? UNKNOWN }
  return { kind: 'object', properties, rest: rest === NEVER ? undefined : rest }
}

/** The type of the properties that a schema allows without naming them, if it says anything of them. */
function restOf(reader: SchemaReader, schema: Node): Type | undefined {
  if (CONDITIONS.some((key) => schema.has(key))) return UNKNOWN
  const others = ['additionalProperties', 'unevaluatedProperties']
    .map((key) => schema.get(key))
    .find((node) => node.exists)
  const nodes = [...schema.get('patternProperties').members(), ...(others ? [others] : [])]
  return nodes.length ? union(nodes.map((node) => reader.typeOf(node))) : undefined
}

/** An index signature applies to the properties of every other member of an intersection too. */
function admittingInherited(
  document: Document,
  rest: Type | undefined,
  schema: Node,
  outer: Node[],
): Type | undefined {
  if (!rest || rest === NEVER || rest === UNKNOWN) return rest
  const inherited = [schema, ...outer]
    .flatMap((owner) => propertiesOf(document, owner))
    .filter(({ parent }) => parent?.value !== schema.get('properties').value)
  if (!inherited.length) return rest
  const kinds = inherited.flatMap((property) => kindsOf(document, property))
  return union([rest, ...kinds.map((kind) => WIDEST.get(kind) ?? UNKNOWN), NULL, text('undefined')])
}

export function arrayType(reader: SchemaReader, schema: Node): Type {
  // Before `prefixItems`, a list under `items` said the same.
  const isOld = Array.isArray(schema.get('items').value)
  const first = schema.get(isOld ? 'items' : 'prefixItems').items()
  const rest = reader.typeOf(schema.get(isOld ? 'additionalItems' : 'items'))
  if (!first.length) return { kind: 'array', item: rest }
  const isClosed = rest === NEVER || Number(schema.get('maxItems').text) <= first.length
  return {
    kind: 'tuple',
    items: first.map((node) => reader.typeOf(node)),
    required: Number(schema.get('minItems').text) || 0,
    rest: isClosed ? undefined : rest,
  }
}

/** Whether a schema's own keywords, beside those that include other schemas, give only its `type`. */
export function addsNothing(schema: Node): boolean {
  const isOpen =
    schema.get('additionalProperties').exists && schema.get('additionalProperties').value !== false
  const keys = [
    'properties',
    'patternProperties',
    'items',
    'prefixItems',
    'required',
    'enum',
    ...CONDITIONS,
  ]
  return (
    !isOpen &&
    !schema.has('const') &&
    !isBinary(schema) &&
    !keys.some((key) => hasContent(schema.get(key)))
  )
}

/** Whether a schema gives only its `type`. */
export function isBare(schema: Node): boolean {
  return (
    addsNothing(schema) &&
    !['$ref', 'allOf', 'oneOf', 'anyOf', 'discriminator'].some((key) => schema.has(key))
  )
}

function hasContent({ value }: Node): boolean {
  return typeof value === 'object' && Object.keys(value ?? {}).length > 0
}
