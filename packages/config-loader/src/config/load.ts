import { existsSync, statSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import process from 'node:process'
import { fileURLToPath } from 'node:url'
import { parse as parseEnv } from 'dotenv'
import { assemble } from './assemble'
import type { ConnectionCheck } from './connection'
import { readLayers } from './layers'
import { refuse } from './limits'
import { checkProxyVariables } from './proxy-variables'
import { readText } from './read-file'
import { Report } from './report'
import { readTls, type TlsContent } from './tls-files'
import type { ConfigSource, LoadedConfig, LoadOptions } from './types'
import { variablesOf } from './variables'

/**
 * Reads and checks a YAML or JSON file, or an object, with the files that it extends, its overlays,
 * its `.env` files and the files under `tls`. It leaves `process.env` as it is.
 *
 * @throws {ConfigError} With every fault that it found.
 * @example
 * const { config, warnings } = loadConfig('api.yaml', { overlays: ['prod'] })
 */
export function loadConfig(source: ConfigSource, options: LoadOptions = {}): LoadedConfig {
  return loadAndCheck(source, options).loaded
}

/** As {@link loadConfig}, with a check of the caller's own. It also gives what the `tls` files hold. */
export function loadAndCheck(
  source: ConfigSource,
  options: LoadOptions,
  check?: ConnectionCheck,
): { loaded: LoadedConfig; tls: TlsContent | undefined } {
  const main = toPath(source)
  const { env = process.env, envFiles = envFileBeside(main), overlays = [] } = options
  const fromFiles = envFiles.map((file) => parseEnv(readText(file), { fast: true })).reverse()
  const context = { variable: variablesOf(env, ...fromFiles), report: new Report() }
  const sources = [main, ...overlays.map((overlay) => findOverlay(toPath(overlay), main))]
  let tls: TlsContent | undefined
  const loaded = assemble(readLayers(sources, context), context, (connection, root) => {
    check?.(connection, root, context)
    checkProxyVariables(connection, root, context)
    if (connection.tls) tls = readTls(connection.tls, root, context.report)
  })
  return { loaded, tls }
}

function toPath(source: ConfigSource): ConfigSource {
  // The message for a missing file would repeat the text, secrets and all.
  if (typeof source === 'string' && /\n|^\s*\{/.test(source)) {
    refuse('Expected a path, but this is the text of a config. Give text to parseConfig')
  }
  return source instanceof URL ? fileURLToPath(source) : source
}

function envFileBeside(source: ConfigSource): string[] {
  if (typeof source !== 'string') return []
  const file = join(dirname(source), '.env')
  // A Python project may have a folder of this name.
  return existsSync(file) && !statSync(file).isDirectory() ? [file] : []
}

/** For `api.yaml`, `prod` is `api.prod.yaml`. */
function findOverlay(overlay: ConfigSource, main: ConfigSource): ConfigSource {
  const isName = typeof overlay === 'string' && /^[\w-]+$/.test(overlay)
  if (!isName || typeof main !== 'string') return overlay
  const extension = extname(main)
  return `${main.slice(0, main.length - extension.length)}.${overlay}${extension}`
}
