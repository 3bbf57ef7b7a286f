export type { RedisClient } from './client'
export type { RedisStoresOptions } from './options'
export { redisStores } from './redis-stores'
export type { RedisStores } from './shapes'
