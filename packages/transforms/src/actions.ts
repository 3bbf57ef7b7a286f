import { coerce, plainConverts, readRules } from './coerce'
import type { Outline } from './columns'
import { readCondition } from './condition'
import { type StepPath, TransformError } from './errors'
import { Failure } from './failure'
import { DROP, type Recover } from './fallback'
import { lookUp, readField, readFields } from './field'
import { flatten, readSeparator, unflatten } from './flatten'
import { mapField } from './map'
import type { Middleware } from './pipeline'
import { isRow, kindOf, type Row } from './record'
import { omit, pick, plainKeys, plainNames, readMoves, rename } from './reshape'
import { attempt, type Operation, run } from './run'
import { readSort } from './sort'
import type { Spec } from './spec'

/** What an action can ask of the compilation around it. */
export interface Scope {
  recover: Recover | undefined
  readSteps(spec: Spec): Operation[]
  findMiddleware(name: string): Middleware | undefined
}

/** An action on each row of a list, or on data that is not a list as if it were a row. */
export interface RowAction extends Pick<Operation, 'copies' | 'waits' | 'outline'> {
  apply(row: unknown, owns: boolean, context?: unknown): unknown
}

export const ROW_ACTIONS = {
  pick(spec) {
    const fields = readFields(spec)
    return onObjects(pick(fields), { picks: plainKeys(fields) })
  },
  omit: (spec) => onObjects(omit(readFields(spec))),
  rename(spec) {
    const moves = readMoves(spec)
    return onObjects(rename(moves), { renames: plainNames(moves) })
  },
  coerce(spec, { recover }) {
    const rules = readRules(spec)
    return onObjects(coerce(rules, recover), { converts: plainConverts(rules) })
  },
  flatten: (spec) => onObjects(flatten(readSeparator(spec))),
  unflatten: (spec) => onObjects(unflatten(readSeparator(spec))),
  map(spec, { readSteps }) {
    spec.allowKeys(['field', 'steps'])
    const field = isRow(spec.value) && readField(spec.at('field'))
    const operations = readSteps(field ? spec.at('steps') : spec)
    const inField = field && mapField(field, operations)
    return {
      apply: (row, _owns, context) =>
        inField ? inField(row, context) : run(operations, row, context),
      waits: operations.some(({ waits }) => waits),
    }
  },
} satisfies Record<string, (spec: Spec, scope: Scope) => RowAction>

export const DATA_ACTIONS = {
  filter(spec) {
    const test = readCondition(spec)
    const keeps = (row: unknown): boolean => typeof row === 'object' && row !== null && test(row)
    return { whole: (data) => asList(data).filter(keeps), row: (row) => (keeps(row) ? row : DROP) }
  },
  limit(spec) {
    const limit = spec.value as number
    if (!Number.isSafeInteger(limit) || limit < 0) spec.fault('a whole number from 0')
    return { whole: (data) => asList(data).slice(0, limit), row: (row) => row, limit }
  },
  sort(spec) {
    const sort = readSort(spec)
    return { whole: (data) => sort(asList(data)) }
  },
  select(spec) {
    const field = readField(spec)
    return {
      whole(data) {
        const value = lookUp(data, field)
        if (value === undefined) throw new Failure('there is no such field', field.name)
        return value
      },
    }
  },
  middleware(spec, { findMiddleware }) {
    const name = spec.text('the name of a middleware') ?? ''
    return {
      whole: (data, context) =>
        callMiddleware(findMiddleware(name), name, spec.path, data, context),
      waits: true,
    }
  },
} satisfies Record<string, (spec: Spec, scope: Scope) => Omit<Operation, 'path'>>

/** Rows that are not objects pass through. */
function onObjects(change: (row: Row, owns: boolean) => unknown, outline?: Outline): RowAction {
  return { apply: (row, owns) => (isRow(row) ? change(row, owns) : row), copies: true, outline }
}

function asList(data: unknown): readonly unknown[] {
  if (Array.isArray(data)) return data
  throw new Failure(`expected an array but got ${kindOf(data)}`)
}

function callMiddleware(
  middleware: Middleware | undefined,
  name: string,
  path: StepPath,
  data: unknown,
  context: unknown,
): unknown {
  if (typeof middleware !== 'function') {
    // A mistake in the setup and not in the data, so it is past the reach of a fallback.
    throw new TransformError(`no middleware is registered as ${JSON.stringify(name)}`, { path })
  }
  return attempt(
    () => middleware(data, context),
    (cause) => {
      throw new Failure(`${JSON.stringify(name)} failed`, undefined, cause)
    },
  )
}
