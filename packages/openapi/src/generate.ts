import { type LoadOptions, loadDocument, type Source } from './document/load'
import type { Problem } from './document/problems'
import { isPartial, listOperations, type Selection } from './operations/list'
import { readOperation } from './operations/read'
import { baseUrlOf, ownServerOf } from './operations/servers'
import type { Endpoint } from './output/endpoint'
import { printModule } from './output/module'
import { Printer } from './output/printer'
import { replyTypes } from './output/reply-types'
import { requestTypes } from './output/request-types'
import { breakCycles } from './types/cycles'
import { TypeReader } from './types/reader'

export interface GenerateOptions extends LoadOptions, Selection {
  /** Keep 64-bit integers exact. Their type is then `number | bigint`. Default: `false`. */
  bigint?: boolean | undefined
}

/** The text of a file, and what in the document it could not follow. */
export interface Generated {
  text: string
  warnings: Problem[]
}

/**
 * Makes a TypeScript module with the document's types and its `endpoints` for `createApi`. Rejects
 * with an `OpenApiError` if the document cannot be read or is broken.
 *
 * @example
 * const { text, warnings } = await generateEndpoints('openapi.yaml', { tags: ['pets'] })
 */
export async function generateEndpoints(
  source: Source,
  options: GenerateOptions = {},
): Promise<Generated> {
  const { bigint = false } = options
  const document = await loadDocument(source, options)
  const reader = new TypeReader(document, bigint)
  const endpoints = listOperations(document, options).map((entry): Endpoint => {
    const operation = readOperation(document, entry)
    const server = ownServerOf(document, entry)
    if (server)
      entry.node.warn(`${entry.name} has a server of its own. Pass it baseUrl: '${server}'`)
    return {
      operation,
      server,
      request: requestTypes(reader, operation),
      reply: replyTypes(reader, operation),
    }
  })
  if (!endpoints.length) document.root.get('paths').warn('The document has no operations')

  // A whole document also gets the schemas that no operation uses, such as those of its webhooks.
  const { components, used } = reader.names
  const declared = isPartial(options) ? [] : components
  for (const named of declared) used.add(named)
  const types = reader.readNamedTypes()
  const printer = new Printer(document.root, [...types, ...breakCycles(types)], components)
  for (const named of declared) printer.nameOf(named, 'reply')

  const info = document.root.get('info')
  const text = printModule(printer, {
    info,
    baseUrl: baseUrlOf(document),
    endpoints,
    hasBigints: bigint,
  })
  return { text, warnings: document.root.file.report.finish() }
}
