// Swagger 2 is converted one operation at a time, so that each value keeps its place for messages.
import type { Document } from '../document/document'
import type { Node } from '../document/node'
import { excerpt } from '../document/problems'
import { kindOfMedia } from './media-types'
import type { Body, Parameter, Style, Syntax } from './model'

const COLLECTION_STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
])

export function swagger2(document: Document): Syntax {
  /** An operation's list replaces the document's. */
  function mediaTypes(operation: Node, key: string): string[] {
    const types = (operation.has(key) ? operation : document.root).get(key).texts()
    return types.length ? types : ['application/json']
  }

  return {
    // Any parameter but the body is its own schema.
    parameter: (node, location) => ({
      schema: node.has('schema') ? node.get('schema') : node,
      style: {
        ...styleOf(node, location, document.root),
        allowReserved: node.get('x-ms-skip-url-encoding').isTrue || undefined,
      },
    }),
    body(operation, parameters) {
      const consumes = mediaTypes(operation, 'consumes')
      const body = parameters.find(({ location }) => location === 'body')
      if (!body) return formOf(operation, parameters, consumes)
      const contents = consumes.map((mediaType) => ({ mediaType, schema: body.schema }))
      return { isRequired: body.isRequired, contents, node: body.node }
    },
    replyContents(reply, operation) {
      const schema = reply.get('schema')
      return schema.exists
        ? mediaTypes(operation, 'produces').map((mediaType) => ({ mediaType, schema }))
        : []
    },
  }
}

function formOf(node: Node, parameters: Parameter[], consumes: string[]): Body | undefined {
  const fields = parameters.filter(({ location }) => location === 'formData')
  if (!fields.length) return undefined
  const kinds = consumes.map(kindOfMedia)
  const hasFile = fields.some(({ schema }) =>
    [schema, schema.get('items')].some((part) => part.get('type').text === 'file'),
  )
  const isMultipart = hasFile || (kinds.includes('multipart') && !kinds.includes('form'))
  const content = {
    mediaType: isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded',
    schema: node.get('schema'),
    fields,
    styles: fields.map(({ name, style }): [string, Style] => [name, style]),
  }
  return { isRequired: fields.some(({ isRequired }) => isRequired), contents: [content], node }
}

function styleOf(node: Node, location: string, root: Node): Style {
  if (node.get('type').text === 'object' && location !== 'body')
    node.warn("Swagger 2 does not say how to write an object here, so OpenAPI 3's default is used")
  if (node.get('type').text !== 'array') return {}
  const isField = location === 'query' || location === 'formData'
  // Some frameworks leave it out, and yet read only `a=1&a=2`.
  if (isField && !node.has('collectionFormat'))
    root
      .get('swagger')
      .warn(
        "A list with no collectionFormat is sent as a=1,2. If the server wants a=1&a=2, set arrayFormat: 'repeat'",
      )
  const format = node.get('collectionFormat').text ?? 'csv'
  const style = COLLECTION_STYLES.get(format)
  if (style) return { style }
  if (format === 'multi') return {}
  if (format !== 'csv')
    node.get('collectionFormat').warn(`The format ${excerpt(format)} is not known, so csv is used`)
  return isField ? { explode: false } : {}
}
