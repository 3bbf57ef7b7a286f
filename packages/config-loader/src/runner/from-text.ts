import { refuseConnection } from '../config/connection'
import { parseAndCheck } from '../config/parse'
import type { ConfigSource, ParseOptions } from '../config/types'
import { buildRunner } from './runner'
import type { Runner, RunnerSettings } from './types'

/** The options of {@link createRunner}. */
export interface RunnerOptions extends RunnerSettings, ParseOptions {
  /** YAML or JSON text, or an object. */
  config: ConfigSource
}

/**
 * Checks a config at once, and gives what runs its requests. Throws a `ConfigError`.
 *
 * @example
 * const runner = createRunner({ config: editor.value, env: { API_KEY: key } })
 * const users = await runner.run('users')
 */
export function createRunner(options: RunnerOptions): Runner {
  const check = refuseConnection(
    (key) =>
      `This needs Node. Run the config with the kit command or @kit/config-loader, or turn it off here with "${key}: false"`,
  )
  return buildRunner(parseAndCheck(options.config, options, check), options)
}
