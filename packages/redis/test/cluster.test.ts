import { cache as cachePlugin } from '@kit/cache'
import { createClient } from '@kit/core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { serve } from '#test'
import { cacheKeys } from '../src/keys'
import { allVersions } from './support/clients'
import { eventually, masterOf, startCluster, withRedis } from './support/server'
import { openStores, PATIENT } from './support/stores'

const HOUR = 3_600_000
const keys = Array.from({ length: 60 }, (_, i) => `{${i}}key`)
const client = { cluster: true }

withRedis('Redis Cluster', () => {
  let nodes = []
  beforeAll(async () => {
    nodes = await startCluster()
  })
  afterAll(() => Promise.all(nodes.map((node) => node.stop())))

  /** The places of the nodes that hold these cache keys. */
  const placesOf = (list) => Promise.all(list.map((key) => masterOf(nodes, cacheKeys('', key)[0])))

  function freeze(node) {
    node.freeze()
    onTestFinished(node.thaw)
  }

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

    it('shares through the other nodes while one is frozen, and asks that one once', async () => {
      const stores = await openStores(library, nodes[0], { client, timeout: 300 })
      const peer = await stores.peer()
      const places = await placesOf(keys)
      const lost = keys.filter((_, i) => places[i] === 1)
      const reachable = keys.filter((key) => !lost.includes(key))
      for (const key of keys) await peer.cache.set(key, 'old', HOUR)
      const sent = library === 'redis-4' ? vi.spyOn(stores.redis, 'sendCommand') : stores.sent
      freeze(nodes[1])

      for (const key of lost) await stores.cache.delete(key)
      for (const key of lost) expect(await stores.cache.get(key)).toBeUndefined()
      const commands = sent.mock.calls.map((call) => JSON.stringify(call))
      expect(commands.filter((command) => !command.includes(':ping'))).toHaveLength(1)
      await eventually(async () => {
        for (const key of reachable) await stores.cache.set(key, 'new', HOUR)
        for (const key of reachable) expect(await peer.cache.get(key)).toBe('new')
      })
      expect(stores.onDown).toHaveBeenCalledOnce()
      expect(stores.onUp).not.toHaveBeenCalled()
    })
  })

  it('recovers node by node, and reports one outage', async () => {
    const stores = await openStores('redis', nodes[0], { client, timeout: 300 })
    const peer = await stores.peer()
    const places = await placesOf(keys)
    const [first, second] = [1, 2].map((place) => keys[places.indexOf(place)])
    for (const key of [first, second]) await peer.cache.set(key, 'old', HOUR)
    freeze(nodes[1])
    freeze(nodes[2])
    for (const key of [second, first]) await stores.cache.delete(key)

    nodes[1].thaw()
    await eventually(async () => expect(await peer.cache.get(first)).toBeUndefined())
    expect(await stores.cache.get(second)).toBeUndefined()
    expect(stores.onUp).not.toHaveBeenCalled()
    nodes[2].thaw()
    await eventually(async () => expect(await peer.cache.get(second)).toBeUndefined())
    await eventually(() => expect(stores.onUp).toHaveBeenCalled())
    expect(stores.onDown.mock.invocationCallOrder[1] ?? Number.POSITIVE_INFINITY).toBeGreaterThan(
      stores.onUp.mock.invocationCallOrder[0],
    )
  })

  it('keeps hitting, and invalidating, while the marker of every entry is out of reach', async () => {
    const upstream = await serve((_req, res, { number }) => {
      res.writeHead(200, { 'cache-control': 'max-age=3600' }).end(`${number}`)
    })
    const one = await openStores('redis', nodes[0], { client, timeout: 500 })
    const other = await openStores('redis', nodes[0], { client, timeout: 500, prefix: one.prefix })
    const written = vi.spyOn(one.cache, 'set')
    const fleet = [one, other].map(({ cache: store }) =>
      createClient({
        baseUrl: upstream.url,
        plugins: [cachePlugin({ store, storeTimeout: PATIENT })],
      }),
    )
    const paths = Array.from({ length: 12 }, (_, i) => `/${i}`)
    async function readAll(member) {
      const bodies = []
      for (const path of paths) bodies.push(await (await member(path)).text())
      return bodies
    }
    await readAll(fleet[0])
    const [place] = await placesOf(
      written.mock.calls.find(([key]) => key.includes(':all:')).slice(0, 1),
    )
    freeze(nodes[place])

    // Each process has a marker of its own now, and must not lose its entries to the other's.
    let bodies
    await eventually(async () => {
      bodies = await readAll(fleet[0])
      await readAll(fleet[1])
      expect(await readAll(fleet[0])).toEqual(bodies)
    })
    for (const path of paths) await fleet[0].cache.invalidate(path)
    for (const body of await readAll(fleet[0])) expect(bodies).not.toContain(body)
    nodes[place].thaw()
    await eventually(() => expect(one.onUp).toHaveBeenCalled())
    for (const body of await readAll(fleet[0]))
      expect(Number(body)).toBeGreaterThan(Math.max(...bodies))
  })
})
