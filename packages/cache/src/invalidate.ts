import {
  abortable,
  checkList,
  type FetchHandler,
  KitError,
  originOf,
  readHeader,
  release,
} from '@kit/core'
import { RELATIVE_ORIGIN, recordOf, wrapFetch } from '@kit/core/plugin'
import type { Call, Storage } from './call'
import type { Entry } from './entry'
import { MAX_TAGS } from './options'
import { ignore } from './pending-work'
import { isTagKey } from './records'
import { parseTarget } from './target-url'

/**
 * `client.cache`. Both methods reach every partition, and every process on the same store. They
 * resolve to `false` if the store failed; this process then tries again before it uses any entry.
 */
export interface CacheControl {
  /**
   * Invalidates the entries for a URL, written as in a call, or those with any of the `tags`.
   *
   * @example
   * await client.cache.invalidate('/users/7')
   * await client.cache.invalidate({ tags: ['users'] })
   */
  invalidate(target: string | URL | { tags: readonly string[] }): Promise<boolean>
  /** Invalidates every entry. Whatever else the store holds is left alone. */
  clear(): Promise<boolean>
}

export function createControl({ records, tokens }: Storage): CacheControl {
  return {
    async invalidate(target) {
      if (!isUrl(target)) {
        checkList('cache.invalidate takes a URL or { tags }, which', target?.tags, 'string')
        return tokens.revoke(target.tags.map((tag) => records.keyOf('tag', tag)))
      }
      const url = parseTarget(`${target}`)
      if (!url) throw new TypeError('cache.invalidate needs an HTTP URL or a path')
      const keys = [records.keyOf('url', url.resource)]
      // Clients with different bases share this object, so a path has a token of its own.
      const path = pathFrom(
        RELATIVE_ORIGIN,
        parseTarget(`${target}`, [], RELATIVE_ORIGIN)?.resource,
      )
      if (path !== undefined) keys.push(records.keyOf('path', path))
      return tokens.revoke(keys)
    },
    clear: () => tokens.revoke([tokens.all]),
  }
}

/** Not `instanceof`, which misses a polyfill's `URL` and another realm's. */
function isUrl(target: unknown): target is string | URL {
  return typeof (Object(target).href ?? target) === 'string'
}

/** The keys of the tokens that a new entry depends on. It keeps the tags of the one that it replaces. */
export function tokenKeysOf(call: Call, earlier: Entry | undefined): string[] {
  const { request, target, storage } = call
  const { records, tokens } = storage
  const inherited = earlier?.stamps.map(([key]) => key).filter(isTagKey) ?? []
  const tags = [...new Set([...tagKeys(call), ...inherited])].slice(0, MAX_TAGS)
  const keys = [tokens.all, records.keyOf('url', target.resource), ...tags]
  const base = request.baseUrl && parseTarget(request.baseUrl)?.resource
  const path = base ? pathFrom(base, target.resource) : undefined
  return path === undefined ? keys : [...keys, records.keyOf('path', path)]
}

/** Whether invalidating any of the call's tags would reach the entry. */
export function hasTags(call: Call, { stamps }: Entry): boolean {
  return tagKeys(call).every((tag) => stamps.some(([key]) => key === tag))
}

/** Sends a write, and invalidates what it may have changed before the caller hears (RFC 9111 §4.4). */
export async function write(call: Call): Promise<Response> {
  const { request, next, policy, target, storage } = call
  const record = recordOf(request)
  const before = { ...record }
  const changed = new Set([target.resource])
  /** The latest status that came with no redirect. */
  let answeredWith: number | undefined

  function mayBeApplied(): boolean {
    if (request.redirectedFrom || record.joins > before.joins) return true
    const isOnlyAttempt = record.attempts === before.attempts + 1
    if (isOnlyAttempt && isOriginsFailure(answeredWith)) return false
    return record.maybeApplied > before.maybeApplied
  }

  /** Notes the URLs that an answer names. Only a redirect that was followed may leave the origin. */
  function note(response: Response): void {
    const named = [readHeader(response, 'location'), readHeader(response, 'content-location')]
    const base = response.redirected ? response.url : target.href
    for (const url of [response.url, ...named]) {
      const other = url && parseTarget(url, request.secrets, base)
      if (other && originOf(other.href) === originOf(base)) changed.add(other.resource)
    }
  }

  /** An attempt that is retried may have been applied, so every attempt's answer is noted. */
  function noting(send: FetchHandler): FetchHandler {
    return async (url, init) => {
      const response = await send(url, init)
      // The core says what is wrong with a handler that gives nothing.
      if (!response) return response
      if (!response.redirected) answeredWith = response.status
      note(response)
      return response
    }
  }

  async function invalidate(): Promise<void> {
    const urlKeys = [...changed].map((resource) => storage.records.keyOf('url', resource))
    const revoked = storage.tokens.revoke([...urlKeys, ...tagKeys(call)])
    policy.waitUntil?.(revoked.then(ignore))
    await abortable(request.signal, () => revoked)
  }

  let response: Response
  try {
    response = await next(wrapFetch(request, noting))
  } catch (error) {
    const isRefusal = error instanceof KitError && !error.transient
    if (!isRefusal || mayBeApplied()) await invalidate()
    throw error
  }
  try {
    note(response)
    if (response.status < 400 || response.redirected || mayBeApplied()) await invalidate()
    return response
  } catch (error) {
    release(response)
    throw error
  }
}

/** A 502 or a 504 comes from a gateway, which may have passed the write on and lost the answer. */
function isOriginsFailure(status = 0): boolean {
  return status >= 500 && status !== 502 && status !== 504
}

function tagKeys({ policy, storage }: Call): string[] {
  return policy.tags.map((tag) => storage.records.keyOf('tag', tag))
}

function pathFrom(base: string, resource: string | undefined): string | undefined {
  const prefix = base.replace(/\/$/, '')
  return resource?.startsWith(prefix) ? resource.slice(prefix.length).replace(/^\//, '') : undefined
}
