import { isRecord, type Node } from '../document/node'
import { quote } from '../output/text'
import { NULL, type Type, text, union } from './type'

/** The type of a schema's `const` or `enum`, if it has one that agrees with its `types`. */
export function literalsOf(schema: Node, types: string[], number: Type): Type | undefined {
  const source = schema.get(schema.has('const') ? 'const' : 'enum')
  const given = schema.has('const') ? [source.value] : source.items().map(({ value }) => value)
  if (!given.length) return undefined
  // YAML reads an unquoted `true` as a flag. A number may have lost digits, as `1.10` has.
  const isText = types.includes('string') && !types.includes('boolean')
  const values = given.map((value) => (isText && typeof value === 'boolean' ? `${value}` : value))
  if (types.length && !values.every((value) => fits(value, types))) {
    source.warn(
      `Not every value is of the type ${types.join(' or ')}, so any value of that type is allowed`,
    )
    return undefined
  }
  return union(values.map((value) => literal(value, number)))
}

function fits(value: unknown, types: string[]): boolean {
  const type = Array.isArray(value) ? 'array' : typeof value
  return value === null || types.includes(type) || (type === 'number' && types.includes('integer'))
}

function literal(value: unknown, number: Type): Type {
  if (typeof value === 'string') return text(quote(value))
  if (typeof value === 'boolean') return text(`${value}`)
  // A longer integer was rounded when the document was read.
  if (typeof value === 'number')
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? text(`${value}`) : number
  if (Array.isArray(value))
    return {
      kind: 'tuple',
      items: value.map((item) => literal(item, number)),
      required: value.length,
      rest: undefined,
    }
  if (!isRecord(value)) return NULL
  const properties = Object.entries(value).map(([name, item]) => ({
    name,
    type: literal(item, number),
    isRequired: true,
  }))
  return { kind: 'object', properties }
}
