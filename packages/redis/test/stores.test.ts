import { redisStores } from '@kit/redis'
import { describe, expect, it } from 'vitest'
import { cacheKeys, circuitKeys, digest } from '../src/keys'
import { allVersions } from './support/clients'
import { eventually, withRedis } from './support/server'
import { openStores, useRedis } from './support/stores'

const HOUR = 3_600_000
const increment = (count = 0) => count + 1
const read = async (store, key) => (await store.update(key, (state) => state, HOUR)).state

withRedis.each(allVersions)('stores on %s', (library) => {
  const server = useRedis()

  it('gives back a record exactly, until it is deleted', async () => {
    const one = await openStores(library, server)
    const other = await one.peer()
    for (const value of ['', '42', 'é😀\0\r\n', 'x'.repeat(2 ** 21)]) {
      await one.cache.set('key', value, HOUR)
      expect((await other.cache.get('key')) === value).toBe(true)
    }
    await other.cache.delete('key')
    expect(await one.cache.get('key')).toBeUndefined()
  })

  it('lets a record expire without taking its shard along', async () => {
    const { cache, prefix } = await openStores(library, server)
    const shardOf = (key) => cacheKeys(prefix, key)[1]
    let neighbour = 0
    while (shardOf(`${neighbour}`) !== shardOf('brief')) neighbour++
    await cache.set('brief', 'value', 100)
    await cache.set(`${neighbour}`, 'value', 2 ** 31 - 1)
    await cache.set('brief', 'value', 100)
    await eventually(async () => expect(await cache.get('brief')).toBeUndefined())
    expect(await cache.get(`${neighbour}`)).toBe('value')
  })

  it('keeps prefixes apart', async () => {
    const one = await openStores(library, server)
    const other = await openStores(library, server)
    await one.cache.set('key', 'value', HOUR)
    await one.circuitBreaker.update('key', increment, HOUR)
    await one.rateLimit.pause('key', HOUR, { spacing: 1, burst: 1 })
    expect(await other.cache.get('key')).toBeUndefined()
    expect(await read(other.circuitBreaker, 'key')).toBeUndefined()
    expect(await other.rateLimit.take('key', { spacing: 1, burst: 1 })).toBe(0)
  })

  // `redis` 4 and 5 have no `keyPrefix`.
  it.runIf(!library.startsWith('redis-'))(
    'writes only keys that are prefixed, versioned, expiring and free of secrets',
    async () => {
      await server.call('FLUSHALL')
      const stores = await openStores(library, server, {
        prefix: 'shop',
        client: { keyPrefix: 'app:' },
      })
      await stores.cache.set('Bearer secret', 'value', HOUR)
      await stores.rateLimit.take('Bearer secret', { spacing: HOUR, burst: 1 })
      await stores.circuitBreaker.update('Bearer secret', increment, HOUR)
      const keys = await server.call('KEYS', '*')
      expect(keys).toHaveLength(5)
      for (const key of keys) {
        expect(key).toMatch(/^app:shop:v1:/)
        expect(key).not.toContain('secret')
        expect(await server.call('PTTL', key)).toBeGreaterThan(0)
      }
      expect(await server.call('HKEYS', 'app:shop:v1:{circuits}:states')).toEqual([
        digest('Bearer secret'),
      ])
    },
  )

  it('gives out one burst between two connections, and then says how long to wait', async () => {
    const one = await openStores(library, server)
    const both = [one, await one.peer()]
    const waits = await Promise.all(
      Array.from({ length: 100 }, (_, i) =>
        both[i % 2].rateLimit.take('key', { spacing: HOUR + 0.1, burst: 7 }),
      ),
    )
    expect(waits.filter((wait) => wait === 0)).toHaveLength(7)
    expect(Math.max(...waits) / HOUR).toBeCloseTo(1, 1)
  })

  it('never shortens a pause, and resumes one permit at a time', async () => {
    const { rateLimit } = await openStores(library, server)
    const pace = { spacing: HOUR, burst: 5 }
    await rateLimit.pause('long', 3 * HOUR, pace)
    await rateLimit.pause('long', 1, pace)
    expect((await rateLimit.take('long', pace)) / HOUR).toBeCloseTo(3, 1)
    await rateLimit.pause('short', 20, pace)
    await eventually(async () => expect(await rateLimit.take('short', pace)).toBe(0))
    expect(await rateLimit.take('short', pace)).toBeGreaterThan(0)
  })

  it('loses no update of a circuit, and sends concurrent ones together', async () => {
    const one = await openStores(library, server)
    const all = [one, await one.peer(), await one.peer()]
    const seen = await Promise.all(
      Array.from({ length: 300 }, (_, i) =>
        all[i % 3].circuitBreaker.update('key', increment, HOUR),
      ),
    )
    expect(new Set(seen.map(({ state }) => state)).size).toBe(300)
    expect(await read(one.circuitBreaker, 'key')).toBe(300)
    expect(one.sent.mock.calls.length).toBeLessThan(10)
  })

  it('expires one circuit while others stay', async () => {
    const { circuitBreaker, prefix } = await openStores(library, server)
    await circuitBreaker.update('lasting', increment, HOUR)
    await circuitBreaker.update('brief', increment, 20)
    await eventually(async () => expect(await read(circuitBreaker, 'brief')).toBeUndefined())
    await circuitBreaker.update('lasting', increment, HOUR)
    expect(await server.call('HVALS', circuitKeys(prefix)[0])).toEqual(['2'])
  })

  it('holds 10,000 circuits, dropping the next to expire', async () => {
    const { circuitBreaker, prefix } = await openStores(library, server)
    const [states, expiries] = circuitKeys(prefix)
    await circuitBreaker.update('first', increment, HOUR)
    const others = Array.from({ length: 9999 }, (_, i) => [Date.now() + 2 * HOUR, i])
    await server.call('ZADD', expiries, others.flat())
    await circuitBreaker.update('last', increment, 2 * HOUR)
    expect(await server.call('ZCARD', expiries)).toBe(10_000)
    expect(await server.call('HKEYS', states)).toEqual([digest('last')])
  })

  it('replaces a damaged circuit', async () => {
    const { circuitBreaker, prefix } = await openStores(library, server)
    await circuitBreaker.update('key', increment, HOUR)
    await server.call('HSET', circuitKeys(prefix)[0], digest('key'), '{"trip')
    await circuitBreaker.update('key', increment, HOUR)
    expect(await read(circuitBreaker, 'key')).toBe(1)
  })
})

describe('options', () => {
  const client = { status: 'ready', eval: async () => null }

  it('takes a cluster client that has no isReady', async () => {
    const { cache } = redisStores({ isOpen: true, eval: async () => 'stored' })
    expect(await cache.get('key')).toBe('stored')
  })

  it.each([undefined, 'redis://localhost', {}, Promise.resolve(client)])(
    'refuses %o as a client',
    (wrong) => {
      expect(() => redisStores(wrong)).toThrow('client must be a client or cluster client')
    },
  )

  it.each([
    ['prefix', ''],
    ['prefix', '{app}'],
    ['prefix', 7],
    ['timeout', 0],
    ['maxLocalBytes', -1],
    ['onDown', 'warn'],
    ['onUp', null],
  ])('refuses a %s of %o', (name, value) => {
    expect(() => redisStores(client, { [name]: value })).toThrow(`${name} must be`)
  })
})
