import type { ByStatus, StatusSchemas } from '../error-types'
import type { Schema } from '../schema'

/** `'json'` is any JSON but a string, and `'any'` is whatever came. */
export type ErrorFormat = 'json' | 'text' | 'any'

/** Schemas that keep a proxy's page from passing for the data that an operation declares. */
export function errorChecks(formats: ByStatus<ErrorFormat>): StatusSchemas {
  const entries = Object.entries(formats).map(([status, format]) => [status, schemaFor(format)])
  return Object.fromEntries(entries)
}

function schemaFor(format: ErrorFormat | undefined): Schema {
  const validate: Schema['~standard']['validate'] = (given) => {
    const value = format === 'json' && typeof given === 'string' ? tryJson(given) : given
    const isText = typeof value === 'string'
    const isJson = !isText && !(value instanceof Blob || value instanceof FormData)
    const fits = format === 'json' ? isJson : format !== 'text' || isText
    return fits || value === null ? { value } : { issues: [{ message: `Expected ${format}` }] }
  }
  return { '~standard': { version: 1, vendor: 'kit', validate } }
}

/** Many servers label a JSON error as plain text. */
function tryJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
