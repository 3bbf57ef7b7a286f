import { checkCount, checkList, checkRange, type KitRequest, withDefaults } from '@kit/core'
import type { CacheStore } from './store'

/** A name, or a function that gives one. `undefined` leaves it to the default. */
type Naming = string | ((request: KitRequest) => string | undefined)

interface CommonOptions {
  /**
   * Milliseconds for which a 200, 203 or 204 is fresh when it states no lifetime of its own. It
   * never overrides `no-store` or `no-cache`. Default: a tenth of the time since `Last-Modified`.
   */
  ttl?: number | undefined
  /**
   * Milliseconds past its lifetime for which an entry is served while it is refreshed in the
   * background. The response's own directive wins. Default: `0`.
   */
  staleWhileRevalidate?: number | undefined
  /**
   * Milliseconds past its lifetime for which an entry is served when the upstream fails. The
   * response's own directive wins. Default: `0`.
   */
  staleIfError?: number | undefined
  /** Says what is asked for, within a partition. Default: the URL. */
  key?: Naming | undefined
  /**
   * Says who is asking. Calls with the same name share entries, whatever their credentials.
   * Default: a digest of the credentials and the fetch handler.
   */
  partition?: Naming | undefined
  /** Return `true` to keep a response out of the cache. Leave its body unread. Default: none. */
  skip?: ((response: Response, request: KitRequest) => boolean | Promise<boolean>) | undefined
  /** Return `true` to pass over what is stored and replace it. Default: none. */
  bust?: ((request: KitRequest) => boolean | Promise<boolean>) | undefined
  /** The longest body to store, once decoded. Default: `5242880` (5 MiB). */
  maxEntryBytes?: number | undefined
  /** Is given work that outlasts the call, for runtimes that would end it. Default: none. */
  waitUntil?: ((work: Promise<void>) => void) | undefined
}

/** The options of `cache`. */
export interface CacheOptions extends CommonOptions {
  /** Default: `memoryStore()`. */
  store?: CacheStore | undefined
  /** Milliseconds to wait for the store before going on without it. Default: `1000`. */
  storeTimeout?: number | undefined
  /**
   * Act as a shared cache: obey `s-maxage` and `private`, and serve a response marked `public` or
   * `s-maxage` to every partition. Default: `false`.
   */
  shared?: boolean | undefined
}

/** What one call can set, as `caching`. */
export interface CachingOptions extends CommonOptions {
  /** Labels for the entry that a read stores. A write invalidates them. Default: `[]`. */
  tags?: readonly string[] | undefined
}

/** The options in force for one call. */
export interface Policy extends CachingOptions {
  shared: boolean
  staleWhileRevalidate: number
  staleIfError: number
  maxEntryBytes: number
  tags: readonly string[]
}

export const MAX_TAGS = 64
const DURATIONS = ['ttl', 'staleWhileRevalidate', 'staleIfError'] as const

/** Checks the plugin's options and fills in their defaults. */
export function defaultPolicy(options: CacheOptions): Policy {
  const { shared = false, store } = options
  if (typeof shared !== 'boolean') throw new TypeError('cache.shared must be true or false')
  const isStore = [store?.get, store?.set, store?.delete].every((it) => typeof it === 'function')
  if (store !== undefined && !isStore) {
    throw new TypeError('cache.store must have get, set and delete methods')
  }
  const base = { staleWhileRevalidate: 0, staleIfError: 0, maxEntryBytes: 5 * 2 ** 20, tags: [] }
  return resolvePolicy('cache', { ...base, shared }, options)
}

/** Lays `options` over `base` and checks the result. `owner` starts each message. */
export function resolvePolicy(owner: string, base: Policy, options: CachingOptions): Policy {
  if (typeof options !== 'object') throw new TypeError(`${owner} takes an object of options`)
  const policy: Policy = { ...withDefaults(base, options), shared: base.shared }
  const checkType = (name: keyof Policy, ...types: string[]): void => {
    if (policy[name] !== undefined && !types.includes(typeof policy[name])) {
      throw new TypeError(`${owner}.${name} must be a ${types.join(' or a ')}`)
    }
  }
  for (const name of DURATIONS) {
    // No timer runs for these, so they may be of any length.
    if (name in policy) checkRange(`${owner}.${name}`, policy[name], 0, Number.POSITIVE_INFINITY)
  }
  for (const name of ['key', 'partition'] as const) checkType(name, 'string', 'function')
  for (const name of ['skip', 'bust', 'waitUntil'] as const) checkType(name, 'function')
  checkCount(`${owner}.maxEntryBytes`, policy.maxEntryBytes, 0, 2 ** 28)
  checkList(`${owner}.tags`, policy.tags, 'string')
  checkRange(`${owner}.tags.length`, policy.tags.length, 0, MAX_TAGS)
  return policy
}

/** What the `key` or `partition` option says about a request. */
export function nameFor(
  option: 'key' | 'partition',
  policy: Policy,
  request: KitRequest,
): string | undefined {
  const naming = policy[option]
  const name: unknown = typeof naming === 'function' ? naming(request) : naming
  if (name === undefined || typeof name === 'string') return name
  // The promise of an async function would otherwise give every visitor the same name.
  throw new TypeError(`cache.${option} must return a string or undefined`)
}
