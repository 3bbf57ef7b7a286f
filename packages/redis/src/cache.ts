import { randomUUID } from 'node:crypto'
import type { CacheStore } from '@kit/cache'
import { createBacklog } from './backlog'
import type { Connection } from './connection'
import { cacheKeys } from './keys'
import { localRecords } from './local-records'
import type { Settings } from './options'
import type { RedisStores } from './shapes'

// A record starts with its shard's token, and counts only while the shard has that token. Removing
// the shard's key therefore drops all of its records, with no need to find them.
const GET = `
local record, token = unpack(redis.call('MGET', KEYS[1], KEYS[2]))
if record and token and record:sub(1, #token) == token then return record:sub(#token + 1) end`

const SET = `
local ttl = ARGV[2]
redis.call('SET', KEYS[2], ARGV[3], 'PX', ttl, 'NX')
if redis.call('PTTL', KEYS[2]) < tonumber(ttl) then redis.call('PEXPIRE', KEYS[2], ttl) end
redis.call('SET', KEYS[1], redis.call('GET', KEYS[2]) .. ARGV[1], 'PX', ttl)`

const REMOVE = `redis.call('UNLINK', unpack(KEYS))`

/**
 * During an outage, records are kept in this process. Each write that Redis missed leaves its copy
 * there out of date, so that copy is removed on recovery. Writing ours over it instead could undo
 * what another process has done since.
 */
export function cacheStore(
  connection: Connection,
  { prefix, maxLocalBytes }: Settings,
): RedisStores['cache'] {
  const local = localRecords(maxLocalBytes)
  const outdated = createBacklog(connection, (shard, [first = shard, ...rest]) => [
    REMOVE,
    [first, ...rest],
  ])
  connection.onRecovery(local.clear)

  return {
    async get(key): Promise<string | undefined> {
      const [record, shard] = cacheKeys(prefix, key)
      if (outdated.has(shard, record)) return local.get(record)
      try {
        return (await connection.run(GET, [record, shard]))?.toString()
      } catch {
        return local.get(record)
      }
    },
    async set(key, value, ttl): Promise<void> {
      const [record, shard] = cacheKeys(prefix, key)
      try {
        await connection.run(SET, [record, shard], value, ttl, randomUUID())
      } catch {
        local.set(record, value, ttl)
        outdated.add(shard, record)
      }
    },
    async delete(key): Promise<void> {
      const [record, shard] = cacheKeys(prefix, key)
      try {
        await connection.run(REMOVE, [record])
      } catch {
        local.delete(record)
        outdated.add(shard, record)
      }
    },
  } satisfies CacheStore
}
