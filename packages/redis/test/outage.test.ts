import { redisStores } from '@kit/redis'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { allVersions, openClient } from './support/clients'
import { eventually, outages, withRedis } from './support/server'
import { openStores, ownRedis, PATIENT } from './support/stores'

const HOUR = 3_600_000
const pace = { spacing: 1, burst: 1 }
const range = (length) => Array.from({ length }, (_, i) => `${i}`)
const recovery = ({ onUp }) => eventually(() => expect(onUp).toHaveBeenCalled())

withRedis.each(allVersions)('an outage on %s', (library) => {
  describe.each(outages)('with Redis %s', (_name, lose, restore) => {
    it('costs one command, and sends what was invalidated once Redis is back', async () => {
      const server = await ownRedis()
      const stores = await openStores(library, server, { timeout: 300 })
      const { cache, rateLimit, circuitBreaker, sent } = stores
      const peer = await stores.peer()
      for (const key of ['deleted', 'replaced', 'kept']) await peer.cache.set(key, 'old', HOUR)
      await peer.circuitBreaker.update('key', () => 'open', HOUR)
      await server.call('SAVE')
      await lose(server)

      for (const key of range(100)) {
        expect(await cache.get(key)).toBeUndefined()
        await expect(rateLimit.take(key, pace)).rejects.toThrow()
        await expect(circuitBreaker.update(key, () => 1, HOUR)).rejects.toThrow()
      }
      await cache.delete('deleted')
      await cache.delete('replaced')
      await cache.set('replaced', 'new', HOUR)
      await cache.set('kept', 'local', HOUR)
      await circuitBreaker.reset('key')
      expect(await cache.get('replaced')).toBe('new')
      // The command that found out, and a ping.
      expect(sent.mock.calls.length).toBeLessThanOrEqual(2)
      expect(stores.onDown).toHaveBeenCalledExactlyOnceWith(expect.any(Error))

      // This process makes no further call, so the removals must come from the background.
      await restore(server)
      await eventually(async () => {
        expect(await peer.cache.get('kept')).toBe('old')
        expect(await peer.cache.get('deleted')).toBeUndefined()
        expect(await peer.cache.get('replaced')).toBeUndefined()
        expect(
          (await peer.circuitBreaker.update('key', (state) => state, HOUR)).state,
        ).toBeUndefined()
      })
      expect(stores.onUp).toHaveBeenCalled()
    })
  })

  it('stays down while Redis refuses writes, and reads nothing that it invalidated', async () => {
    const server = await ownRedis()
    const stores = await openStores(library, server)
    await stores.cache.set('key', 'old', HOUR)
    await server.call('CONFIG', 'SET', 'min-replicas-to-write', 1)
    await stores.cache.delete('key')
    await eventually(() => expect(stores.sent.mock.calls.length).toBeGreaterThanOrEqual(4))
    expect(await stores.cache.get('key')).toBeUndefined()
    expect(stores.onUp).not.toHaveBeenCalled()
    await server.call('CONFIG', 'SET', 'min-replicas-to-write', 0)
    await recovery(stores)
    expect(await stores.cache.get('key')).toBeUndefined()
  })

  it('waits for a client that is still connecting', async () => {
    const server = await ownRedis()
    const { redis, close } = await openClient(library, server.port, { lazyConnect: true })
    onTestFinished(close)
    const { rateLimit } = redisStores(redis, { timeout: PATIENT })
    expect(await Promise.all(range(3).map((key) => rateLimit.take(key, pace)))).toEqual([0, 0, 0])
  })

  it('starts without Redis, queueing one command, and shares once it is there', async () => {
    const server = await ownRedis()
    await server.kill()
    const { redis, close } = await openClient(library, server.port)
    onTestFinished(close)
    const sent = vi.spyOn(redis, 'eval')
    const onDown = () => Promise.reject(new Error('A fault in the listener'))
    const { cache, rateLimit } = redisStores(redis, { onDown })
    await Promise.all(range(100).map((key) => cache.set(key, 'value', HOUR)))
    expect(await cache.get('7')).toBe('value')
    expect(sent).toHaveBeenCalledOnce()
    await server.start()
    await eventually(() => rateLimit.take('key', pace))
  })
})

withRedis('the bounds of an outage', () => {
  it('keeps the most recently used records, within maxLocalBytes and their ttl', async () => {
    const { cache, close } = await openStores('redis', await ownRedis(), { maxLocalBytes: 25_000 })
    close()
    for (const key of range(100)) {
      await cache.set(key, 'x'.repeat(1000), HOUR)
      await cache.get('0')
    }
    await cache.set('99', 'x'.repeat(25_000), HOUR)
    const kept = []
    for (const key of range(100)) if (await cache.get(key)) kept.push(key)
    expect(kept).toEqual(['0', '91', '92', '93', '94', '95', '96', '97', '98'])
    await cache.set('brief', 'value', 5)
    await eventually(async () => expect(await cache.get('brief')).toBeUndefined())
  })

  it('loses no invalidation when there are too many to remember', async () => {
    const server = await ownRedis()
    const stores = await openStores('ioredis', server)
    const peer = await stores.peer()
    for (const key of range(50)) await peer.cache.set(key, 'old', HOUR)
    await server.call('CONFIG', 'SET', 'min-replicas-to-write', 1)
    for (const key of range(40_000)) await stores.cache.delete(key)
    await server.call('CONFIG', 'SET', 'min-replicas-to-write', 0)
    await eventually(async () => {
      for (const key of range(50)) expect(await peer.cache.get(key)).toBeUndefined()
    })
    // Each command names one key, its shard's.
    expect(Math.max(...stores.sent.mock.calls.map(([, keyCount]) => keyCount))).toBe(1)
  })

  it('does not take a blocked event loop for an outage', async () => {
    const { rateLimit, onDown } = await openStores('redis', await ownRedis(), { timeout: 400 })
    const taken = rateLimit.take('key', pace)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500)
    expect(await taken).toBe(0)
    expect(onDown).not.toHaveBeenCalled()
  })
})
