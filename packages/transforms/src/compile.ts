import { InvalidStepsError, type StepIssue } from './errors'
import { report } from './failure'
import { runPages } from './pages'
import type { CompileOptions, Middleware, Pipeline } from './pipeline'
import { readSteps } from './read-steps'
import { getKey, isRow } from './record'
import { attempt, run } from './run'
import { Spec } from './spec'
import type { Step } from './steps'

/**
 * Checks the steps and returns a reusable function on data. It never changes its input, though the
 * result shares the parts that no step touched. Faulty steps give an `InvalidStepsError`, and data
 * that a step cannot handle a `TransformError`.
 *
 * @example
 * const tidy = compile([{ pick: ['id', 'price'] }, { coerce: { price: 'number' } }])
 * tidy([{ id: 1, price: '9.5', stock: 0 }]) // [{ id: 1, price: 9.5 }]
 */
export function compile<Context = unknown>(
  steps: readonly Step[],
  { middleware = {}, onWarning }: CompileOptions<Context> = {},
): Pipeline<Context> {
  if (typeof middleware !== 'function' && (!isRow(middleware) || middleware instanceof Map)) {
    throw new TypeError('middleware must be a record of functions, or a function that finds one')
  }
  const find = (name: string): Middleware | undefined =>
    (typeof middleware === 'function' ? middleware(name) : getKey(middleware, name)) as Middleware

  const faults: StepIssue[] = []
  const warn = onWarning ?? ((fault) => faults.push(fault))
  const operations = readSteps(new Spec(steps, [], { faults, warn, parts: 0 }), find)
  if (faults.length) throw new InvalidStepsError(faults)

  const blocking = operations.find(({ row }) => !row)?.path
  const transform = (data: unknown, context?: Context): unknown =>
    attempt(() => run(operations, data, context), report)
  const pages: Pipeline<Context>['pages'] = (source, context) =>
    runPages(operations, source, context)
  const blocker = blocking && { step: Number(blocking[0]) + 1, action: String(blocking[1]) }
  return Object.assign(transform, { pages, blocker })
}
