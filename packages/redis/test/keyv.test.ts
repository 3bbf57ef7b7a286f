// Keyv answers `false` both when it fails to delete a key and when there was no such key.
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import Keyv5 from 'keyv-5'
import Keyv6 from 'keyv-6'
import KeyvRedis5 from 'keyv-redis-5'
import KeyvRedis6 from 'keyv-redis-6'
import { describe, expect, it, onTestFinished } from 'vitest'
import { freePort, serve } from '#test'
import { eventually, withRedis } from './support/server'
import { ownRedis, PATIENT } from './support/stores'

const setups = [
  [
    'Keyv 5 with throwOnErrors',
    (to) => new Keyv5({ store: new KeyvRedis5(to), throwOnErrors: true }),
  ],
  ['Keyv 5', (to) => new Keyv5({ store: new KeyvRedis5(to) })],
  [
    'Keyv 6 with an error listener',
    (to) => new Keyv6({ store: new KeyvRedis6(to) }).on('error', () => {}),
  ],
]

/** The ways to make a server refuse deletions, each with its way back. */
const refusals = [
  [
    'denies DEL and UNLINK',
    (server) => server.call('ACL', 'SETUSER', 'default', '-del', '-unlink'),
    (server) => server.call('ACL', 'SETUSER', 'default', '+del', '+unlink'),
  ],
  [
    'is a read-only replica',
    async (server) => server.call('REPLICAOF', '127.0.0.1', await freePort()),
    (server) => server.call('REPLICAOF', 'NO', 'ONE'),
  ],
]

/** The ways to invalidate `/item`, each with what it gives when the store fails. */
const invalidations = [
  ['invalidate(url)', (client, url) => client.cache.invalidate(`${url}/item`), false],
  ['invalidate({ tags })', (client) => client.cache.invalidate({ tags: ['items'] }), false],
  ['clear()', (client) => client.cache.clear(), false],
  ['a write', async (client) => (await client('/item', { method: 'PUT' })).status, 200],
]

const read = async (client) => (await client('/item', { caching: { tags: ['items'] } })).text()

/** Waits until the client answers from its cache, and gives the body. No two responses are alike. */
const cachedBody = (client) =>
  eventually(async () => {
    const body = await read(client)
    expect(await read(client)).toBe(body)
    return body
  })

withRedis.each(setups)('the cache on %s', (_setup, openKeyv) => {
  async function start({ storeTimeout = PATIENT, ...redisOptions } = {}) {
    const server = await ownRedis()
    const { url } = await serve((_req, res, { number }) => {
      res.writeHead(200, { 'cache-control': 'max-age=3600' }).end(`response ${number}`)
    })
    function open() {
      const store = openKeyv({
        socket: { host: '127.0.0.1', port: server.port, reconnectStrategy: 50 },
        ...redisOptions,
      })
      const redis = store.store.client
      onTestFinished(() => void (redis.isOpen && redis.destroy()))
      const client = createClient({ baseUrl: url, plugins: [cache({ store, storeTimeout })] })
      return { client, redis }
    }
    const { client, redis } = open()
    return { server, url, client, redis, peer: () => open().client, old: await cachedBody(client) }
  }

  describe.each(refusals)('while Redis %s', (_refusal, refuse, accept) => {
    it.each(invalidations)(
      'does not serve what %s failed to remove',
      async (_, invalidate, failed) => {
        const { server, url, client, peer, old } = await start()
        await refuse(server)
        expect.soft(await invalidate(client, url)).toBe(failed)
        expect.soft(await read(client)).not.toBe(old)

        await accept(server)
        expect(await read(client)).not.toBe(old)
        expect(await cachedBody(client)).not.toBe(old)
        expect(await read(peer())).not.toBe(old)
      },
    )
  })

  it.each([
    ['waits for it', {}],
    ['fails at once', { disableOfflineQueue: true }],
  ])('does not serve an entry that returns with Redis, if the client %s', async (_, options) => {
    const { server, url, client, redis, peer, old } = await start({
      storeTimeout: 1000,
      ...options,
    })
    await server.call('SAVE')
    await server.kill()
    await eventually(() => expect(redis.isReady).toBe(false))
    expect.soft(await client.cache.invalidate(`${url}/item`)).toBe(false)

    await server.start()
    await eventually(() => expect(redis.isReady).toBe(true))
    expect(await server.call('KEYS', '*:entry:*')).toHaveLength(1)
    expect(await read(client)).not.toBe(old)
    expect(await cachedBody(client)).not.toBe(old)
    expect(await read(peer())).not.toBe(old)
  })

  it('gives true for what was never cached, and keeps the rest', async () => {
    const { url, client, old } = await start()
    expect(await client.cache.invalidate(`${url}/other`)).toBe(true)
    expect(await client.cache.invalidate({ tags: ['other'] })).toBe(true)
    expect(await read(client)).toBe(old)
  })

  it('gives true for what it removes, and again once that is gone', async () => {
    const { client, old } = await start()
    expect([await client.cache.clear(), await client.cache.clear()]).toEqual([true, true])
    expect(await read(client)).not.toBe(old)
  })
})
