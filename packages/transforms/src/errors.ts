/** Keys and indexes that lead into the steps, such as `[2, 'coerce', 'price', 'expr']`. */
export type StepPath = readonly (string | number)[]

/** One thing wrong with the steps. */
export interface StepIssue {
  /** Where it is. For a key that is missing, this is where the key should be. */
  path: StepPath
  /** What belongs there, as words that follow "expected". */
  expected: string
  /** The known word that a misspelt key or value is close to. */
  suggestion?: string
}

// An app can load both the ESM and the CJS copy of a class, so names stand in for identity.
const isNamed = (value: unknown, name: string): boolean =>
  value instanceof Error && value.name === name

/** The steps cannot be compiled. `issues` lists all that is wrong with them. */
export class InvalidStepsError extends TypeError {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'InvalidStepsError')
  }

  override readonly name = 'InvalidStepsError'
  readonly issues: readonly StepIssue[]

  constructor(issues: readonly StepIssue[]) {
    super(['Invalid transform steps', ...issues.map(describeIssue)].join('\n  '))
    this.issues = issues
  }
}

function describeIssue({ path, expected, suggestion }: StepIssue): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
  return `steps${place}: expected ${expected}${suggestion ? `. Did you mean "${suggestion}"?` : ''}`
}

/** Where in the steps and in the data a failure happened. */
export interface Place {
  /** It ends with the step's action. */
  path: StepPath
  row?: number | undefined
  field?: string | undefined
}

/** A step failed on the data. The message names the step, row and field, and never the value. */
export class TransformError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'TransformError')
  }

  override readonly name = 'TransformError'
  /** The step, counted from 1. Within `map`, it is the outermost step. */
  readonly step: number
  /** The way to the action that failed, such as `[2, 'coerce']` or `[0, 'map', 1, 'sort']`. */
  readonly path: StepPath
  /** The row, counted from 1, when the data is a list. */
  readonly row: number | undefined
  readonly field: string | undefined

  constructor(problem: string, { path, row, field }: Place, cause?: unknown) {
    const step = Number(path[0]) + 1
    const actions = path.filter((key) => typeof key === 'string' && key !== 'steps').join(' > ')
    const inRow = row === undefined ? '' : `, row ${row}`
    const inField = field === undefined ? '' : `, field ${JSON.stringify(field)}`
    super(`Step ${step} (${actions})${inRow}${inField}: ${problem}`)
    this.step = step
    this.path = path
    this.row = row
    this.field = field
    // A middleware's error may quote the data. Consoles print a `cause`, but do not call getters.
    if (cause !== undefined) Object.defineProperty(this, 'cause', { get: () => cause })
  }
}
