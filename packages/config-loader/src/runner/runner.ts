import { type Client, checkList, createClient, type HeadersInput } from '@kit/core'
import { ConfigError } from '../config/error'
import type { LoadedConfig, RequestConfig } from '../config/types'
import { createRegistry } from './middleware'
import { createClients } from './plugins'
import { previewRequest } from './preview'
import { createRedactor, type Redactor } from './redact'
import { collect, planResults } from './results'
import { runJobs } from './run-all'
import { RUNNER, type Target } from './send'
import type { Middleware, Runner, RunnerSettings, RunOverrides } from './types'

const MAX_NAMES_LISTED = 20

/** What an entry point may bring to a runner. */
interface Extras {
  redactor?: Redactor
  /** Awaited before each run, so that its time and its failure are not taken for a request's. */
  prepare?: (() => Promise<unknown>) | undefined
}

/** The runner of a config that has been loaded. Both entry points end here. */
export function buildRunner(
  loaded: LoadedConfig,
  { client = createClient(), bigint = false }: RunnerSettings,
  { redactor = createRedactor(loaded), prepare }: Extras = {},
): Runner {
  checkClient(client)
  const { config, warnings } = loaded
  const registry = createRegistry()
  const guard = { name: RUNNER, order: -Infinity, hooks: redactor.hooks }
  const clients = createClients(config, client.extend({ plugins: [guard] }))

  function find(name: string): Target {
    if (!clients.has(name)) throw unknownRequest(name, [...clients.keys()])
    const def = config.requests[name] as RequestConfig
    return { config, def, client: clients.get(name) as Client, bigint }
  }

  function fail(error: unknown): never {
    redactor.error(error)
    throw error
  }

  async function run<Data>(name: string, overrides: RunOverrides = {}): Promise<Data> {
    try {
      const results = planResults(name, find(name), overrides, registry)
      if (prepare) await prepare()
      return (await ('pages' in results ? collect(results.pages) : results.whole())) as Data
    } catch (error) {
      fail(error)
    }
  }

  async function* pages<Data>(name: string, overrides: RunOverrides = {}): AsyncGenerator<Data> {
    try {
      const results = planResults(name, find(name), overrides, registry)
      if (prepare) await prepare()
      if ('pages' in results) yield* results.pages as AsyncIterable<Data>
      else yield (await results.whole()) as Data
    } catch (error) {
      fail(error)
    }
  }

  function redact(text: string): string
  function redact(headers: HeadersInput): Record<string, string>
  function redact(given: string | HeadersInput): string | Record<string, string> {
    return typeof given === 'string' ? redactor.text(given) : redactor.headers(given)
  }

  const runner: Runner = {
    run,
    pages,
    redact,
    warnings,
    getConfig: () => config,

    async runAll(overridesByName = {}, options = {}) {
      const { names = [...clients.keys()] } = options
      checkList('names', names, 'string')
      const overrides = new Map(Object.entries(overridesByName))
      // A misspelt name is found before anything is sent.
      for (const name of [...names, ...overrides.keys()]) find(name)
      const jobs = [...new Set(names)].map((name) => [name, overrides.get(name)] as const)
      return runJobs(jobs, run, options)
    },

    async preview(name, overrides = {}) {
      return previewRequest(find(name), overrides, redactor).catch(fail)
    },

    use(name, fn, options) {
      registry.set(name, fn as Middleware | null, options)
      return runner
    },
  }
  return runner
}

export function checkClient(client: Client): void {
  if (typeof client?.extend !== 'function')
    throw new TypeError('client must come from createClient; give a fetch as its fetchHandler')
}

function unknownRequest(name: string, names: string[]): ConfigError {
  const listed = names.slice(0, MAX_NAMES_LISTED).join(', ') || 'none'
  const more = names.length > MAX_NAMES_LISTED ? ` and ${names.length - MAX_NAMES_LISTED} more` : ''
  const message = `No such request. The config has ${listed}${more}`
  return new ConfigError([{ path: ['requests', `${name}`], message }])
}
