import { checkCount, checkRange, type KitRequest } from '@kit/core'

/** The options of `dedupe`. */
export interface DedupeOptions {
  /**
   * Names a call, or returns `undefined` for one that is not to be shared. It replaces the URL,
   * headers, body, `init` and fetch handler, so it must tell your visitors apart.
   * Default: all of those must be equal.
   */
  key?: ((request: KitRequest) => string | undefined) | undefined
  /** The methods whose calls are shared. Default: `['GET', 'HEAD']`. */
  methods?: readonly string[] | undefined
  /** For how many milliseconds after its headers a 2xx response is reused. Default: `0`. */
  window?: number | undefined
  /** The most bytes of one body that are held for slow readers and the window. Default: 1 MiB. */
  maxBytes?: number | undefined
  /**
   * How many milliseconds a call waits for the headers of another's request before it sends its
   * own. Default: `30000`.
   */
  maxWait?: number | undefined
}

/** The options, checked and with their defaults. */
export interface Settings {
  key: DedupeOptions['key']
  methods: string[]
  window: number
  maxBytes: number
  maxWait: number
}

/** The methods that are shared by default, and whose answers a write makes stale. */
export const READS: readonly string[] = ['GET', 'HEAD']

/** Fills in the defaults, and throws for an option that is out of range. */
export function resolveOptions({
  key,
  methods = READS,
  window = 0,
  maxBytes = 2 ** 20,
  maxWait = 30_000,
}: DedupeOptions): Settings {
  if (key !== undefined && typeof key !== 'function') {
    throw new TypeError('dedupe.key must be a function')
  }
  if (!Array.isArray(methods) || methods.some((method) => typeof method !== 'string')) {
    throw new TypeError('dedupe.methods must be an array of strings')
  }
  checkRange('dedupe.window', window)
  checkCount('dedupe.maxBytes', maxBytes)
  checkRange('dedupe.maxWait', maxWait, 1)
  return { key, methods: methods.map((name) => name.toUpperCase()), window, maxBytes, maxWait }
}
