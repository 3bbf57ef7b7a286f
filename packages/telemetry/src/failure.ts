import { KitError, type KitRequest } from '@kit/core'

/** The name of whatever was thrown. `_OTHER` is OpenTelemetry's word for one that has none. */
export function nameOf(error: unknown): string {
  const { name } = Object(error)
  return typeof name === 'string' && name ? name : '_OTHER'
}

/** Whether the answer was no longer wanted. A signal that aborts for lack of time is a failure. */
export function isCancelled({ signal }: KitRequest, error: unknown): boolean {
  if (error instanceof KitError) return !!error.cancelled || (!!signal?.aborted && !error.transient)
  // These are the names of the standard's own two reasons.
  return signal?.aborted ? nameOf(error) !== 'TimeoutError' : nameOf(error) === 'AbortError'
}

/** Runs work that only reports on a call, so that neither a throw nor a rejection can fail it. */
export function quietly<T>(work: () => T): T | undefined {
  try {
    const result = work()
    if (Object(result).then) Promise.resolve(result).catch(() => {})
    return result
  } catch {
    return undefined
  }
}
