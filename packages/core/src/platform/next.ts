// Next's App Router patches the global fetch with a cache and a memo, and learns a route's tags and
// lifetime from the fetches that it sees. These are all the rules that plugins keep for its sake.

import type { KitRequest } from '../request'

type NextInit = RequestInit & { next?: { revalidate?: number | false } }

/** What the kit reads of Next's record of one render. */
interface NextRender {
  cacheComponentsEnabled?: boolean
}

interface PatchedFetch {
  __nextGetStaticStore?(): { getStore(): NextRender | undefined } | undefined
}

/**
 * An object that stands for the render, route handler or action that Next's App Router is running,
 * or `undefined` anywhere else. Next learns a route's tags and lifetime from the fetches that it
 * sees, so there a plugin must not answer a call with what another render fetched.
 */
export function currentNextRender(): NextRender | undefined {
  return (globalThis.fetch as PatchedFetch | undefined)?.__nextGetStaticStore?.()?.getStore()
}

/** What a framework that lies beneath the plugins, such as Next, needs of them for one request. */
export interface FrameworkRules {
  /**
   * Whether a response that another call fetched may answer this one. An object stands for one
   * render, and allows that only among the calls that get the same object.
   */
  mayReuse: boolean | object
  /** The framework may key a cache on the headers, so a header that is new each time defeats it. */
  mayBeCached: boolean
  /** The framework's cache may answer, and then the response says nothing of the origin's health. */
  isCached: boolean
}

/** The {@link FrameworkRules} for a request that is being made now. */
export function frameworkRules(request: KitRequest): FrameworkRules {
  const { cache, next }: NextInit = request.init
  const render = currentNextRender()
  const isForced = cache === 'force-cache'
  // A call that asks for the kit's cache has been taken out of Next's hands.
  const isNexts = render && !request.options.caching
  return {
    // With Cache Components a prerender leaves a fetch hanging, and a call that joined it would too.
    mayReuse: !next && (!isNexts || (!render.cacheComponentsEnabled && render)),
    mayBeCached: isForced || (!!next && next.revalidate !== 0 && cache !== 'no-store'),
    isCached: !!render && (next?.revalidate === undefined ? isForced : next.revalidate !== 0),
  }
}

/**
 * A copy of a request that reaches the server, even if a framework has memoised its answer.
 *
 * Next memoises requests that have no signal. It drops the signal when it renews a stale entry, and
 * there `keepalive` opts out, without being in any cache key.
 */
export function unmemoised(request: KitRequest): KitRequest {
  const { signal = new AbortController().signal, init, body } = request
  const needsKeepalive = body == null && currentNextRender()
  return { ...request, signal, init: needsKeepalive ? { ...init, keepalive: true } : init }
}
