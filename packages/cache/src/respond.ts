import { rebuildResponse } from '@kit/core'
import { RELATIVE_ORIGIN } from '@kit/core/plugin'
import { addCacheStatus, type Forwarding } from './cache-status'
import type { Answer, Call, Status } from './call'
import { isNotModified, rangeOf } from './conditions'
import type { Entry } from './entry'
import { ageOf } from './freshness'

/** Answers a call from an entry: whole, in part, or with a 304 for the caller's own condition. */
export function respond(call: Call, entry: Entry, how: Status, forwarding?: Forwarding): Answer {
  const { request } = call
  const headers = new Map(entry.headers)
  let { status, statusText, body } = entry
  const range = rangeOf(request, entry)
  if (isNotModified(request, entry)) {
    status = 304
    statusText = 'Not Modified'
    headers.delete('content-length')
  } else if (range) {
    const [start, end] = range
    const isInside = start < end
    status = isInside ? 206 : 416
    statusText = isInside ? 'Partial Content' : 'Range Not Satisfiable'
    headers.set('content-range', `bytes ${isInside ? `${start}-${end - 1}` : '*'}/${body.length}`)
    body = body.subarray(start, end)
    headers.set('content-length', `${body.length}`)
  }
  // An `Age` says that the origin was not asked (RFC 9111 §5.1).
  if (how !== 'revalidated') headers.set('age', `${Math.floor(ageOf(entry) / 1000)}`)

  const { location } = entry
  const url = location ?? urlOf(call)
  const response = rebuildResponse(
    { status, statusText, url, redirected: location !== undefined, headers: [...headers] },
    request.method === 'HEAD' ? null : body,
  )
  addCacheStatus(response, how, forwarding)
  return { status: how, response }
}

/** The answer to `only-if-cached` when nothing is (RFC 9111 §5.2.1.7). */
export function respondUncached(call: Call): Answer {
  const headers = { 'cache-status': 'kit; detail=only-if-cached' }
  const head = { status: 504, statusText: 'Gateway Timeout', url: urlOf(call), redirected: false }
  return { status: 'miss', response: rebuildResponse({ ...head, headers }, null) }
}

function urlOf({ request, target }: Call): string {
  return target.href.startsWith(RELATIVE_ORIGIN) ? request.url : target.href
}
