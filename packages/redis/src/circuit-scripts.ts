// KEYS are a hash of the circuits' states, and a sorted set of when each expires. Fields of a hash
// have no expiry of their own before Redis 7.4. ARGV[1] is the circuit.
import { CLOCK } from './clock'

const MAX_CIRCUITS = 10_000

const LOAD = `${CLOCK}
local expiry = tonumber(redis.call('ZSCORE', KEYS[2], ARGV[1])) or 0
local state = expiry > now and redis.call('HGET', KEYS[1], ARGV[1]) or ''`

/** Answers `[state, now]`. The empty string stands for no state. */
export const READ = `${LOAD}
return { state, decimal(now) }`

/**
 * Replaces the state ARGV[2] with ARGV[3] for ARGV[4] milliseconds, and answers nothing. If the
 * state has changed meanwhile, it leaves it and answers as {@link READ} does.
 */
export const SWAP = `${LOAD}
if state ~= ARGV[2] then return { state, decimal(now) } end
local function forget(circuit)
  redis.call('HDEL', KEYS[1], circuit)
  redis.call('ZREM', KEYS[2], circuit)
end
if ARGV[3] == '' then return forget(ARGV[1]) end
if redis.call('EXISTS', KEYS[2]) == 0 then redis.call('UNLINK', KEYS[1]) end
redis.call('HSET', KEYS[1], ARGV[1], ARGV[3])
redis.call('ZADD', KEYS[2], decimal(now + ARGV[4]), ARGV[1])
for _, key in ipairs(KEYS) do
  if redis.call('PTTL', key) < tonumber(ARGV[4]) then redis.call('PEXPIRE', key, ARGV[4]) end
end
local first = redis.call('ZRANGE', KEYS[2], 0, 0, 'WITHSCORES')
if tonumber(first[2]) <= now or redis.call('ZCARD', KEYS[2]) > ${MAX_CIRCUITS} then
  forget(first[1])
end`

/** Forgets the circuits in ARGV, or with none, all of them. */
export const RESET = `
if #ARGV == 0 then return redis.call('UNLINK', unpack(KEYS)) end
redis.call('HDEL', KEYS[1], unpack(ARGV))
redis.call('ZREM', KEYS[2], unpack(ARGV))`
