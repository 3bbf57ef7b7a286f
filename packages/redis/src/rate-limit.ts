import type { RateLimitStore } from '@kit/limit'
import { CLOCK } from './clock'
import type { Connection } from './connection'
import { rateKey } from './keys'
import type { RedisStores } from './shapes'

// The key holds `fullAt`, the time at which all permits are earned back, and expires then.
const PRELUDE = `${CLOCK}
local spacing, burst = tonumber(ARGV[1]), tonumber(ARGV[2])
local slack = (burst - 1) * spacing
local fullAt = math.max(tonumber(redis.call('GET', KEYS[1])) or now, now)
local function save(at)
  redis.call('SET', KEYS[1], decimal(at), 'PX', decimal(math.ceil(at - now) + 1))
end`

const TAKE = `${PRELUDE}
local wait = fullAt - now - slack
if wait > 0 then return decimal(wait) end
save(fullAt + spacing)
return 0`

const PAUSE = `${PRELUDE}
save(math.max(fullAt, now + ARGV[3] + slack))`

/** Both methods reject during an outage, which has `rateLimit` go on at its own pace. */
export function rateLimitStore(connection: Connection, prefix: string): RedisStores['rateLimit'] {
  return {
    take: async (key, { spacing, burst }): Promise<number> =>
      Number(await connection.run(TAKE, [rateKey(prefix, key)], spacing, burst)),
    async pause(key, duration, { spacing, burst }): Promise<void> {
      await connection.run(PAUSE, [rateKey(prefix, key)], spacing, burst, duration)
    },
  } satisfies RateLimitStore
}
