import { KitError, type KitRequest } from '@kit/core'
import { isCancelled, nameOf } from './failure'
import { redactedUrl } from './redact'
import type { CacheStatus, Tally } from './tally'

/** One call, as plain data with no header, body or secret. A field with no value is left out. */
export interface LogRecord {
  method: string
  /** With user info and query values hidden. */
  url: string
  /** Milliseconds until the caller had the response's headers, or an error. */
  duration: number
  /** The attempts that the call began. It is 0 when the cache or another call had the answer. */
  attempts: number
  status?: number
  requestId?: string
  cache?: CacheStatus
  /** The answer came from another call's request. */
  deduped?: true
  /** The caller no longer wanted the answer. */
  cancelled?: true
  /** Only the kit's errors give their `message`, since others may quote a URL or a body. */
  error?: { name: string; message?: string }
}

/** How a call ended. It has no `tally` if that was before it reached the plugins. */
interface Ending {
  tally: Tally | undefined
  response: Response | undefined
  error: unknown
}

/** The record of a call that is over. */
export function recordOf(
  request: KitRequest,
  { tally, response, error }: Ending,
  showQuery: readonly string[],
): LogRecord {
  const failure = !response || error !== undefined ? nameOf(error) : undefined
  const record: LogRecord = {
    method: request.method,
    url: redactedUrl(request, showQuery),
    duration: tally ? Math.round((performance.now() - tally.startedAt) * 10) / 10 : 0,
    attempts: tally?.attempts(failure) ?? 0,
  }
  if (response) record.status = response.status
  if (tally?.requestId) record.requestId = tally.requestId
  if (tally?.cache) record.cache = tally.cache
  if (tally?.deduped) record.deduped = true
  if (failure) {
    if (isCancelled(request, error)) record.cancelled = true
    record.error = { name: failure }
    if (error instanceof KitError) record.error.message = error.message
  }
  return record
}
