import { cacheStore } from './cache'
import { circuitStore } from './circuits'
import { driverFor, type RedisClient } from './client'
import { connect } from './connection'
import { type RedisStoresOptions, resolveOptions } from './options'
import { rateLimitStore } from './rate-limit'
import type { RedisStores } from './shapes'

/**
 * Shares the cache, the rate limit and the circuit breaker between processes, through your own
 * `redis` or `ioredis` client. While Redis is down or slow, calls go on with local state.
 *
 * @example
 * const stores = redisStores(redis, { prefix: 'shop' })
 * const client = createClient({
 *   plugins: [cache({ store: stores.cache }), circuitBreaker({ store: stores.circuitBreaker })],
 * })
 */
export function redisStores(client: RedisClient, options: RedisStoresOptions = {}): RedisStores {
  const settings = resolveOptions(options)
  const connection = connect(driverFor(client), settings)
  return {
    cache: cacheStore(connection, settings),
    rateLimit: rateLimitStore(connection, settings.prefix),
    circuitBreaker: circuitStore(connection, settings),
  }
}
