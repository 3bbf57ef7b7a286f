// The fake service. Its record of what it applied, and of whom it answered, is what the rules
// believe. A hop is one request as the server sees it, so a followed redirect makes two.
import { createFiles } from './files'
import { API, locationFor, resourceOf, visitorsIn } from './urls'

/** The server acted, and the connection or a gateway failed afterwards. */
export const LOST_ANSWERS = ['reset', 502, 504]

export const isWrite = ({ method }) => method !== 'GET' && method !== 'HEAD'

/** Whether a client follows this redirect with a GET, which tells it that the write is done. */
export const becomesGet = (status, request) =>
  status === 303 ? isWrite(request) : status < 303 && request.method === 'POST'

export function createServer({ replies, writeReplies, file }, clock) {
  const serveFile = file && createFiles(file)
  const hops = []
  const changes = []
  const versions = new Map()
  const usedKeys = new Set()
  let forReads = inTurn(replies)
  let forWrites = writeReplies ? inTurn(writeReplies) : forReads

  /** Decides the answer to a request. A read sees the version of this instant. */
  function receive(request, { mayRedirect }) {
    const { url, headers } = request
    const id = hops.length
    const reply = isWrite(request.exchange) ? forWrites() : forReads()
    const resource = resourceOf(url)
    const owners = ownersOf(request)
    const location =
      mayRedirect && reply.redirect ? locationFor(url, reply.redirect.leavesOrigin) : undefined
    // A public answer is the same for all, unless a credential in its URL sets it apart.
    const isForAll = reply.cacheControl?.startsWith('public') && !visitorsIn(url).length
    const hop = {
      ...request,
      id,
      reply,
      resource,
      owners,
      location,
      status: location ? reply.redirect.status : statusOf(reply),
      audience: (!isForAll && owners[0]) || 'everyone',
      version: versions.get(resource) ?? 0,
    }
    const copy = hops[headers['if-none-match']?.slice(1, -1)]
    const isCurrent = ['resource', 'version', 'audience'].every((it) => copy?.[it] === hop[it])
    if (hop.status === 200 && isCurrent && id % 2) hop.status = 304
    hops.push(hop)
    if (!reply.appliesLate) apply(hop)
    return hop
  }

  function apply(hop) {
    const { status, location, resource, headers } = hop
    const isAccepted = location
      ? becomesGet(status, hop)
      : status < 300 || LOST_ANSWERS.includes(status)
    if (!isWrite(hop) || !isAccepted) return
    const key = headers['idempotency-key']
    if (key && usedKeys.has(key)) return
    usedKeys.add(key)
    change(resource, hop)
    // As after a form's POST, the page that the client is sent to shows the result.
    if (location?.startsWith('/')) change(resourceOf(API + location), hop)
  }

  function change(resource, hop) {
    const version = (versions.get(resource) ?? 0) + 1
    versions.set(resource, version)
    const wasAbandoned = !!hop.exchange.signal?.aborted
    changes.push({ resource, version, hop, wasAbandoned, tick: clock.tick() })
  }

  /** The headers and text of the answer, once the reply's latency has passed. */
  function answer(hop) {
    const { id, method, status, reply, audience, location } = hop
    if (reply.appliesLate) apply(hop)
    const headers = { 'x-visitor': audience }
    if (location) headers.location = location
    if (reply.cacheControl) headers['cache-control'] = reply.cacheControl
    if (reply.retryAfter) headers['retry-after'] = reply.retryAfter
    Object.assign(headers, reply.quota)
    if (status === 304) headers.etag = hop.headers['if-none-match']
    else Object.assign(headers, { etag: `"${id}"`, 'x-hop': `${id}`, 'content-type': reply.type })
    const hasBody = method !== 'HEAD' && status !== 204 && status !== 304
    hop.text = hasBody ? JSON.stringify({ for: audience, id, pad: '.'.repeat(40) }) : ''
    hop.isEndless = hasBody && status === 200 && hop.url.includes('/feed')
    if (hasBody) serveFile?.(hop, headers)
    return { headers, hasBody }
  }

  function recover() {
    forReads = forWrites = inTurn([{ status: 204, latency: 10, type: 'text/plain' }])
  }

  return { hops, changes, receive, answer, recover }
}

function statusOf({ status, quota, refusesWith403 }) {
  return status === 429 && quota && refusesWith403 ? 403 : status
}

function inTurn(list) {
  let count = 0
  return () => list[count++ % list.length]
}

/** The visitors whom a request's credentials name. */
function ownersOf({ url, headers, session, dispatcher }) {
  const { cookie, authorization = '', 'x-api-key': key } = headers
  const token = authorization.startsWith('Basic ') ? atob(authorization.slice(6)) : authorization
  return visitorsIn(`${session} ${dispatcher?.visitor} ${cookie} ${token} ${key} ${url}`)
}
