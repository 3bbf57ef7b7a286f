import { type Hooks, KitError, type KitRequest } from '@kit/core'
import { recordOf, type Timings } from '@kit/core/plugin'
import { isCancelled, nameOf } from './failure'
import { redactedUrl } from './redact'

/** How `cache` answered a call. */
type CacheStatus = Parameters<NonNullable<Hooks['onCache']>>[1]['status']

/** One call, as plain data with no header, body or secret. A field with no value is left out. */
export interface LogRecord {
  method: string
  /** With user info and query values hidden. */
  url: string
  /** Milliseconds until the caller had the response's headers, or an error. */
  duration: number
  /** The requests that reached the fetch handler. It is 0 when the cache or another call had the answer. */
  attempts: number
  status?: number
  /** The steps of the last attempt, in milliseconds. Only `@kit/node` reports them. */
  timings?: Timings
  requestId?: string
  cache?: CacheStatus
  /** The answer came from another call's request. */
  deduped?: true
  /** The caller no longer wanted the answer. */
  cancelled?: true
  /** Only the kit's errors give their `message`, since others may quote a URL or a body. */
  error?: { name: string; message?: string }
}

/** What `logger` has heard of a call. It has no `startedAt` before it reaches the plugins. */
export type Notes = Pick<LogRecord, 'requestId' | 'cache'> & {
  startedAt?: number
  /** Those of each attempt, in the order that they were sent. */
  timed?: Timings[]
}

interface Ending extends Notes {
  response: Response | undefined
  error: unknown
}

/** The record of a call that is over. */
export function toLogRecord(
  request: KitRequest,
  { startedAt, timed = [], response, error, ...heard }: Ending,
  showQuery: readonly string[],
): LogRecord {
  const { attempts, joins } = recordOf(request)
  const failure = !response || error !== undefined ? nameOf(error) : undefined
  const record: LogRecord = {
    method: request.method,
    url: redactedUrl(request, showQuery),
    duration: startedAt === undefined ? 0 : toTenths(performance.now() - startedAt),
    attempts,
  }
  // A hand-made mock may have no status.
  if (response?.status !== undefined) record.status = response.status
  // Of a hedged pair, the attempt that was sent last may not be the one that answered.
  const timings = timed.findLast(({ firstByte }) => !response || firstByte !== undefined)
  const steps = Object.entries(timings ?? {}).map(([step, ms]) => [step, toTenths(ms)])
  if (steps.length) record.timings = Object.fromEntries(steps)
  Object.assign(record, heard)
  if (joins) record.deduped = true
  if (failure) {
    if (isCancelled(request, error)) record.cancelled = true
    record.error = { name: failure }
    if (error instanceof KitError) record.error.message = error.message
  }
  return record
}

function toTenths(ms: number): number {
  return Math.round(ms * 10) / 10
}
