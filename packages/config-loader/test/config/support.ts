import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { ConfigError } from '../../src/config/error'
import { parseConfig } from '../../src/config/parse'

export const HEAD = 'baseUrl: https://api.example.com\n'
export const MINIMAL = `${HEAD}requests: { it: { path: /items } }\n`

/** A config whose one request has these lines too, the first of them on line 5. */
export const withRequest = (...lines) =>
  `${HEAD}requests:\n  it:\n    path: /items\n${lines.map((line) => `    ${line}\n`).join('')}`

export const requestOf = (...lines) => parseConfig(withRequest(...lines)).config.requests.it

export function errorOf(load) {
  try {
    load()
  } catch (error) {
    if (error instanceof ConfigError) return error
    throw error
  }
  throw new Error('The config was accepted')
}

export const faultOf = (source, options?) => errorOf(() => parseConfig(source, options))

/** Writes files for one test, and gives a function from a name to its path. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'kit-config-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return (name) => join(folder, name)
}
