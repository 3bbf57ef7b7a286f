import { placed } from './failure'
import { DROP } from './fallback'
import { type Field, locate, valueAt, withValue } from './field'
import { attempt, isThenable, type Operation, run } from './run'

type MapRow = (row: unknown, context: unknown) => unknown

/** Runs operations with one field of a row as their data. */
export function mapField(field: Field, operations: readonly Operation[]): MapRow {
  return (row, context) => {
    const keys = locate(row, field)
    const value = keys && valueAt(row, keys)
    if (!keys || value === null) return row
    const result = attempt(
      () => run(operations, value, context),
      (thrown) => {
        throw placed(thrown, { field: field.name })
      },
    )
    const store = (mapped: unknown): unknown => withValue(row, keys, mapped, field)
    return isThenable(result) ? result.then(store) : store(result)
  }
}

/** Maps rows one at a time, and waits only from the first that gives a promise. */
export function mapInTurn(rows: readonly unknown[], mapRow: MapRow, context: unknown): unknown {
  const results: unknown[] = []
  const kept = (): unknown[] => results.filter((row) => row !== DROP)
  const next = (): unknown =>
    attempt(
      () => mapRow(rows[results.length], context),
      (thrown) => {
        throw placed(thrown, { row: results.length + 1 })
      },
    )

  async function finish(pending: PromiseLike<unknown>): Promise<unknown[]> {
    results.push(await pending)
    while (results.length < rows.length) results.push(await next())
    return kept()
  }

  while (results.length < rows.length) {
    const result = next()
    if (isThenable(result)) return finish(result)
    results.push(result)
  }
  return kept()
}
