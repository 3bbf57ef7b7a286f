import { exec } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { checkout, readJson } from './workspace'

// A package manager hands its scripts settings and a PATH that lead back into the checkout. A
// user's shell has neither, only the settings that say how to reach the registry.
const fromScriptRunner = /^(npm_(?!config_(registry|\w*proxy|cafile|cache|userconfig)$)|NODE_PATH$)/

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !fromScriptRunner.test(key))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
  // Every copy of the repository would otherwise build the same declarations again.
  TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(checkout, '.turbo/cache'),
  TURBO_TELEMETRY_DISABLED: '1',
}

/** Runs shell commands in a folder and gives their stdout. A failure shows all that they printed. */
export async function shell(cwd, commands) {
  try {
    return (await promisify(exec)(`set -e\n${commands}`, { cwd, env, maxBuffer: 2 ** 26 })).stdout
  } catch ({ code, stdout, stderr }) {
    throw new Error(`${commands.trim()}\nexited with ${code} in ${cwd}\n${stdout}${stderr}`)
  }
}

/** The quoted path of a development tool, for use in a folder that does not have it. */
export const tool = (name, owner = '.') => `"${join(checkout, owner, 'node_modules/.bin', name)}"`

/** The command for the pnpm that the repository names. The machine may have none of its own. */
export const pnpm = `npx -y ${readJson(checkout, 'package.json').packageManager}`
