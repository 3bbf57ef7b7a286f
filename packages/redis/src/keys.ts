// The whole key layout. Redis Cluster places a key by the part in braces, so the keys of one script
// share that part. A change to a name here, or to what a key holds, needs a new VERSION.
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

const VERSION = 'v1'

/** A plugin's key may hold a secret and be of any length, so Redis only sees this of it. */
export function digest(key: string): string {
  return bytesToHex(sha256(key))
}

/** A cache record, and the one of 256 shards that it belongs to. */
export function cacheKeys(prefix: string, key: string): [record: string, shard: string] {
  const hash = digest(key)
  const shard = `${prefix}:${VERSION}:cache:{${hash.slice(0, 2)}}`
  return [`${shard}:${hash.slice(2)}`, shard]
}

/** The state of one rate limit. */
export function rateKey(prefix: string, key: string): string {
  return `${prefix}:${VERSION}:rate:{${digest(key)}}`
}

/** All circuits are in one slot, so that one command can reset them. */
export function circuitKeys(prefix: string): [states: string, expiries: string] {
  const base = `${prefix}:${VERSION}:{circuits}`
  return [`${base}:states`, `${base}:expiries`]
}

/** A key on the same node as `key`, which is safe to write. */
export function pingKey(key: string): string {
  return `${key}:ping`
}
