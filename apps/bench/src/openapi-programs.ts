// Writes the same 50 calls to GitHub's API for the kit and for openapi-fetch.

interface Schema {
  $ref?: string
  type?: string
  enum?: unknown[]
  required?: string[]
  properties?: Record<string, Schema>
}

interface Parameter {
  $ref?: string
  name: string
  in: string
  required?: boolean
  schema: Schema
}

interface Operation {
  operationId: string
  parameters?: Parameter[]
  requestBody?: { content: Record<string, { schema: Schema }> }
}

interface Document {
  paths: Record<string, Record<string, Operation>>
  components: { parameters: Record<string, Parameter> }
}

interface Call {
  name: string
  method: string
  path: string
  pathParams: object | undefined
  query: object | undefined
  body: object | undefined
}

const CALLS = 50

/** A value for each field, or `null` if one of them is not a plain string or integer. */
function valuesFor(fields: [string, Schema | undefined][]): object | undefined | null {
  const values = fields.map(([name, schema]) => {
    const plain = { string: 'a', integer: 1 }[schema?.type ?? '']
    return [name, plain && (schema?.enum?.[0] ?? plain)]
  })
  if (values.some(([, value]) => value === undefined)) return null
  return values.length ? Object.fromEntries(values) : undefined
}

function toCall(document: Document, path: string, method: string, operation: Operation): Call[] {
  const parameters = (operation.parameters ?? []).map(
    (given) => document.components.parameters[given.$ref?.split('/').at(-1) ?? ''] ?? given,
  )
  const valuesIn = (location: string): object | undefined | null =>
    valuesFor(
      parameters
        .filter(
          (parameter) =>
            parameter.in === location && (parameter.required || parameter.name === 'page'),
        )
        .map(({ name, schema }) => [name, schema]),
    )
  const schema = operation.requestBody?.content['application/json']?.schema
  const fields = schema?.required?.map((name): [string, Schema | undefined] => [
    name,
    schema.properties?.[name],
  ])
  const body =
    operation.requestBody && (fields && !('oneOf' in Object(schema)) ? valuesFor(fields) : null)
  const [pathParams, query] = [valuesIn('path'), valuesIn('query')]
  if (pathParams === null || query === null || body === null) return []
  const name = operation.operationId.replace(/[/-](.)/g, (_match, letter: string) =>
    letter.toUpperCase(),
  )
  return [{ name, method: method.toUpperCase(), path, pathParams, query, body }]
}

/** The calls are spread evenly over the operations whose required values are plain. */
export function writePrograms(document: Document): Record<'kit' | 'rival', string> {
  const all = Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).flatMap(([method, operation]) =>
      toCall(document, path, method, operation),
    ),
  )
  const calls = Array.from(
    { length: CALLS },
    (_, index) => all[Math.floor((index * all.length) / CALLS)] as Call,
  )
  const each = (write: (call: Call) => string): string =>
    calls
      .map(
        (call, index) => `export async function call${index}() {
  const { data, error } = await ${write(call)}
  return error ? undefined : data
}`,
      )
      .join('\n')

  return {
    kit: `import { createApi } from '@kit/api'
import { baseUrl, endpoints } from './github.js'
const api = createApi({ baseUrl, endpoints, strategy: 'softFail' })
${each(({ name, pathParams, query, body }) => `api.${name}(${JSON.stringify({ pathParams, params: query, body })})`)}`,
    rival: `import createClient from 'openapi-fetch'
import type { paths } from './schema.js'
const client = createClient<paths>({ baseUrl: 'https://api.github.com' })
${each(({ method, path, pathParams, query, body }) => `client.${method}('${path}', ${JSON.stringify({ params: { path: pathParams, query }, body })})`)}`,
  }
}
