import type { CacheStore } from '@kit/cache'
import type { CircuitStore } from '@kit/circuit-breaker'
import type { RateLimitStore } from '@kit/limit'
import { redisStores } from '@kit/redis'
import { Cluster, Redis } from 'ioredis'
import { createClient, createCluster } from 'redis'
import { expectTypeOf } from 'vitest'

const stores = redisStores(createClient())
redisStores(createClient({ RESP: 2 }))
redisStores(createCluster({ rootNodes: [] }))
redisStores(new Redis())
redisStores(new Cluster([]))

expectTypeOf(stores.cache).toExtend<CacheStore>()
expectTypeOf(stores.rateLimit).toExtend<RateLimitStore>()
expectTypeOf(stores.circuitBreaker).toExtend<CircuitStore>()
expectTypeOf(stores.cache).not.toExtend<CircuitStore>()

// @ts-expect-error: it takes a client, not an address
redisStores('redis://localhost')
// @ts-expect-error: the connection must be awaited
redisStores(createClient().connect())
