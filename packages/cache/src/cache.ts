import {
  abortable,
  checkRange,
  currentNextRender,
  isSafeMethod,
  type KitRequest,
  type Plugin,
  release,
} from '@kit/core'
import type { Call, Outcome, Read, Storage } from './call'
import { forward } from './forward'
import { decide, demandsOf } from './freshness'
import { type CacheControl, createControl, hasTags, write } from './invalidate'
import { createMarkers } from './markers'
import { memoryStore } from './memory-store'
import { type CacheOptions, type CachingOptions, defaultPolicy, resolvePolicy } from './options'
import { EVERYONE, partitionOf, subjectOf } from './partition'
import { openRecords } from './records'
import { createRefresh } from './refresh'
import { respond, respondUncached } from './respond'
import { createShelf, type Found } from './shelf'
import { parseTarget } from './target'

/**
 * An HTTP cache (RFC 9111) that keeps each visitor's entries apart. It obeys the response's cache
 * headers; for an API that sends none, set `ttl`.
 *
 * @example
 * const client = createClient({ plugins: [cache({ ttl: 60_000 })] })
 * await client('/users', { caching: { tags: ['users'] } })
 * await client.cache.invalidate({ tags: ['users'] })
 */
export function cache(
  options: CacheOptions = {},
): Plugin<{ caching?: CachingOptions | false }, { cache: CacheControl }> {
  const defaults = defaultPolicy(options)
  const { store = memoryStore(), storeTimeout = 1000 } = options
  checkRange('cache.storeTimeout', storeTimeout, 1, 2 ** 30 - 1)
  const records = openRecords(store, storeTimeout)
  const markers = createMarkers(records, storeTimeout)
  const storage: Storage = { records, markers, shelf: createShelf(records, markers, storeTimeout) }
  const refresh = createRefresh()

  function keysOf({ request, target, policy }: Call): Read['keys'] {
    const subject = subjectOf(request, target, policy)
    const own = records.keyOf('entry', `${partitionOf(request, target, policy)} ${subject}`)
    return policy.shared ? [own, records.keyOf('entry', `${EVERYONE} ${subject}`)] : [own]
  }

  /** Answers without waiting for the upstream, if that is allowed. */
  function reuse(read: Read, found: Found): Outcome | undefined {
    const { request, policy, demands } = read
    const { entry } = found
    // An entry that lacks a tag is revalidated, and so gains it.
    if (demands?.has('reload') || !hasTags(read, entry)) return
    const use = decide(entry, request, policy, demands)
    if (use === 'validate') return
    const outcome = respond(read, entry, use === 'fresh' ? 'hit' : 'stale')
    const mayRefresh = use === 'stale-while-revalidate' && !demands?.has('only-if-cached')
    return mayRefresh ? { ...outcome, work: refresh(read, found) } : outcome
  }

  async function answer(call: Call): Promise<Outcome> {
    const { request, next, policy, target } = call
    const { signal, headers } = request
    let demands = demandsOf(request)
    if (demands?.has('no-store') || isForOriginOnly(request)) {
      return { status: 'miss', response: await next(request) }
    }
    if (policy.bust && (await abortable(signal, () => policy.bust?.(request)))) {
      demands = new Map(demands).set('reload', '')
    }
    const read: Read = { request, next, policy, target, storage, demands, keys: keysOf(call) }
    let found = await abortable(signal, () => storage.shelf.find(read.keys, request))
    // A range counts the encoded bytes, and the entry has the decoded ones.
    if (found && headers.range && found.entry.headers.has('content-encoding')) found = undefined
    return (
      (found && reuse(read, found)) ||
      (demands?.has('only-if-cached') ? respondUncached(read) : forward(read, found))
    )
  }

  return {
    name: 'caching',
    order: 600,
    members: { cache: createControl(storage) },
    wrap: (next) =>
      async function withCache(request) {
        const { method, options, hooks, signal } = request
        const policy = options.caching
          ? resolvePolicy('caching', defaults, options.caching)
          : defaults
        const target = parseTarget(request.url, request.secrets)
        if (!target) return next(request)
        const call: Call = { request, next, policy, target, storage }
        if (!isSafeMethod(method)) return write(call)
        if ((method !== 'GET' && method !== 'HEAD') || isLeftToNext(request)) return next(request)

        const { status, response, work } = await answer(call)
        try {
          if (work) policy.waitUntil?.(work)
          if (hooks.onCache) await abortable(signal, () => hooks.onCache?.(request, { status }))
          return response
        } catch (error) {
          release(response)
          throw error
        }
      },
  }
}

/** No key covers a body, and these conditions are not a cache's to judge (RFC 9111 §4.3.2). */
function isForOriginOnly({ body, headers }: KitRequest): boolean {
  return body != null || 'if-match' in headers || 'if-unmodified-since' in headers
}

/**
 * A hit here would outlast `revalidateTag`, and hide the call from the route that Next is building.
 * Even a call with no options may sit in a static page or `'use cache'`, so it has to opt in.
 */
function isLeftToNext({ init, options }: KitRequest): boolean {
  return !!(init as { next?: unknown }).next || (!options.caching && !!currentNextRender())
}
