import { TransformError } from './errors'
import { report } from './failure'
import { leadingRowOperations, type Operation, Pass, run } from './run'

const MAX_HELD_ROWS = 5_000_000

type Pages = AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>

/** Streams pages through the leading row operations, and collects them if any others follow. */
export async function* runPages(
  operations: readonly Operation[],
  source: Pages,
  context: unknown,
): AsyncGenerator<unknown, void, undefined> {
  const leading = leadingRowOperations(operations)
  const rest = operations.slice(leading.length)
  const batches = feed(new Pass(leading), source)
  try {
    if (!rest[0]) return yield* batches
    const held: unknown[] = []
    for await (const rows of batches) {
      if (held.length + rows.length > MAX_HELD_ROWS) {
        throw new TransformError(`cannot hold more than ${MAX_HELD_ROWS} rows`, {
          path: rest[0].path,
        })
      }
      for (const row of rows) held.push(row)
    }
    yield await run(rest, held, context)
  } catch (thrown) {
    report(thrown)
  }
}

async function* feed(pass: Pass, source: Pages): AsyncGenerator<unknown[], void, undefined> {
  if (pass.done) return
  for await (const page of source) {
    if (!Array.isArray(page)) throw new TypeError('Each page must be an array of rows')
    yield pass.feed(page)
    if (pass.done) return
  }
}
