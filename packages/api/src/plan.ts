import { type CallOptions, withDefaults } from '@kit/core'
import type { StatusSchemas } from './error-types'
import type { PageRewrite, Rewrite } from './page-url'
import { isSchema, type Schema } from './schema'
import type { Level, OwnSettings } from './settings'

const LISTS = ['onRequest', 'onResponse', 'onError'] as const
const OWN = [
  '~operation',
  'arrayFormat',
  'body',
  'bodyFormat',
  'defaultResponse',
  'flattenResponse',
  'jsonFormat',
  'logger',
  'maxBytes',
  'params',
  'parse',
  'path',
  'rejectCancelled',
  'serializeParams',
  'strategy',
]

const CHOICES: [keyof OwnSettings, string[]][] = [
  ['arrayFormat', ['brackets', 'repeat', 'comma', 'indexed']],
  ['bodyFormat', ['json', 'form', 'multipart']],
  ['parse', ['json', 'text', 'blob', 'arrayBuffer', 'formData']],
  ['strategy', ['reject', 'softFail', 'defaultResponse', 'silent']],
]

type Lists = {
  [Name in (typeof LISTS)[number]]: Extract<OwnSettings[Name], readonly unknown[]>
}

/** The levels of settings merged for one call, and sorted by who uses them. */
export interface Plan {
  settings: Omit<Level, keyof Lists> & Lists
  schemas: Partial<Record<string, Schema>>
  errors: StatusSchemas
  /** For the client: fetch's options and the plugins'. */
  init: CallOptions
}

export function makePlan(levels: Level[]): Plan {
  const settings: Record<string, unknown> = { onRequest: [], onResponse: [], onError: [] }
  const schemas: Plan['schemas'] = {}
  const init: Record<string, unknown> = {}
  let errors: StatusSchemas = {}
  for (const level of levels) {
    for (const [key, value] of Object.entries(level)) {
      if (value === undefined) continue
      if (key === 'error' && isErrorSetting(value))
        errors = isSchema(value) ? { default: value } : value
      else if (isSchema(value)) schemas[key] = value
      // A name whose value is `undefined` at every level stays, so that it is reported as missing.
      else if (key === 'pathParams')
        settings[key] = withDefaults({ ...(value as object), ...(settings[key] as object) }, value)
      else if (key === 'rewriteUrl')
        settings[key] = (value as PageRewrite)?.over?.(settings[key] as Rewrite) ?? value
      else if (LISTS.includes(key as keyof Lists)) settings[key] = [settings[key], value].flat()
      else (OWN.includes(key) ? settings : init)[key] = value
    }
  }
  return { settings: settings as Plan['settings'], schemas, errors, init }
}

/** Anything else under that name may be a plugin's option. */
function isErrorSetting(value: unknown): value is Schema | StatusSchemas {
  return isSchema(value) || Object.values(value ?? {}).some(isSchema)
}

/** Throws for a misspelt choice, which would otherwise act as some other one. */
export function checkChoices(settings: Plan['settings']): void {
  for (const [name, choices] of CHOICES) {
    const given: unknown = settings[name]
    if (
      given &&
      !choices.includes(given as string) &&
      !(name === 'parse' && typeof given === 'function')
    )
      throw new TypeError(`${name} must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`)
  }
}

/** Whether a level gave the call its path. Its headers and `params` then go wherever that leads. */
export function ownsPath(level: Level, own: Level): boolean {
  return level.path !== undefined && own.path === undefined
}
