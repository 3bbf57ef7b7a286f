import type { Outline } from './columns'
import type { StepPath } from './errors'
import { placed } from './failure'
import { DROP } from './fallback'

/** A compiled step. */
export interface Operation {
  /** The way to its action within the steps. */
  path: StepPath
  /** Runs it on the whole data. It is not called for a list if there is `row`. */
  whole(data: unknown, context: unknown): unknown
  /**
   * Runs it on one row of a list, and gives the new row or `DROP`. The pass `owns` a row that an
   * earlier step made, and such a row can be changed in place.
   */
  row?: ((row: unknown, owns: boolean) => unknown) | undefined
  /** Whether a changed row is always a new object, and never a part of the old one. */
  copies?: boolean
  /** How many rows may get past it. */
  limit?: number
  /** Whether it calls middleware, and so may return a promise. */
  waits?: boolean
  outline?: Outline | undefined
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** A `try` and `catch` for work that may or may not be async. */
export function attempt(work: () => unknown, recover: (thrown: unknown) => unknown): unknown {
  try {
    const result = work()
    return isThenable(result) ? Promise.resolve(result).catch(recover) : result
  } catch (thrown) {
    return recover(thrown)
  }
}

/** The row operations at the start of a list. They can share one pass. */
export function leadingRowOperations(operations: readonly Operation[]): readonly Operation[] {
  const end = operations.findIndex(({ row }) => !row)
  return end < 0 ? operations : operations.slice(0, end)
}

/** Takes each row through neighbouring row operations before it looks at the next row. */
export class Pass {
  /** A limit is reached, so no further row could get through. */
  done: boolean
  private seen = 0
  /** All of one shape, which keeps the loop fast. Each `limit` counts down. */
  private readonly stages: {
    path: StepPath
    row: Operation['row']
    copies: boolean
    limit: number
  }[]

  constructor(operations: readonly Operation[]) {
    this.stages = operations.map(({ path, row, copies = false, limit = -1 }) => ({
      path,
      row,
      copies,
      limit,
    }))
    this.done = operations.some(({ limit }) => limit === 0)
  }

  /** Rows are counted on from the last call. */
  feed(rows: readonly unknown[]): unknown[] {
    const kept: unknown[] = []
    for (let index = 0; index < rows.length && !this.done; index++) {
      this.seen++
      const row = this.carry(rows[index])
      if (row !== DROP) kept.push(row)
    }
    return kept
  }

  private carry(original: unknown): unknown {
    let row = original
    let owns = false
    for (const stage of this.stages) {
      const before = row
      try {
        row = stage.row?.(row, owns)
      } catch (thrown) {
        throw placed(thrown, { path: stage.path, row: this.seen })
      }
      if (row === DROP) break
      if (row !== before) owns = stage.copies
      if (stage.limit > 0 && --stage.limit === 0) this.done = true
    }
    return row
  }
}

/** Runs operations in order. It stays synchronous until one of them returns a promise. */
export function run(operations: readonly Operation[], input: unknown, context: unknown): unknown {
  let data = input
  for (let index = 0; index < operations.length; ) {
    const { path, row, whole, waits } = operations[index] as Operation
    if (row && Array.isArray(data)) {
      const neighbours = leadingRowOperations(operations.slice(index))
      data = new Pass(neighbours).feed(data)
      index += neighbours.length
      continue
    }
    data = attempt(
      () => whole(data, context),
      (thrown) => {
        throw placed(thrown, { path })
      },
    )
    index++
    if (waits && isThenable(data)) {
      return data.then((result) => run(operations.slice(index), result, context))
    }
  }
  return data
}
