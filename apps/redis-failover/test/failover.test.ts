// Every client meets the same failover, since building a cluster takes most of the time.
import { expect, it, onTestFinished } from 'vitest'
import { cacheKeys, circuitKeys } from '../../../packages/redis/src/keys'
import { allVersions } from '../../../packages/redis/test/support/clients'
import {
  eventually,
  masterOf,
  startCluster,
  withRedis,
} from '../../../packages/redis/test/support/server'
import { openStores } from '../../../packages/redis/test/support/stores'

const HOUR = 3_600_000
const keys = Array.from({ length: 30 }, (_, i) => `key${i}`)
const client = { cluster: true }
const readAll = ({ cache }) => Promise.all(keys.map((key) => cache.get(key)))
const readCircuit = async ({ circuitBreaker }) =>
  (await circuitBreaker.update('key', (state) => state, HOUR)).state

async function elect(survivors) {
  for (const node of survivors) await node.call('CONFIG', 'SET', 'cluster-node-timeout', 2000)
}
const takeOver = (_survivors, replica) => replica.call('CLUSTER', 'FAILOVER', 'TAKEOVER')

/** Waits until `check` passes for every process, and names the libraries for which it does not. */
const forAll = (processes, check) =>
  eventually(async () => {
    const results = await Promise.allSettled(processes.map(check))
    const failures = results.flatMap(({ reason }, i) =>
      reason ? `${processes[i].prefix}: ${reason.message}` : [],
    )
    if (failures.length) throw new Error(failures.join('\n'))
  })

withRedis('a failover', () => {
  it.each([
    ['killed', 'elected', (master) => master.kill(), elect],
    ['frozen', 'promoted by hand', (master) => master.freeze(), takeOver],
  ])('shares again after a master is %s and its replica is %s', async (_, __, lose, promote) => {
    const nodes = await startCluster({ replicas: true })
    onTestFinished(() => Promise.all(nodes.map((node) => node.stop())))
    // The master to lose holds the circuits, and is the only node that the clients are told of.
    const place = await masterOf(nodes, circuitKeys('any')[0])
    const [master, replica] = [nodes[place], nodes[place + 3]]
    const survivors = nodes.filter((node) => node !== master)
    const processes = []
    for (const library of allVersions) {
      const writer = await openStores('ioredis', master, { client, prefix: library })
      for (const key of keys) await writer.cache.set(key, 'old', HOUR)
      await writer.circuitBreaker.update('key', () => 'open', HOUR)
      writer.close()
      processes.push(await openStores(library, master, { client, prefix: library, timeout: 500 }))
    }
    const size = await master.call('DBSIZE')
    await eventually(async () => expect(await replica.call('DBSIZE')).toBe(size))
    const isLost = await Promise.all(
      keys.map(async (key) => (await masterOf(nodes, cacheKeys('any', key)[0])) === place),
    )

    await lose(master)
    await Promise.all(
      processes.map(async (stores) => {
        await Promise.all(keys.filter((_, i) => isLost[i]).map(stores.cache.delete))
        await stores.circuitBreaker.reset('key')
      }),
    )

    // From here on the processes make no call, so they must find the new master by themselves.
    await promote(survivors, replica)
    await eventually(async () => expect(await replica.call('ROLE')).toContain('master'))
    await forAll(processes, async ({ onDown, onUp }) => {
      expect(onDown).toHaveBeenCalled()
      expect(onUp).toHaveBeenCalledTimes(onDown.mock.calls.length)
    })
    const remaining = isLost.map((lost) => (lost ? undefined : 'old'))
    for (const stores of processes) {
      expect((await readAll(stores)).filter((_, i) => isLost[i])).not.toContain('old')
      stores.other = await openStores('ioredis', replica, { client, prefix: stores.prefix })
    }
    await forAll(processes, async ({ other }) => {
      expect(await readAll(other)).toEqual(remaining)
      expect(await readCircuit(other)).toBeUndefined()
    })
    await forAll(processes, async ({ cache, rateLimit, other }) => {
      for (const key of keys) await cache.set(key, 'new', HOUR)
      expect(await readAll(other)).toEqual(keys.map(() => 'new'))
      for (const key of keys) await rateLimit.take(key, { spacing: 1, burst: 1 })
    })
  })
})
