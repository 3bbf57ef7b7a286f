import { isReplayable } from '../platform/bodies'
import type { KitRequest } from '../request'

/** The methods that have the same effect however often they are sent (RFC 9110 §9.2.2, RFC 10008). */
export const IDEMPOTENT_METHODS: readonly string[] = [
  'GET',
  'HEAD',
  'OPTIONS',
  'PUT',
  'DELETE',
  'QUERY',
]

/**
 * Whether a request may be sent again although the server may have acted on it: its method is among
 * `methods` or it has an `Idempotency-Key`, and its body is not a stream.
 */
export function isSafeToRepeat(
  { method, headers, body }: KitRequest,
  methods: readonly string[] = IDEMPOTENT_METHODS,
): boolean {
  return (methods.includes(method) || !!headers['idempotency-key']) && isReplayable(body)
}
