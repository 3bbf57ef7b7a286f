import { checkSteps } from './check-steps'
import { type ConnectionCheck, checkConnection, dropForeignValues } from './connection'
import { merge } from './merge'
import { read } from './read'
import { readData } from './read-data'
import type { Report } from './report'
import { schemas } from './schema'
import { listSecrets } from './secrets'
import { closest, isNull, type Mapping, type Path, type Tree } from './tree'
import type { Config, ConnectionConfig, LoadedConfig, RequestConfig, Settings } from './types'
import type { Context } from './variables'

interface AxiosConfig {
  timeout?: number
  responseType?: 'json' | 'text' | 'arraybuffer' | 'blob' | 'stream' | 'document'
  withCredentials?: boolean
}

interface WrittenRequest extends Omit<RequestConfig, 'method' | 'body'> {
  method?: string
  body?: Tree
  axiosConfig?: AxiosConfig
}

interface WrittenConfig extends Settings, ConnectionConfig {
  baseUrl: string
  requests?: Record<string, WrittenRequest | undefined>
}

/** One file or object as a map. An empty file is an empty map. */
export function asLayer(tree: Tree | undefined, report: Report): Mapping {
  if (tree?.kind === 'map') return tree
  if (tree && !isNull(tree)) report.fault('Expected a map with baseUrl and requests', tree.place)
  return { kind: 'map', place: tree?.place ?? {}, entries: new Map() }
}

/** Merges the layers, of which the last wins, then checks and normalises the result. */
export function assemble(
  layers: readonly Mapping[],
  context: Context,
  check?: ConnectionCheck,
): LoadedConfig {
  const { report } = context
  // What a broken file leaves out would show as faults that are not there.
  report.throwIfFaulty()
  const { config: format, version } = schemas()
  // Each layer's version counts, though only the last would survive the merge.
  for (const { entries } of layers) {
    const written = entries.get('version')
    if (written && !isNull(written)) read(written, version, ['version'], context)
  }
  const root = layers.reduce((base, over) => merge(base, over))
  dropForeignValues(root, report)

  // Until `throwIfFaulty`, any part of it may be missing.
  const { requests: written, ...top } = read(root, format, [], context) as WrittenConfig
  if (written && !Object.keys(written).length) {
    report.fault('Expected at least one request', closest(root, ['requests']).place, ['requests'])
  }
  checkSettings(top, [], root, report)
  checkConnection(top, root, context)
  check?.(top, root, context)
  const requests = Object.entries(written ?? {}).map(([name, request]) => [
    name,
    request && finishRequest(request, ['requests', name], top, root, context),
  ])
  report.throwIfFaulty()

  const config: Config = {
    version: 1,
    ...describe(root),
    ...top,
    requests: Object.fromEntries(requests),
  }
  return { config, warnings: report.warnings, secrets: listSecrets(config, report.secrets) }
}

function finishRequest(
  written: WrittenRequest,
  at: Path,
  top: Settings,
  root: Tree,
  context: Context,
): RequestConfig {
  const { report } = context
  const { axiosConfig, body, method = 'GET', ...own } = written
  const request: RequestConfig = {
    ...describe(closest(root, at)),
    method,
    ...fromAxios(axiosConfig),
    ...own,
  }
  checkSettings(request, at, root, report)
  if (own.transform)
    checkSteps(own.transform, (within) => [...at, 'transform', ...within], root, report)
  if (body) {
    const path = [...at, 'body']
    request.body = readData(body, path, context, sendsForm(request, top))
    if (method === 'GET' || method === 'HEAD') {
      report.warn(
        `fetch cannot send a body with ${method}. Set the method`,
        body.keyPlace ?? {},
        path,
      )
    }
  }
  return request
}

function checkSettings(settings: Settings, at: Path, root: Tree, report: Report): void {
  const { poll, circuitBreaker } = settings
  if (poll && poll.until !== undefined) {
    const locate = (within: Readonly<Path>): Path => [...at, 'poll', 'until', ...within.slice(2)]
    checkSteps([{ filter: poll.until }], locate, root, report)
  }
  if (circuitBreaker && 'window' in circuitBreaker && !('failureRate' in circuitBreaker)) {
    const path = [...at, 'circuitBreaker', 'window']
    report.fault('Expected failureRate beside window', closest(root, path).place, path)
  }
}

function fromAxios({ timeout, responseType, withCredentials }: AxiosConfig = {}): Settings {
  const settings: Settings = {}
  // To axios, 0 is no limit.
  if (timeout !== undefined) settings.timeout = timeout >= 1 && timeout
  if (responseType === 'arraybuffer') settings.parse = 'arrayBuffer'
  else if (responseType) settings.parse = responseType === 'document' ? 'text' : responseType
  if (withCredentials !== undefined)
    settings.credentials = withCredentials ? 'include' : 'same-origin'
  return settings
}

/** A form's fields are text, so `007` must stay `007`. */
function sendsForm(request: Settings, top: Settings): boolean {
  const format = request.bodyFormat ?? top.bodyFormat
  const type = request.headers?.['content-type'] ?? top.headers?.['content-type'] ?? ''
  return format ? format !== 'json' : /form-urlencoded|multipart\/form-data/i.test(type)
}

/** A description is free text, in which variables are left as they are. */
function describe(tree: Tree): { description?: string } {
  const found = closest(tree, ['description'])
  return found.kind === 'leaf' && typeof found.value === 'string'
    ? { description: found.value }
    : {}
}
