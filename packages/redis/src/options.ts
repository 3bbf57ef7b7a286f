import { checkCount, checkRange } from '@kit/core'

/** The options of `redisStores`. */
export interface RedisStoresOptions {
  /**
   * Starts every key. Processes with the same prefix share their state. Up to 100 characters,
   * without braces. Default: `'kit'`.
   */
  prefix?: string | undefined
  /** The milliseconds that Redis has to answer before it counts as down. Default: `200`. */
  timeout?: number | undefined
  /** The most that the cache keeps in this process during an outage. Default: 16 MiB. */
  maxLocalBytes?: number | undefined
  /** Runs when sharing stops. What it throws is ignored. Default: none. */
  onDown?: ((error: unknown) => unknown) | undefined
  /** Runs when sharing resumes on every node. What it throws is ignored. Default: none. */
  onUp?: (() => unknown) | undefined
}

/** The options with their defaults. */
export interface Settings extends RedisStoresOptions {
  prefix: string
  timeout: number
  maxLocalBytes: number
}

/** Checks the options and fills in their defaults. */
export function resolveOptions(options: RedisStoresOptions): Settings {
  const { prefix = 'kit', timeout = 200, maxLocalBytes = 16 * 2 ** 20, onDown, onUp } = options
  // Redis Cluster picks a key's slot by its first braces, which must be ours.
  if (typeof prefix !== 'string' || !/^[^{}]{1,100}$/.test(prefix))
    throw new TypeError('prefix must be a string of 1 to 100 characters, without braces')
  checkRange('timeout', timeout, 1)
  checkCount('maxLocalBytes', maxLocalBytes)
  for (const [name, listener] of Object.entries({ onDown, onUp })) {
    if (listener !== undefined && typeof listener !== 'function')
      throw new TypeError(`${name} must be a function`)
  }
  return { prefix, timeout, maxLocalBytes, onDown, onUp }
}
