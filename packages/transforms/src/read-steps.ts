import { DATA_ACTIONS, ROW_ACTIONS, type RowAction, type Scope } from './actions'
import { mergeColumns } from './columns'
import { readCondition, type Test } from './condition'
import { DROP, type Recover, readFallback } from './fallback'
import { mapInTurn } from './map'
import { isRow } from './record'
import { attempt, isThenable, type Operation } from './run'
import type { Spec } from './spec'

type FindMiddleware = Scope['findMiddleware']

/** Checks a list of steps and gives the operations that carry them out. */
export function readSteps(spec: Spec, findMiddleware: FindMiddleware): Operation[] {
  const steps = spec.items('a list of steps')
  return mergeColumns(
    steps.flatMap((step) => (step.fits() && readStep(step, findMiddleware)) || []),
  )
}

function readStep(spec: Spec, findMiddleware: FindMiddleware): Operation | undefined {
  const actions = Object.keys({ ...ROW_ACTIONS, ...DATA_ACTIONS })
  const expected = `a step with one of ${actions.join(', ')}`
  if (!isRow(spec.value)) return spec.fault(expected)
  const meant = spec.allowKeys([...actions, 'when', 'fallback'])
  const [name, ...others] = Object.keys(spec.value).filter((key) => actions.includes(key))
  for (const other of others) spec.at(other).fault(`a step of its own, apart from ${name}`)

  const when = spec.at('when').given ? readCondition(spec.at('when')) : undefined
  const recover = readFallback(spec.at('fallback'), !name || name in ROW_ACTIONS)
  if (!name) return meant.some((key) => actions.includes(key)) ? undefined : spec.fault(expected)

  const action = spec.at(name)
  const scope: Scope = {
    recover,
    findMiddleware,
    readSteps: (steps) => readSteps(steps, findMiddleware),
  }
  if (name in ROW_ACTIONS) {
    const read = ROW_ACTIONS[name as keyof typeof ROW_ACTIONS]
    return { path: action.path, ...forRows(read(action, scope), when, recover) }
  }
  const read = DATA_ACTIONS[name as keyof typeof DATA_ACTIONS]
  const operation: Operation = { path: action.path, ...read(action, scope) }
  // A test of the whole list cannot be made row by row.
  const row = when ? undefined : operation.row
  return { ...operation, row, whole: guard(operation.whole, when, recover) }
}

function forRows(
  { apply, copies = false, waits = false, outline }: RowAction,
  when?: Test,
  recover?: Recover,
): Omit<Operation, 'path'> {
  const row = guard(apply, when, recover)
  const alone = (data: unknown, context: unknown): unknown => row(data, false, context)
  const orNull = (result: unknown): unknown => (result === DROP ? null : result)
  return {
    row: waits ? undefined : row,
    copies,
    waits,
    outline: when || recover ? undefined : outline,
    whole(data, context) {
      if (Array.isArray(data)) return mapInTurn(data, alone, context)
      const result = alone(data, context)
      return isThenable(result) ? result.then(orNull) : orNull(result)
    },
  }
}

/** Puts `apply` under a step's `when` and `fallback`. */
function guard<Rest extends unknown[]>(
  apply: (data: unknown, ...rest: Rest) => unknown,
  when: Test | undefined,
  recover: Recover | undefined,
): typeof apply {
  if (!when && !recover) return apply
  return (data, ...rest) => {
    if (when && !when(data)) return data
    if (!recover) return apply(data, ...rest)
    return attempt(
      () => apply(data, ...rest),
      (thrown) => recover(thrown, data),
    )
  }
}
