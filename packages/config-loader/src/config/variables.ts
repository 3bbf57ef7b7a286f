// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config's own syntax
import type { Report } from './report'
import type { Path, Place } from './tree'

/** What a value is read with: the environment's variables, and the report to tell faults to. */
export interface Context {
  variable: (name: string) => string | undefined
  report: Report
}

/** Looks a variable up in each source in turn. An inherited `toString` is not a variable. */
export function variablesOf(...sources: Record<string, unknown>[]): Context['variable'] {
  return (name) => sources.map((source) => source[name]).find((value) => typeof value === 'string')
}

/**
 * Fills in each `${env.NAME}` and `${env.NAME:default}`, and leaves what it put in as it is.
 * Gives nothing after a fault.
 */
export function expand(
  text: string,
  place: Place,
  path: Path,
  context: Context,
): string | undefined {
  const { variable, report } = context
  let failed = false
  const fail = (message: string): string => {
    failed = true
    report.fault(message, place, path)
    return ''
  }
  const result = text.replace(/\$\{env\.([^}]*)(\}?)/g, (_all, inside: string, closer: string) => {
    const [, name, fallback] = /^([\w.-]+)(?::(.*))?$/s.exec(inside) ?? []
    if (!name || !closer || fallback?.includes('${env.')) {
      return fail('Expected ${env.NAME} or ${env.NAME:default}, and no variable in a default')
    }
    const value = variable(name)
    if (!value) return fallback ?? value ?? fail(`The environment variable ${name} is not set`)
    report.budget.spend(value.length, place)
    report.secrets.add(value)
    return value
  })
  return failed ? undefined : result
}
