// The types of what a call is given.
import type { Node } from '../document/node'
import { type BodyFormat, chooseBody } from '../operations/body'
import type { Operation, Parameter, Style } from '../operations/model'
import type { TypeReader } from '../types/reader'
import { itemsOf, kindsOf, propertiesOf } from '../types/schemas'
import { STRING, type Type, text, UNKNOWN, union } from '../types/type'
import type { Use } from '../types/variants'
import { type Doc, docOf } from './text'

/** One member of an operation's types. */
export interface Slot {
  name: string
  type: Type
  use: Use
  isRequired: boolean
  doc?: Doc
}

export interface RequestTypes {
  slots: Slot[]
  contentType: string | undefined
  styles: [group: string, styles: [name: string, style: Style][]][]
}

const GROUPS = { path: 'pathParams', query: 'params', header: 'headers', cookie: 'cookieParams' }
const RAW: Partial<Record<BodyFormat, Type>> = {
  text: STRING,
  binary: union([text('Bytes'), STRING]),
}

export function requestTypes(reader: TypeReader, operation: Operation): RequestTypes {
  const slots: Slot[] = []
  const styles: RequestTypes['styles'] = []
  for (const [location, group] of Object.entries(GROUPS)) {
    const parameters = operation.parameters.filter((parameter) => parameter.location === location)
    if (!parameters.length) continue
    for (const parameter of parameters) checkNesting(reader, parameter)
    slots.push({
      name: group,
      type: groupType(reader, parameters),
      use: 'request',
      isRequired: true,
    })
    styles.push([group, parameters.map(({ name, style }) => [name, style])])
  }

  const { body } = operation
  if (!body) return { slots, styles, contentType: undefined }
  const { content, format, contentType } = chooseBody(reader.document, body)
  const raw = RAW[format]
  if (raw && kindsOf(reader.document, content.schema).includes('object'))
    content.schema.warn(
      `The kit does not write ${contentType ?? 'this media type'}, so the body is passed ready-made`,
    )
  slots.push({
    name: 'body',
    type:
      raw ?? (content.fields ? groupType(reader, content.fields) : reader.typeOf(content.schema)),
    use: format === 'multipart' ? 'multipart' : 'request',
    isRequired: body.isRequired,
    doc: { texts: content.fields ? [] : [body.node.get('description').text] },
  })
  if (format === 'form' || format === 'multipart') styles.push(['body', content.styles ?? []])
  return { slots, styles, contentType }
}

function groupType(reader: TypeReader, parameters: Parameter[]): Type {
  const properties = parameters.map(({ name, schema, isRequired, node, location }) => {
    const type = reader.typeOf(schema)
    const isUntyped = type === UNKNOWN && location === 'path'
    return {
      name,
      type: isUntyped ? union([STRING, text('number')]) : type,
      isRequired,
      doc: docOf(node, schema),
    }
  })
  return { kind: 'object', properties }
}

/** OpenAPI does not say how to write a list or an object inside another, other than as JSON. */
function checkNesting({ document }: TypeReader, parameter: Parameter): void {
  const { schema, style, location, node } = parameter
  if (style.contentType || style.style === 'deepObject') return
  const repeats = /query|cookie/.test(location) && !style.style && style.explode !== false
  const valuesOf = (property: Node): Node =>
    repeats && kindsOf(document, property).includes('array')
      ? itemsOf(document, property)
      : property
  const kinds = [
    itemsOf(document, schema),
    ...propertiesOf(document, schema).map(valuesOf),
  ].flatMap((inner) => kindsOf(document, inner))
  if (kinds.includes('object') || kinds.includes('array'))
    node.warn('Its style cannot write a value that nests so deep, so a call with one is refused')
}
