import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { allVersions } from './support/clients'
import { eventually, startCluster, withRedis } from './support/server'
import { openStores } from './support/stores'

const HOUR = 3_600_000
const keys = Array.from({ length: 60 }, (_, i) => `{${i}}key`)
const client = { cluster: true }

withRedis('Redis Cluster', () => {
  let nodes = []
  beforeAll(async () => {
    nodes = await startCluster()
  })
  afterAll(() => Promise.all(nodes.map((node) => node.stop())))

  it('refuses a script that crosses slots, so that the tests below can fail', async () => {
    await expect(nodes[0].call('EVAL', 'return 1', 2, 'b', 'c')).rejects.toThrow('CROSSSLOT')
  })

  describe.each(allVersions)('on %s', (library) => {
    it('runs every operation within one slot, and uses every node', async () => {
      const { cache, rateLimit, circuitBreaker, onDown, prefix } = await openStores(
        library,
        nodes[0],
        { client },
      )
      const pace = { spacing: HOUR, burst: 2 }
      const count = async (key) => (await circuitBreaker.update(key, (n = 0) => n + 1, HOUR)).state
      for (const key of keys) {
        await cache.set(key, key, HOUR)
        expect(await cache.get(key)).toBe(key)
        await cache.delete(key)
        expect(await cache.get(key)).toBeUndefined()
        expect(await rateLimit.take(key, pace)).toBe(0)
        await rateLimit.pause(key, HOUR, pace)
        expect(await rateLimit.take(key, pace)).toBeGreaterThan(0)
        await count(key)
      }
      await circuitBreaker.reset(keys[0])
      expect([await count(keys[0]), await count(keys[1])]).toEqual([undefined, 1])
      await circuitBreaker.reset()
      expect(await count(keys[1])).toBeUndefined()
      expect(onDown).not.toHaveBeenCalled()
      for (const node of nodes)
        expect(await node.call('KEYS', `${prefix}:v1:cache:*`)).not.toEqual([])
    })

    it('sends each script straight to the node that holds its keys', async () => {
      const { cache } = await openStores(library, nodes[0], { client })
      for (const node of nodes) await node.call('CONFIG', 'RESETSTAT')
      for (const key of keys) await cache.set(key, key, HOUR)
      for (const node of nodes) expect(await node.call('INFO', 'errorstats')).not.toContain('MOVED')
    })

    // `redis` 4 and 5 have no `keyPrefix`.
    it.runIf(!library.startsWith('redis-'))("keeps the client's keyPrefix", async () => {
      const { cache, prefix } = await openStores(library, nodes[0], {
        client: { ...client, keyPrefix: 'app:' },
      })
      for (const key of keys) await cache.set(key, key, HOUR)
      expect(await nodes[0].call('KEYS', `app:${prefix}:*`)).not.toEqual([])
    })

    it('catches up on invalidations after one node was frozen', async () => {
      const stores = await openStores(library, nodes[0], { client, timeout: 300 })
      const peer = await stores.peer()
      for (const key of keys) await peer.cache.set(key, 'old', HOUR)
      nodes[1].freeze()
      for (const key of keys) await stores.cache.delete(key)
      nodes[1].thaw()
      expect(stores.onDown).toHaveBeenCalledOnce()
      await eventually(async () => {
        for (const key of keys) expect(await peer.cache.get(key)).toBeUndefined()
      })
      expect(peer.onDown).not.toHaveBeenCalled()
    })
  })
})
