import { type Place, type StepPath, TransformError } from './errors'

/**
 * A step's failure on its way out, gathering its place as it goes. It is not an `Error`, because a
 * `fallback` may catch one for every row and a stack trace would cost more than the step.
 */
export class Failure implements Place {
  path: StepPath = []
  row: number | undefined

  constructor(
    readonly problem: string,
    public field?: string,
    readonly cause?: unknown,
  ) {}
}

/** Adds what is known of the place to a failure. Anything else that was thrown stays as it is. */
export function placed(thrown: unknown, { path, row, field }: Partial<Place>): unknown {
  if (thrown instanceof Failure) {
    if (path && !thrown.path.length) thrown.path = path
    if (row) thrown.row = row
    if (field !== undefined) thrown.field = thrown.field ? `${field}.${thrown.field}` : field
  }
  return thrown
}

/** Throws what a caller should see. */
export function report(thrown: unknown): never {
  throw thrown instanceof Failure
    ? new TransformError(thrown.problem, thrown, thrown.cause)
    : thrown
}
