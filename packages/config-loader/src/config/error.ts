import type { ConfigIssue } from './types'

const MAX_LISTED = 50
const BRAND = Symbol.for('kit.ConfigError')

/** A config cannot be used. `issues` holds every fault, and the message lists the first 50. */
export class ConfigError extends Error {
  /** An app can load both the ESM and the CJS copy of the class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return BRAND in Object(value)
  }

  override readonly name = 'ConfigError'
  declare readonly issues: readonly ConfigIssue[]

  constructor(issues: readonly ConfigIssue[]) {
    const lines = issues.slice(0, MAX_LISTED).map(formatIssue)
    if (issues.length > MAX_LISTED) lines.push(`and ${issues.length - MAX_LISTED} more`)
    super(
      lines.length === 1
        ? lines[0]
        : [`The config has ${issues.length} faults:`, ...lines].join('\n  '),
    )
    Object.defineProperties(this, { issues: { value: issues }, [BRAND]: { value: true } })
  }
}

/** Writes a fault or a warning as one line: `api.yaml:7:5: requests.users.method: Expected …`. */
export function formatIssue({ file, line, column, path, message }: ConfigIssue): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':')
  const keys = path.map((key, index) =>
    typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key,
  )
  // A key may hold line breaks or a terminal's control codes.
  return [place, keys.join(''), message]
    .filter(Boolean)
    .join(': ')
    .replace(/\p{Cc}/gu, '\uFFFD')
}
