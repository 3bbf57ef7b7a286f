import { type Handler, isSafeMethod, type KitRequest, originOf, type Plugin } from '@kit/core'
import { acceptsLazySignal, BoundedMap } from '@kit/core/plugin'
import { type DedupeOptions, READS, resolveOptions } from './options'
import { keyOf } from './request-key'
import { type SharedRequest, shareRequest } from './shared-request'

/** A request that later calls can join. Losing one costs another request and nothing else. */
interface Joinable {
  join: SharedRequest['join'] | undefined
  /** By `performance.now()`. */
  expires: number
  /** Where it was sent and, once it has an answer, where redirects led. */
  urls: string[]
  isRead: boolean
}

const MAX_IN_FLIGHT = 10_000
const MAX_ANSWERED = 250
const FRESH_MODES = ['no-cache', 'no-store', 'reload']

/**
 * Lets identical calls in flight share one request. Every caller gets a response of its own, and
 * can read, cancel or abort it without regard to the others.
 *
 * @example
 * const client = createClient({ plugins: [dedupe({ window: 1000 })] })
 * const [a, b] = await Promise.all([client('/users'), client('/users')])
 */
export function dedupe(options: DedupeOptions = {}): Plugin<{ dedupe?: false | undefined }> {
  const settings = resolveOptions(options)
  const inFlight = new BoundedMap<string, Joinable>(MAX_IN_FLIGHT)
  const answered = new BoundedMap<string, Joinable>(MAX_ANSWERED)
  const tables = [answered, inFlight]

  /** Takes the answer from the window, or from a request in flight, or else from a new request. */
  function send(request: KitRequest, next: Handler, identity?: string): Promise<Response> {
    if (!identity || request.signal?.aborted) return next(request)
    const mode = request.init.cache ?? 'default'
    const key = mode + identity
    const wantsFresh = FRESH_MODES.includes(mode)
    // An ordinary call after a reload must not go back to the older answer.
    if (wantsFresh) answered.delete(`default${identity}`)

    const now = performance.now()
    for (const table of tables) {
      if (!table.size) continue
      dropExpired(table, now)
      const joined = table.get(key)?.join?.(request, next)
      if (joined) return joined
    }

    const { lead, join } = shareRequest(request, next, settings, {
      close() {
        // A busy Map's outgrown storage keeps its entries until a full collection, so empty this one.
        entry.join = undefined
        return inFlight.get(key) === entry && inFlight.delete(key)
      },
      keep:
        settings.window && !wantsFresh
          ? ({ url }) => answered.set(key, joinable(settings.window, url || request.url))
          : undefined,
    })
    const joinable = (lifetime: number, ...urls: string[]): Joinable => ({
      join,
      expires: performance.now() + lifetime,
      urls: [request.url, ...urls],
      isRead: READS.includes(request.method),
    })
    const entry = joinable(settings.maxWait)
    inFlight.set(key, entry)
    return lead()
  }

  /** The server may apply a write at any moment, so reads from before either end of it are stale. */
  async function write(request: KitRequest, next: Handler, identity?: string): Promise<Response> {
    function invalidate(url: string): void {
      const origin = originOf(url)
      for (const table of tables) {
        for (const [key, { urls, isRead }] of table) {
          // Writes that the user lets be shared, such as GraphQL queries, do not displace each other.
          if ((isRead || !identity) && urls.map(originOf).includes(origin)) table.delete(key)
        }
      }
    }
    invalidate(request.url)
    try {
      const response = await send(request, next, identity)
      if (response.redirected) invalidate(response.url)
      return response
    } finally {
      invalidate(request.url)
    }
  }

  return {
    name: 'dedupe',
    order: 700,
    reuses: true,
    wrap: (next) =>
      acceptsLazySignal(async function withDedupe(request) {
        const { method, redirectedFrom } = request
        if (!isSafeMethod(method)) return write(request, next, keyOf(request, settings))
        // A write's redirects lead to what it has changed, even where they turn it into a GET.
        if (redirectedFrom && !isSafeMethod(redirectedFrom.method)) return write(request, next)
        return await send(request, next, keyOf(request, settings))
      }),
  }
}

/** Calls do the sweeping, since a timer would keep a script running. The oldest expires first. */
function dropExpired(table: Map<string, Joinable>, now: number): void {
  for (const [key, { expires }] of table) {
    if (expires > now) return
    table.delete(key)
  }
}
