import type { CacheStore } from '@kit/cache'
import type { CircuitStore } from '@kit/circuit-breaker'
import type { RateLimitStore } from '@kit/limit'
import { redisStores } from '@kit/redis'
import { Cluster, Redis } from 'ioredis'
import * as ioredis5 from 'ioredis-5'
import { createClient, createCluster } from 'redis'
import * as redis4 from 'redis-4'
import * as redis5 from 'redis-5'
import { expectTypeOf } from 'vitest'

const stores = redisStores(createClient())
redisStores(createClient({ RESP: 2 }))
redisStores(createCluster({ rootNodes: [] }))
redisStores(new Redis())
redisStores(new Cluster([]))
redisStores(redis4.createClient())
redisStores(redis4.createCluster({ rootNodes: [] }))
redisStores(redis5.createClient())
redisStores(redis5.createCluster({ rootNodes: [] }))
redisStores(new ioredis5.Redis())
redisStores(new ioredis5.Cluster([]))

expectTypeOf(stores.cache).toExtend<CacheStore>()
expectTypeOf(stores.rateLimit).toExtend<RateLimitStore>()
expectTypeOf(stores.circuitBreaker).toExtend<CircuitStore>()
expectTypeOf(stores.cache).not.toExtend<CircuitStore>()

// @ts-expect-error: it takes a client, not an address
redisStores('redis://localhost')
// @ts-expect-error: the connection must be awaited
redisStores(createClient().connect())
