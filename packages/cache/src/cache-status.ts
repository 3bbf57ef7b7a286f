import type { Status } from './call'

/** Why a request went to the upstream and what came of it, in the terms of RFC 9211. */
export interface Forwarding {
  reason: 'miss' | 'vary-miss' | 'stale' | 'request'
  /** The upstream's status, if it answered. */
  status?: number
  /** Whether another call's request answered it. */
  isCollapsed?: boolean
}

/** Says in a `Cache-Status` header how a call was answered. Without a `forwarding`, it was a hit. */
export function addCacheStatus(response: Response, how: Status, forwarding?: Forwarding): void {
  const { reason, status = response.status, isCollapsed } = forwarding ?? {}
  const parts = ['kit', reason ? `fwd=${reason}` : 'hit']
  // A reader takes the response's own status where this is left out (RFC 9211 §2.3).
  if (status !== response.status) parts.push(`fwd-status=${status}`)
  if (isCollapsed) parts.push('collapsed')
  if (how === 'revalidated') parts.push('detail=revalidated')
  if (how === 'stale') parts.push(reason ? 'detail=stale-if-error' : 'detail=stale')
  response.headers.append('cache-status', parts.join('; '))
}
