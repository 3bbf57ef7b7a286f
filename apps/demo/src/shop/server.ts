import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { createFaults, createTally, type Fault } from './faults'
import { corsHeaders, pageReply, visitorOf } from './pages'
import { createStore, type Order, refusal, type StoreReply } from './store'
import { createTokens } from './tokens'

/** Where the shop listens and how it fails. */
export interface ShopOptions {
  /** Default: a free port. */
  port?: number
  /** The share of requests that meet a fault. Default: `0`. */
  faultRate?: number
  /** The same seed gives the same faults. Default: `1`. */
  seed?: number
  /** The seconds for which products may be cached. Default: `0`, which sends no cache header. */
  maxAge?: number
  /** Answer 401 to a request without a valid bearer token. Default: `false`. */
  needsToken?: boolean
}

/** A request that has arrived. */
export interface LogEntry {
  method: string
  /** The path and query. */
  url: string
  /** The `session` cookie. */
  visitor: string | undefined
  headers: IncomingMessage['headers']
}

/** A running shop. */
export interface Shop {
  /** Its origin, on 127.0.0.1. */
  readonly url: string
  /** How many requests have arrived. */
  readonly requests: number
  /** The latest 10,000 requests, oldest first, without CORS preflights. */
  readonly log: readonly LogEntry[]
  /** How often each fault has been dealt. */
  readonly faults: Readonly<Record<Fault, number>>
  /** Every order written, duplicates included. */
  readonly orders: readonly Order[]
  /** How many tokens `POST /token` has given out. */
  readonly refreshes: number
  /** A valid token, as if from an earlier sign-in. */
  issueToken(): string
  /** Ends the life of every token so far. */
  expireTokens(): void
  /** Set it for an outage: every request gets a 503. Default: `false`. */
  down: boolean
  /** Stops listening and ends every connection. */
  close(): Promise<void>
}

const MAX_BODY_BYTES = 16 * 1024
const MAX_LOG_ENTRIES = 10_000
const MAX_DELAY = 10_000

/**
 * Starts a small shop API on loopback that fails as real ones do. On any route, `?fail=2` gives a
 * 503 to a visitor's first two requests for that URL, and `?delay=50` holds the answer for 50 ms.
 */
export async function startShop({
  port = 0,
  faultRate = 0,
  seed = 1,
  maxAge = 0,
  needsToken = false,
}: ShopOptions = {}): Promise<Shop> {
  if (!(faultRate >= 0 && faultRate <= 1)) throw new RangeError('faultRate must be from 0 to 1')
  if (!(Number.isInteger(maxAge) && maxAge >= 0))
    throw new RangeError('maxAge must be a whole number of seconds')
  const store = createStore()
  const tokens = createTokens()
  const dealFault = createFaults(seed, faultRate)
  const tally = createTally()

  async function answer(req: IncomingMessage, res: ServerResponse): Promise<void> {
    const { method = 'GET', url = '/', headers } = req
    res.setHeaders(corsHeaders(req))
    if (headers['access-control-request-method']) return send(res, { status: 204, json: undefined })

    const serial = ++shop.requests
    const visitor = visitorOf(req)
    if (shop.log.push({ method, url, visitor, headers }) > MAX_LOG_ENTRIES) shop.log.shift()
    const body = await readText(req)
    if (body === undefined) {
      res.setHeader('connection', 'close')
      return send(res, refusal(413, `The body is over ${MAX_BODY_BYTES} bytes`))
    }
    if (shop.down) return send(res, refusal(503, 'The shop is down'))

    const path = url.replace(/\?.*/, '')
    const query = new URLSearchParams(url.slice(path.length))
    if (query.has('delay')) await sleep(Math.min(Number(query.get('delay')) || 0, MAX_DELAY))
    if (query.has('fail') && tally(`${visitor} ${method} ${url}`) <= Number(query.get('fail')))
      return send(res, refusal(503, 'Try again'))

    if (method === 'POST' && path === '/token') {
      shop.refreshes++
      return send(res, { status: 200, json: { token: tokens.issue() } })
    }
    if (needsToken && !tokens.accepts(req.headers.authorization)) {
      res.setHeader('www-authenticate', 'Bearer')
      return send(res, refusal(401, 'Get a token from POST /token'))
    }

    const fault = dealFault(`${method} ${url} ${body}`)
    if (fault) shop.faults[fault]++
    if (fault === 'unavailable') return send(res, refusal(503, 'Try again'))
    if (fault === 'throttled') {
      res.setHeader('retry-after', '1')
      return send(res, refusal(429, 'Too many requests'))
    }

    // The other faults strike after the work is done, so a blind retry does it twice.
    const idempotencyKey = req.headers['idempotency-key']?.toString()
    const reply =
      pageReply(path, visitor, serial) ??
      store.handle({ method, path, query, body, idempotencyKey })
    if (maxAge && reply.status === 200 && path.startsWith('/products'))
      res.setHeader('cache-control', `private, max-age=${maxAge}`)
    if (fault === 'reset') req.socket.resetAndDestroy()
    else send(res, reply, fault === 'stall')
  }

  // Reading the body fails when the client has gone, and then there is nobody to answer.
  const server = createServer((req, res) => answer(req, res).catch(() => res.destroy()))
  await once(server.listen(port, '127.0.0.1'), 'listening')

  const shop = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: 0,
    log: [] as LogEntry[],
    faults: { unavailable: 0, throttled: 0, reset: 0, stall: 0 },
    orders: store.orders,
    refreshes: 0,
    issueToken: tokens.issue,
    expireTokens: tokens.expireAll,
    down: false,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
  return shop
}

/** The body, or `undefined` as soon as it is over the limit. */
async function readText(req: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of req.iterator({ destroyOnReturn: false })) {
    size += chunk.length
    if (size > MAX_BODY_BYTES) return
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

function send(
  res: ServerResponse,
  { status, json, cacheControl }: StoreReply,
  stall = false,
): void {
  if (cacheControl) res.setHeader('cache-control', cacheControl)
  if (json === undefined) return void res.writeHead(status).end()
  const bytes = Buffer.from(JSON.stringify(json))
  res.writeHead(status, { 'content-type': 'application/json', 'content-length': bytes.length })
  if (stall) res.write(bytes.subarray(0, bytes.length >> 1))
  else res.end(bytes)
}
