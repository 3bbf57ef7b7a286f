import type { IncomingMessage } from 'node:http'
import { refusal, type StoreReply } from './store'

/** What `/me`, `/news` and `/live` answer. */
export interface Greeting {
  /** The `session` cookie. Always `null` from `/news`, which is the same for everyone. */
  visitor: string | null
  /** The number of the request that got this answer, so a stored answer can be recognised. */
  serial: number
}

const LOOPBACK_PAGE = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** The visitor's name, which is simply the value of the `session` cookie. */
export function visitorOf({ headers }: IncomingMessage): string | undefined {
  return /(?:^|;\s*)session=([^;]+)/.exec(headers.cookie ?? '')?.[1]
}

/** Lets pages on loopback, and no others, call the shop with their cookies. */
export function corsHeaders({ headers }: IncomingMessage): Map<string, string> {
  const cors = new Map<string, string>()
  if (!headers.origin || !LOOPBACK_PAGE.test(headers.origin)) return cors
  return cors
    .set('vary', 'origin')
    .set('access-control-allow-origin', headers.origin)
    .set('access-control-allow-credentials', 'true')
    .set('access-control-allow-headers', headers['access-control-request-headers'] ?? '')
    .set('access-control-expose-headers', 'retry-after')
}

/**
 * The routes that pages read. `/me` sends no `Vary: Cookie`, as many real APIs do not, so only the
 * client keeps its visitors apart.
 */
export function pageReply(
  path: string,
  visitor: string | undefined,
  serial: number,
): StoreReply | undefined {
  const json: Greeting = { visitor: visitor ?? null, serial }
  switch (path) {
    case '/me':
      if (!visitor) return refusal(401, 'Send a session cookie')
      return { status: 200, json, cacheControl: 'private, max-age=60' }
    case '/news':
      return { status: 200, json: { ...json, visitor: null }, cacheControl: 'public, max-age=60' }
    case '/live':
      return { status: 200, json }
    case '/empty':
      return { status: 204, json: undefined }
    default:
      return undefined
  }
}
