import {
  abortable,
  checkRange,
  isSafeMethod,
  type KitRequest,
  type Plugin,
  release,
} from '@kit/core'
import { frameworkRules, visitorOf } from '@kit/core/plugin'
import type { Answer, Call, Read, Storage } from './call'
import { EVERYONE, partitionOf, subjectOf } from './entry-key'
import { createEntryStore, type Found } from './entry-store'
import { forward } from './forward'
import { decide, demandsOf } from './freshness'
import { type CacheControl, createControl, hasTags, write } from './invalidate'
import { createTokens } from './invalidation-tokens'
import { memoryStore } from './memory-store'
import { type CacheOptions, type CachingOptions, defaultPolicy, resolvePolicy } from './options'
import { openRecords } from './records'
import { createRefresh } from './refresh'
import { respond, respondUncached } from './respond'
import { parseTarget } from './target-url'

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
): Plugin<{ caching?: CachingOptions | false | undefined }, { cache: CacheControl }> {
  const defaults = defaultPolicy(options)
  const { store = memoryStore(), storeTimeout = 1000 } = options
  checkRange('cache.storeTimeout', storeTimeout, 1, 2 ** 30 - 1)
  const records = openRecords(store, storeTimeout)
  const tokens = createTokens(records, storeTimeout)
  const storage: Storage = {
    records,
    tokens,
    entries: createEntryStore(records, tokens, storeTimeout),
  }
  const refresh = createRefresh()

  function startRead(call: Call, demands: Read['demands']): Read {
    const { request, next, policy, target } = call
    const asking = { request, policy, target, visitor: visitorOf(request) }
    const subject = subjectOf(asking)
    const keys: Read['keys'] = [records.keyOf('entry', `${partitionOf(asking)} ${subject}`)]
    if (policy.shared) keys.push(records.keyOf('entry', `${EVERYONE} ${subject}`))
    return { request, next, policy, target, storage, visitor: asking.visitor, demands, keys }
  }

  /** Answers without waiting for the upstream, if that is allowed. */
  function reuse(read: Read, found: Found): Answer | undefined {
    const { request, policy, demands } = read
    const { entry } = found
    // An entry that lacks a tag is revalidated, and so gains it.
    if (demands?.has('reload') || !hasTags(read, entry)) return
    const use = decide(entry, request, policy, demands)
    if (use === 'validate') return
    const hit = respond(read, entry, use === 'fresh' ? 'hit' : 'stale')
    const mayRefresh = use === 'stale-while-revalidate' && !demands?.has('only-if-cached')
    return mayRefresh ? { ...hit, work: refresh(read, found) } : hit
  }

  async function answer(call: Call): Promise<Answer> {
    const { request, next, policy } = call
    const { signal, headers } = request
    let demands = demandsOf(request)
    if (demands?.has('no-store') || isForOriginOnly(request)) {
      return { status: 'miss', response: await next(request) }
    }
    if (policy.bust && (await abortable(signal, () => policy.bust?.(request)))) {
      demands = new Map(demands).set('reload', '')
    }
    const read = startRead(call, demands)
    let found = await abortable(signal, () => storage.entries.find(read.keys, request))
    if (typeof found === 'object') {
      // A range counts the encoded bytes, and the entry has the decoded ones.
      if (headers.range && found.entry.headers.has('content-encoding')) found = 'miss'
      else {
        const hit = reuse(read, found)
        if (hit) return hit
      }
    }
    return demands?.has('only-if-cached') ? respondUncached(read) : forward(read, found)
  }

  return {
    name: 'caching',
    order: 600,
    reuses: true,
    perCaller: true,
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
        // A write's redirects lead to what it has changed, even where they turn it into a GET.
        if (!isSafeMethod(request.redirectedFrom?.method ?? method)) return write(call)
        // An entry would outlast the one render that a framework may let calls share within.
        const isRead = method === 'GET' || method === 'HEAD'
        if (!isRead || frameworkRules(request).mayReuse !== true) return next(request)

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
