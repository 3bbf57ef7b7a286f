import { dump } from 'js-yaml'
import { MIB } from '../document/limits'
import { type LoadOptions, loadDocument, type Source } from '../document/load'
import type { Generated } from '../generate'
import { listOperations, type Selection } from '../operations/list'
import { readOperation } from '../operations/read'
import { baseUrlOf } from '../operations/servers'
import { AuthWriter } from './auth'
import { isLiteral } from './literal'
import { toRequest } from './request'

export interface ConfigOptions extends LoadOptions, Selection {
  /** Default: `'yaml'`. */
  format?: 'yaml' | 'json' | undefined
}

/** The most that the config loader reads. */
const MAX_CONFIG_MIB = 4
const STAND_IN = 'https://api.example.com'

/**
 * Makes a config for the `kit` command, with a request for each operation. `variables` are the
 * environment variables that its `auth` reads.
 *
 * @example
 * const { text, variables } = await generateConfig('openapi.yaml')
 */
export async function generateConfig(
  source: Source,
  options: ConfigOptions = {},
): Promise<Generated & { variables: string[] }> {
  const document = await loadDocument(source, options)
  const { root } = document
  const given = baseUrlOf(document)
  const server = given && isLiteral(given) ? given : ''
  const baseUrl = server.startsWith('http') ? server : STAND_IN + server
  if (baseUrl !== server) root.warn(`The document names no host, so replace ${STAND_IN} in baseUrl`)

  const writer = new AuthWriter(document, baseUrl)
  const entries = listOperations(document, options).map((entry) => ({
    name: entry.name,
    request: toRequest(document, readOperation(document, entry)),
    ...writer.credentialsOf(entry),
  }))
  const auth = mostCommon(entries.map((entry) => entry.auth))
  const requests = entries.map(({ name, request, ...own }) => {
    const isUsual = JSON.stringify(own.auth) === JSON.stringify(auth)
    const headers = unlessEmpty({ ...request.headers, ...own.headers })
    const params = unlessEmpty({ ...request.params, ...own.params })
    return [name, { ...request, headers, params, auth: isUsual ? undefined : (own.auth ?? false) }]
  })

  const warnings = root.file.report.finish()
  if (!requests.length) root.get('paths').refuse('The document has no operations')
  const config = {
    version: 1,
    baseUrl,
    headers: { accept: 'application/json' },
    auth,
    arrayFormat: 'repeat',
    timeout: '30s',
    retry: { retries: 2 },
    requests: Object.fromEntries(requests),
  }
  // This also leaves out each key that is `undefined`.
  const json = `${JSON.stringify(config, null, 2)}\n`
  const text = options.format === 'json' ? json : dump(JSON.parse(json), { lineWidth: -1 })
  if (new TextEncoder().encode(text).length > MAX_CONFIG_MIB * MIB)
    root.refuse(`The config would be over ${MAX_CONFIG_MIB} MiB. Select fewer operations`)
  return { text, warnings, variables: writer.variables }
}

function mostCommon<Value>(values: Value[]): Value | undefined {
  const counts = new Map<string, number>()
  let best: { value: Value; count: number } | undefined
  for (const value of values) {
    const key = JSON.stringify(value)
    const count = (counts.get(key) ?? 0) + 1
    counts.set(key, count)
    if (count > (best?.count ?? 0)) best = { value, count }
  }
  return best?.value
}

function unlessEmpty(record: object): object | undefined {
  return Object.keys(record).length ? record : undefined
}
