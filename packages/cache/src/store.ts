/**
 * Where the cache keeps its records. A Keyv instance fits as it is, and so does any key-value
 * service. Each method may answer at once or with a promise. The store may drop any record at any
 * time, and a failure or a damaged value costs a miss, never a call.
 */
export interface CacheStore {
  /** Gives the text last set for `key`. Anything but a string means that there is none. */
  get(key: string): unknown
  /**
   * Keeps `value` for `ttl` milliseconds, always a whole number from 1 to 2,147,483,647.
   * Throwing, or answering `false`, says that it was not kept.
   */
  set(key: string, value: string, ttl: number): unknown
  /**
   * Removes `key`, whether or not it is there. Throwing says that it failed. After an answer of
   * `false`, the cache reads the store to see whether the key is gone.
   */
  delete(key: string): unknown
}
