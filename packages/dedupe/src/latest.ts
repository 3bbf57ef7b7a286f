import {
  hasBody,
  isCredential,
  type KitRequest,
  type Plugin,
  release,
  type Watcher,
  watch,
} from '@kit/core'
import { SupersededError } from './error'
import { createHost } from './host'
import { referenceTo } from './identity'
import { createTurns, type Turn } from './turns'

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
}: LatestOptions = {}): Plugin<{ latest?: boolean | LatestOptions }> {
  if (defaultKey !== undefined && typeof defaultKey !== 'function') checkKey(defaultKey)
  const begin = createTurns()
  // Nothing else tells us that a response will never be read.
  const unread = globalThis.FinalizationRegistry && new FinalizationRegistry(leave)

  return {
    name: 'latest',
    order: 100,
    wrap: (next) =>
      async function withLatest(request) {
        const own = request.options.latest
        if (!own) return next(request)
        const turn = begin(subjectOf(request, (own === true ? undefined : own.key) ?? defaultKey))
        const watcher = watchTurn(request, turn)
        let response: Response | undefined
        try {
          response = await watch(withClaim(request, turn), next, watcher)
          throwIfSuperseded(request, turn)
        } catch (error) {
          turn.leave()
          release(response)
          throw error
        }
        if (!hasBody(request, response)) turn.leave()
        // The watcher lives as long as the response or any copy of it.
        else unread?.register(watcher, turn)
        return response
      },
  }
}

function leave(turn: Turn): void {
  turn.leave()
}

/** Claims the turn now or, if an auth plugin has yet to say who is asking, as soon as it has. */
function withClaim(request: KitRequest, turn: Turn): KitRequest {
  const { hooks, options } = request
  if (!hooks.onAuth || options.auth === false) {
    turn.claim('')
    return request
  }
  const onAuth = (signed: KitRequest): unknown => {
    turn.claim(credentialsOf(signed))
    throwIfSuperseded(request, turn)
    return hooks.onAuth?.(signed)
  }
  return { ...request, hooks: { ...hooks, onAuth } }
}

function watchTurn(request: KitRequest, turn: Turn): Watcher {
  return (abort, wait) => {
    if (wait === 'chunk') return () => {}
    const fail = (): void => abort(new SupersededError(request))
    if (turn.isSuperseded) fail()
    // On Workers, the newer call's context may not touch this call's signal.
    const host = createHost()
    const listener = (): void => host(fail)
    turn.listeners.add(listener)
    return () => {
      turn.listeners.delete(listener)
      if (wait !== 'headers') turn.leave()
    }
  }
}

function throwIfSuperseded(request: KitRequest, turn: Turn): void {
  if (turn.isSuperseded) throw new SupersededError(request)
}

/** What is asked for, and as much of who is asking as shows before auth. */
function subjectOf(request: KitRequest, key: LatestOptions['key']): string {
  const name =
    key === undefined
      ? [request.method, request.url.split(/[?#]/, 1)]
      : checkKey(typeof key === 'function' ? key(request) : key)
  return JSON.stringify([name, referenceTo(request.fetchHandler), credentialsOf(request)])
}

function credentialsOf({ url, headers, secrets }: KitRequest): string {
  const [, userInfo, query] = /^(?:[^/?#]*\/\/([^/?#]*)@)?[^?#]*([^#]*)/.exec(url) ?? []
  const pairs = [...Object.entries(headers), ...new URLSearchParams(query)]
  return JSON.stringify([userInfo, pairs.filter(([name]) => isCredential(name, secrets)).sort()])
}

function checkKey(key: unknown): string {
  if (typeof key === 'string') return key
  throw new TypeError('latest.key must be a string, or a function that returns one')
}
