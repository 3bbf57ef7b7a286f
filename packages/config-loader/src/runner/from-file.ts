import { createClient, type FetchHandler } from '@kit/core'
import { refuseConnection } from '../config/connection'
import { loadAndCheck } from '../config/load'
import type { ConfigSource, LoadOptions } from '../config/types'
import { createRedactor } from './redact'
import { buildRunner, checkClient } from './runner'
import { createTransport } from './transport'
import type { Runner, RunnerSettings } from './types'

/** The options of {@link createRunner}. */
export interface RunnerOptions extends RunnerSettings, LoadOptions {
  /** The path of a YAML or JSON file, or an object. */
  config: ConfigSource
  /**
   * Is given the fetch that honours the config's `proxy`, `tls` and `cookies`, or without those the
   * global one. What it returns takes the place of the `fetchHandler` of `client`. A config with
   * those keys and a `client` need it, if only as `(send) => send`. Default: none.
   */
  wrapFetch?: ((send: FetchHandler) => FetchHandler) | undefined
}

/**
 * Loads and checks a config at once, and gives what runs its requests. Throws a `ConfigError`.
 *
 * @example
 * const runner = createRunner({ config: 'api.yaml' })
 * const users = await runner.run('users', { pathParams: { team: 'core' } })
 */
export function createRunner(options: RunnerOptions): Runner & {
  /**
   * Closes the connections of a config with `proxy`, `tls` or `cookies`, once the requests in flight
   * have ended. A script need not call it, since idle connections do not keep Node running.
   */
  close(): Promise<void>
} {
  const { client: given, wrapFetch, bigint } = options
  // The client's own handler may be a mock or a framework's fetch, so it is not replaced unasked.
  const check = given && !wrapFetch ? refuseConnection(ownClientProblem) : undefined
  const { loaded, tls } = loadAndCheck(options.config, options, check)
  const redactor = createRedactor(loaded)
  const transport = createTransport(loaded.config, tls, redactor.learn)

  let client = given === undefined ? createClient() : given
  checkClient(client)
  const fetchHandler = wrapFetch
    ? wrapFetch(transport?.fetchHandler ?? ((url, init) => fetch(url, init)))
    : transport?.fetchHandler
  // The client would fall back on its own handler, and go around the proxy.
  if (wrapFetch && typeof fetchHandler !== 'function')
    throw new TypeError('wrapFetch must return a fetch handler')
  if (fetchHandler) client = client.extend({ fetchHandler })

  const runner = buildRunner(loaded, { client, bigint }, { redactor, prepare: transport?.open })
  return Object.assign(runner, { close: async () => transport?.close() })
}

function ownClientProblem(key: string): string {
  return `The client given to createRunner would ignore this. Add "wrapFetch: (send) => send" to replace its fetch handler, or "overlays: [{ ${key}: false }]" to keep it`
}
