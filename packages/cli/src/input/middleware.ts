import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { Middleware, Runner } from '@kit/config-loader'
import { CommandError, messageOf } from '../exit'

/** Registers each function that the module at `path` exports, under its name. */
export async function loadMiddleware(runner: Runner, path: string): Promise<void> {
  const refuse = (problem: string): never => {
    throw new CommandError('usage', `Cannot load --middleware ${path}: ${problem}`)
  }
  if (!existsSync(path)) refuse('no such file')
  const { default: fallback, ...named } = await import(pathToFileURL(path).href).catch((error) =>
    refuse(messageOf(error)),
  )
  // The default export is where a CommonJS module's `exports` arrive.
  const functions = Object.entries({ ...fallback, ...named }).filter(
    (entry): entry is [string, Middleware] => typeof entry[1] === 'function',
  )
  if (!functions.length) refuse('it exports no function by name')
  for (const [name, middleware] of functions) runner.use(name, middleware)
}
