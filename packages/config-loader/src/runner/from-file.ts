import { loadConfig } from '../config/load'
import type { ConfigSource, LoadOptions } from '../config/types'
import { buildRunner } from './runner'
import type { Runner, RunnerSettings } from './types'

/** The options of {@link createRunner}. */
export interface RunnerOptions extends RunnerSettings, LoadOptions {
  /** The path of a YAML or JSON file, or an object. */
  config: ConfigSource
}

/**
 * Loads and checks a config at once, and gives what runs its requests. Throws a `ConfigError`.
 *
 * @example
 * const runner = createRunner({ config: 'api.yaml' })
 * const users = await runner.run('users', { pathParams: { team: 'core' } })
 */
export function createRunner(options: RunnerOptions): Runner {
  return buildRunner(loadConfig(options.config, options), options)
}
