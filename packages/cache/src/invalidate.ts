import { abortable, checkList, originOf, readHeader, release } from '@kit/core'
import type { Call, Storage } from './call'
import type { Entry } from './entry'
import { MAX_TAGS } from './options'
import { isTagKey } from './records'
import { NO_ORIGIN, parseTarget } from './target'
import { ignore } from './tasks'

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

export function createControl({ records, markers }: Storage): CacheControl {
  return {
    async invalidate(target) {
      if (typeof target !== 'string' && !(target instanceof URL)) {
        checkList('cache.invalidate takes a URL or { tags }, which', target?.tags, 'string')
        return markers.revoke(target.tags.map((tag) => records.keyOf('tag', tag)))
      }
      const url = parseTarget(`${target}`)
      if (!url) throw new TypeError('cache.invalidate needs an HTTP URL or a path')
      const keys = [records.keyOf('url', url.resource)]
      // Clients with different bases share this object, so a path has a marker of its own.
      const path = pathFrom(NO_ORIGIN, parseTarget(`${target}`, [], NO_ORIGIN)?.resource)
      if (path !== undefined) keys.push(records.keyOf('path', path))
      return markers.revoke(keys)
    },
    clear: () => markers.revoke([markers.all]),
  }
}

/** The markers that a new entry depends on. It keeps the tags of the one that it replaces. */
export function markersOf(call: Call, earlier: Entry | undefined): string[] {
  const { request, target, storage } = call
  const { records, markers } = storage
  const inherited = earlier?.stamps.map(([key]) => key).filter(isTagKey) ?? []
  const tags = [...new Set([...tagKeys(call), ...inherited])].slice(0, MAX_TAGS)
  const keys = [markers.all, records.keyOf('url', target.resource), ...tags]
  const base = request.baseUrl && parseTarget(request.baseUrl)?.resource
  const path = base ? pathFrom(base, target.resource) : undefined
  return path === undefined ? keys : [...keys, records.keyOf('path', path)]
}

/** Whether invalidating any of the call's tags would reach the entry. */
export function hasTags(call: Call, { stamps }: Entry): boolean {
  return tagKeys(call).every((tag) => stamps.some(([key]) => key === tag))
}

/** Sends a write, and invalidates what it has changed before the caller hears of it (RFC 9111 §4.4). */
export async function write(call: Call): Promise<Response> {
  const { request, next, policy, storage } = call

  async function invalidate(response?: Response): Promise<void> {
    const revoked = storage.markers.revoke(changedBy(call, response))
    policy.waitUntil?.(revoked.then(ignore))
    await abortable(request.signal, () => revoked)
  }

  let response: Response
  try {
    response = await next(request)
  } catch (error) {
    // A write that got no answer may have been applied all the same.
    await invalidate()
    throw error
  }
  try {
    if (response.status < 400) await invalidate(response)
    return response
  } catch (error) {
    release(response)
    throw error
  }
}

function changedBy(call: Call, response: Response | undefined): string[] {
  const { request, target, storage } = call
  const resources = new Set([target.resource])
  // Where fetch has followed a redirect, `url` is what `Location` said.
  const named = response
    ? [response.url, readHeader(response, 'location'), readHeader(response, 'content-location')]
    : []
  for (const url of named) {
    const other = url && parseTarget(url, request.secrets, target.href)
    if (other && originOf(other.href) === originOf(target.href)) resources.add(other.resource)
  }
  return [...[...resources].map((it) => storage.records.keyOf('url', it)), ...tagKeys(call)]
}

function tagKeys({ policy, storage }: Call): string[] {
  return policy.tags.map((tag) => storage.records.keyOf('tag', tag))
}

function pathFrom(base: string, resource: string | undefined): string | undefined {
  const prefix = base.replace(/\/$/, '')
  return resource?.startsWith(prefix) ? resource.slice(prefix.length).replace(/^\//, '') : undefined
}
