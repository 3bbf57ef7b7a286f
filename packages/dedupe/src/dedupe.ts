import {
  abortable,
  type Handler,
  isSafeMethod,
  type KitRequest,
  originOf,
  type Plugin,
} from '@kit/core'
import type { Answer, Share } from './answer'
import { createFlight, type Flight, type Outcome } from './flight'
import { identify } from './identity'
import { type DedupeOptions, resolveOptions } from './options'
import { respond } from './respond'
import { createTable } from './table'

const MAX_FLIGHTS = 10_000
const MAX_ANSWERS = 250
const FRESH_MODES = ['no-cache', 'no-store', 'reload']

/**
 * Lets identical calls in flight share one request. Every caller gets a response of its own, and
 * can read, cancel or abort it without regard to the others.
 *
 * @example
 * const client = createClient({ plugins: [dedupe({ window: 1000 })] })
 * const [a, b] = await Promise.all([client('/users'), client('/users')])
 */
export function dedupe(options: DedupeOptions = {}): Plugin<{ dedupe?: false }> {
  const settings = resolveOptions(options)
  const flights = createTable<Flight>(settings.maxWait, MAX_FLIGHTS)
  const answers = createTable<Answer>(settings.window, MAX_ANSWERS)

  /** Takes the answer from the window, or from a request in flight, or else from a new request. */
  function obtain(request: KitRequest, next: Handler, identity: string): Promise<Outcome> {
    const mode = request.init.cache ?? 'default'
    const key = `${mode} ${identity}`
    const wantsFresh = FRESH_MODES.includes(mode)
    // Otherwise an ordinary call after a reload would go back to the older answer.
    if (wantsFresh) answers.take(`default ${identity}`, answers.get(`default ${identity}`))

    const onJoin = (): unknown => request.hooks.onDedupe?.(request)
    const share = answers.get(key)?.()
    if (share) return reuse(request, share, onJoin)
    const current = flights.get(key)
    if (current) return current.join(request, onJoin)

    const keep = (answer: Answer): void => answers.set(key, request, answer)
    const flight: Flight = createFlight(request, next, settings, {
      close: () => flights.take(key, flight),
      keep: settings.window && !wantsFresh ? keep : undefined,
    })
    flights.set(key, request, flight)
    return flight.lead()
  }

  async function send(request: KitRequest, next: Handler, identity?: string): Promise<Response> {
    if (identity === undefined || request.signal?.aborted) return next(request)
    const { response, share } = await obtain(request, next, identity)
    return response ?? (share ? respond(request, next, share, settings.maxBytes) : next(request))
  }

  /** The server may apply a write at any moment, so reads from before either end of it are stale. */
  async function write(request: KitRequest, next: Handler, identity?: string): Promise<Response> {
    const origin = originOf(request.url)
    const invalidate = (): void => {
      // Writes that the user lets be shared, such as GraphQL queries, do not displace each other.
      for (const table of [flights, answers]) table.invalidate(origin, identity !== undefined)
    }
    invalidate()
    try {
      return await send(request, next, identity)
    } finally {
      invalidate()
    }
  }

  return {
    name: 'dedupe',
    order: 700,
    wrap: (next) =>
      async function withDedupe(request) {
        const handle = isSafeMethod(request.method) ? send : write
        return handle(request, next, identify(request, settings))
      },
  }
}

async function reuse(request: KitRequest, share: Share, onJoin: () => unknown): Promise<Outcome> {
  try {
    await abortable(request.signal, onJoin)
    return { share }
  } catch (error) {
    share.cursor?.leave()
    throw error
  }
}
