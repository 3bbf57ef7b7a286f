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

/** The cache's key for a stored response, as opposed to one of its invalidation tokens. */
const ENTRY_KEY = /^kit:[^:]+:entry:/

/**
 * During an outage, records are kept in this process. The cache invalidates by deleting, so each
 * deletion is sent on recovery. Writes are not: they were made without seeing what Redis holds, and
 * would replace the invalidation tokens that the whole fleet's entries depend on. But a response that was
 * fetched anew, as by `bust`, has Redis's older copy deleted, so that it does not come back.
 */
export function cacheStore(
  connection: Connection,
  { prefix, maxLocalBytes }: Settings,
): RedisStores['cache'] {
  const local = localRecords(maxLocalBytes)
  const deletions = createBacklog(connection, (shard, [first = shard, ...rest]) => [
    REMOVE,
    [first, ...rest],
  ])
  connection.onRecovery(local.clear)
  // An entry on a live node may depend on a token from a dead one. Each process then has its own
  // token, so without local copies the processes would keep replacing one another's entries.
  const needsCopy = (key: string): boolean => connection.hasOutage() && ENTRY_KEY.test(key)

  return {
    async get(key): Promise<string | undefined> {
      const [record, shard] = cacheKeys(prefix, key)
      const hasCopy = needsCopy(key) && local.get(record) !== undefined
      if (hasCopy || deletions.has(shard, record)) return local.get(record)
      try {
        return (await connection.run(GET, [record, shard]))?.toString()
      } catch {
        return local.get(record)
      }
    },
    async set(key, value, ttl): Promise<void> {
      const [record, shard] = cacheKeys(prefix, key)
      try {
        await connection.run(SET, [record, shard], value, ttl, crypto.randomUUID())
        if (needsCopy(key)) local.set(record, value, ttl)
      } catch {
        local.set(record, value, ttl)
        if (ENTRY_KEY.test(key)) deletions.add(shard, record)
      }
    },
    async delete(key): Promise<void> {
      const [record, shard] = cacheKeys(prefix, key)
      try {
        await connection.run(REMOVE, [record])
      } catch {
        deletions.add(shard, record)
      }
      local.delete(record)
    },
  } satisfies CacheStore
}
