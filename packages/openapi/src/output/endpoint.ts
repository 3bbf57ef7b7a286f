// Prints one operation: its types, and the endpoint that carries them.
import type { Operation } from '../operations/model'
import { pascalCase } from './identifiers'
import type { Printer } from './printer'
import type { ReplyTypes } from './reply-types'
import type { RequestTypes } from './request-types'
import { type Doc, propertyKey, quote } from './text'

export interface Endpoint {
  operation: Operation
  request: RequestTypes
  reply: ReplyTypes
  /** Its server, if that is not the document's. */
  server: string | undefined
}

type Entries = [key: string, code: string | undefined][]

const LINE_WIDTH = 80

export function printEndpoint(printer: Printer, endpoint: Endpoint, hasBigints: boolean): string {
  const { operation, request, reply } = endpoint
  const typeName = printer.names.take(`${pascalCase(operation.name)}Operation`, operation)
  const members = [...request.slots, ...reply.slots].map(({ name, type, use, isRequired, doc }) =>
    printer.member(doc, isRequired ? name : `${name}?`, printer.print(type, use, '  '), '  '),
  )

  const imported = (name: string): string => {
    printer.imports.add(name)
    return name
  }
  const { format } = reply
  // Each call is marked pure, so that a bundler can drop an endpoint that nothing uses.
  const isStream = format === 'events' || format === 'ndjson'
  const parse = isStream ? `/* @__PURE__ */ ${imported(format)}()` : quote(format)
  const definition: Entries = [
    ['method', quote(operation.method)],
    ['path', quote(operation.path)],
    ['contentType', request.contentType && quote(request.contentType)],
    ['styles', printStyles(request.styles)],
    ['accept', reply.accept && quote(reply.accept)],
    ['parse', format === 'auto' ? undefined : parse],
    [
      'errorFormats',
      printObject(
        reply.errorFormats.map(([status, kind]) => [status, quote(kind)]),
        '  ',
      ),
    ],
    ['jsonFormat', hasBigints ? imported('exactJson') : undefined],
  ]
  const call = `${imported('operation')}<${typeName}>(${printObject(definition, '', 0)})`
  return `export type ${typeName} = {\n${members.join('')}}\n\n${printer.comment(endpointDoc(endpoint))}export const ${operation.name} = /* @__PURE__ */ ${call}\n`
}

export function endpointDoc({ operation: { node, method, path }, server }: Endpoint): Doc {
  const texts = [node.get('summary').text, node.get('description').text, `\`${method} ${path}\``]
  const link = node.get('externalDocs').get('url').text
  const tags: Doc['tags'] = link ? [['see', link]] : []
  if (node.get('deprecated').isTrue) tags.push(['deprecated', ''])
  return {
    texts: [...texts, server && `It is served from ${server}, so pass that as \`baseUrl\`.`],
    tags,
  }
}

function printStyles(groups: RequestTypes['styles']): string | undefined {
  const toCode = (value: string | boolean | undefined): string | undefined =>
    typeof value === 'string' ? quote(value) : value?.toString()
  const printStyle = (style: object): string | undefined =>
    printObject(
      Object.entries(style).map(([key, value]) => [key, toCode(value)]),
      '      ',
    )
  const printGroup = (styles: [string, object][]): string | undefined =>
    printObject(
      styles.map(([name, style]) => [name, printStyle(style)]),
      '    ',
    )
  return printObject(
    groups.map(([group, styles]) => [group, printGroup(styles)]),
    '  ',
  )
}

/** An object of the entries that have a value, on one line if it fits. There is none without any. */
function printObject(entries: Entries, indent: string, width = LINE_WIDTH): string | undefined {
  const fields = entries.flatMap(([key, code]) => (code ? [`${propertyKey(key)}: ${code}`] : []))
  if (!fields.length) return undefined
  const line = `{ ${fields.join(', ')} }`
  if (line.length <= width && !line.includes('\n')) return line
  return `{\n${fields.map((field) => `${indent}  ${field},\n`).join('')}${indent}}`
}
