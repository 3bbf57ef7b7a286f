import { asLayer, assemble } from './assemble'
import type { ConnectionCheck } from './connection'
import { fromText } from './from-text'
import { Report } from './report'
import { fromObject } from './tree'
import type { ConfigSource, LoadedConfig, ParseOptions } from './types'
import { variablesOf } from './variables'

/**
 * Checks a config given as YAML or JSON text, or as an object. It reads no file, so it runs anywhere.
 *
 * @throws {ConfigError} With every fault that it found.
 * @example
 * const { config, warnings } = parseConfig(text, { env: { API_KEY: key } })
 */
export function parseConfig(source: ConfigSource, options: ParseOptions = {}): LoadedConfig {
  return parseAndCheck(source, options)
}

/** As {@link parseConfig}, with a check of the caller's own. */
export function parseAndCheck(
  source: ConfigSource,
  options: ParseOptions,
  check?: ConnectionCheck,
): LoadedConfig {
  const { env = {}, overlays = [], file } = options
  const report = new Report()
  const layers = [source, ...overlays].map((given, index) => {
    const tree =
      typeof given === 'string'
        ? fromText(given, index ? `overlay ${index}` : file, report)
        : fromObject(given, report.budget)
    const layer = asLayer(tree, report)
    const bases = layer.entries.get('extends')
    if (bases) {
      report.fault('No files can be read here. Use overlays, or loadConfig', bases.place, [
        'extends',
      ])
    }
    return layer
  })
  return assemble(layers, { variable: variablesOf(env), report }, check)
}
