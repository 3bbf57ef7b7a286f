// These shapes are written out, not imported, so that they resolve whichever plugins are installed.

/** A store for each plugin, named after it. */
export interface RedisStores {
  /** The `store` of `cache`. */
  readonly cache: {
    get(key: string): Promise<string | undefined>
    set(key: string, value: string, ttl: number): Promise<void>
    delete(key: string): Promise<void>
  }
  /** The `store` of `rateLimit`. */
  readonly rateLimit: {
    take(key: string, pace: { spacing: number; burst: number }): Promise<number>
    pause(key: string, duration: number, pace: { spacing: number; burst: number }): Promise<void>
  }
  /** The `store` of `circuitBreaker`. */
  readonly circuitBreaker: {
    update<State>(
      key: string,
      step: (state: State | undefined, now: number) => State | undefined,
      ttl: number,
    ): Promise<{ state: State | undefined; now: number }>
    reset(key?: string): Promise<void>
  }
}
