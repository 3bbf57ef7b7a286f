import { stringifyExactJson } from '@kit/core/plugin'
import { CommandError } from '../exit'
import { escapeJson } from '../output/escape'

/** A request's result: the pages of a list, or one value of any kind. */
export type Parts = AsyncIterable<unknown> | Iterable<unknown>

const ROWS_PER_WRITE = 1000

/** Whether a value is a stream, as `parse: stream` gives. */
export function isStream(value: unknown): value is AsyncIterable<Uint8Array> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value
}

/** Throws for bytes, which would otherwise be printed as `{}`. */
export function refuseBytes(value: unknown): void {
  if (value instanceof ArrayBuffer || value instanceof Blob || isStream(value))
    throw new CommandError('output', 'The result is bytes. Write it with --format raw')
}

/** JSON that keeps every digit of a bigint and is safe on a terminal. No value is `null`. */
export function toJson(value: unknown, indent?: number): string {
  refuseBytes(value)
  return escapeJson(stringifyExactJson(value, indent))
}

/** A list's rows in runs that are each worth one write. Any other value is one row. */
export function* batches<Row>(part: Row | Row[] | undefined): Generator<Row[]> {
  if (part === undefined) return
  const rows = Array.isArray(part) ? part : [part]
  for (let start = 0; start < rows.length; start += ROWS_PER_WRITE)
    yield rows.slice(start, start + ROWS_PER_WRITE)
}
