import { hasBody, type KitRequest, type Plugin, release, type Watcher, watch } from '@kit/core'
import { createOwner, transportOf, visitorOf, whenIdentified } from '@kit/core/plugin'
import { createRanking, type RankedCall } from './call-ranking'
import { SupersededError } from './error'

const ORDER = 100

/** What can be set for `latest` and for one call. */
export interface LatestOptions {
  /**
   * Names the calls that supersede each other. Visitors stay apart whatever it is. Default: the
   * method and the URL without its query.
   */
  key?: string | ((request: KitRequest) => string) | undefined
}

/**
 * Lets a newer call cancel the same visitor's older one to the same method and path, which rejects
 * with a `SupersededError`. Only calls that set `latest` take part.
 *
 * @example
 * const client = createClient({ plugins: [latest()] })
 * const response = await client(`/search?${query}`, { latest: true })
 */
export function latest({
  key: defaultKey,
}: LatestOptions = {}): Plugin<{ latest?: boolean | LatestOptions | undefined }> {
  if (defaultKey !== undefined && typeof defaultKey !== 'function') checkKey(defaultKey)
  const begin = createRanking()
  // Nothing else tells us that a response will never be read.
  const unread = globalThis.FinalizationRegistry && new FinalizationRegistry(leave)

  return {
    name: 'latest',
    order: ORDER,
    perCaller: true,
    wrap: (next) =>
      async function withLatest(request) {
        const own = request.options.latest
        if (!own) return next(request)
        const name = nameOf(request, (own === true ? undefined : own.key) ?? defaultKey)
        // As much of who is asking as shows before auth.
        const outerId = idOf(request)
        const call = begin(JSON.stringify([name, outerId]))
        const watcher = watchCall(request, call)
        const claim = (identified: KitRequest): void => {
          call.claim(identified === request ? outerId : idOf(identified))
          if (call.isSuperseded) throw new SupersededError(request)
        }
        let response: Response | undefined
        try {
          response = await watch(whenIdentified(request, ORDER, claim), next, watcher)
          // A plugin may have answered the call before it was identified.
          claim(request)
        } catch (error) {
          call.leave()
          release(response)
          throw error
        }
        if (!hasBody(request, response)) call.leave()
        // The watcher lives as long as the response or any copy of it.
        else unread?.register(watcher, call)
        return response
      },
  }
}

function leave(call: RankedCall): void {
  call.leave()
}

function watchCall(request: KitRequest, call: RankedCall): Watcher {
  return (abort, wait) => {
    if (wait === 'chunk') return () => {}
    const fail = (): void => abort(new SupersededError(request))
    if (call.isSuperseded) fail()
    // The newer call may run in a context that must not touch this call's signal.
    const owner = createOwner()
    const listener = (): void => owner.run(fail)
    call.listeners.add(listener)
    return () => {
      call.listeners.delete(listener)
      if (wait !== 'headers') call.leave()
    }
  }
}

/** What is asked for. */
function nameOf(request: KitRequest, key: LatestOptions['key']): unknown {
  if (key === undefined) return [request.method, request.url.split(/[?#]/, 1)]
  return checkKey(typeof key === 'function' ? key(request) : key)
}

/**
 * The visitor's ID, counting only the options that choose a connection. Any other option may differ
 * from one search to the next, and must not keep a stale answer alive.
 */
function idOf(request: KitRequest): string {
  return visitorOf({ ...request, init: transportOf(request.init) }).id
}

function checkKey(key: unknown): string {
  if (typeof key === 'string') return key
  throw new TypeError('latest.key must be a string, or a function that returns one')
}
