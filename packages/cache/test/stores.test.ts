import { createHash } from 'node:crypto'
import { cache, memoryStore } from '@kit/cache'
import Keyv from 'keyv'
import { describe, expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'
import { FRESH, fakeClock, mapStore, setup, status, URL } from './support'

const entryKeys = ({ map }) => [...map.keys()].filter((key) => key.includes(':entry:'))

describe('memoryStore', () => {
  it('stays within its bound under ten times more entries than fit', async () => {
    const maxBytes = 500_000
    const body = 'x'.repeat(10_000)
    const store = memoryStore({ maxBytes })
    const { read } = setup(() => status(200, FRESH, body), { store })
    const ids = Array.from({ length: (10 * maxBytes) / body.length }, (_, id) => id)
    for (const id of ids) {
      await read({}, `${URL}/${id}`)
      expect(store.bytes).toBeLessThanOrEqual(maxBytes)
      expect(await read({}, `${URL}/0`)).toMatch(/^hit/)
    }
    // Counted from outside as well, so that the store's own sum is not the only witness.
    const held = []
    for (const id of ids) {
      if ((await read({ cache: 'only-if-cached' }, `${URL}/${id}`)).startsWith('hit')) held.push(id)
    }
    expect(held.length * body.length).toBeLessThanOrEqual(maxBytes)
    expect(held.length * body.length).toBeGreaterThan(maxBytes / 2)
    expect(held).toEqual([0, ...ids.slice(1 - held.length)])
  })

  it('expires, replaces and refuses records, and counts each', async () => {
    const wait = fakeClock()
    const store = memoryStore({ maxBytes: 1000 })
    store.set('a', 'old', 5000)
    store.set('a', 'new', 1000)
    expect(store.set('b', 'x'.repeat(1000), 1000)).toBe(false)
    expect([store.get('a'), store.get('b')]).toEqual(['new', undefined])
    await wait(1)
    expect([store.get('a'), store.bytes]).toEqual([undefined, 0])
  })
})

it('keeps bytes in Keyv, and invalidates them', async () => {
  const bytes = Uint8Array.from({ length: 20_000 }, (_, index) => index)
  const { client, sent, read } = setup(() => status(200, FRESH, bytes), { store: new Keyv() })
  await read()
  expect(Buffer.from(await (await client(URL)).arrayBuffer()).equals(bytes)).toBe(true)
  expect(sent).toHaveLength(1)
  await client.cache.invalidate(URL)
  expect(await read()).toMatch(/^miss/)
})

it('gives a store whole, bounded lifetimes', async () => {
  const store = mapStore()
  const set = vi.spyOn(store, 'set')
  const { read } = setup({}, { store, ttl: Number.POSITIVE_INFINITY })
  expect([await read(), await read()]).toEqual(['miss 1', 'hit 1'])
  expect(set.mock.calls.map(([, , ttl]) => ttl)).toEqual(Array(3).fill(2 ** 31 - 1))
})

describe('a faulty store', () => {
  const faults = {
    throws() {
      throw new Error('down')
    },
    rejects: () => Promise.reject(new Error('down')),
    hangs: hang,
  }
  const cases = ['get', 'set', 'delete'].flatMap((method) =>
    Object.keys(faults).map((fault) => [method, fault]),
  )

  it.each(cases)('fails no call when %s %s', async (method, fault) => {
    const wait = fakeClock()
    const { client, read } = setup(FRESH, { store: { ...mapStore(), [method]: faults[fault] } })
    const calls = (async () => [
      await read(),
      (await client(URL, { method: 'PUT' })).status,
      await read(),
    ])()
    // A store that hangs is waited for once, and then left alone.
    await wait(1)
    expect(await calls).toEqual(['miss 1', 200, 'miss 3'])
    expect(vi.getTimerCount()).toBe(0)
  })

  it('is used again after a rest', async () => {
    const wait = fakeClock()
    const store = mapStore()
    vi.spyOn(store, 'get').mockImplementationOnce(hang)
    const { read } = setup(FRESH, { store })
    await Promise.all([read(), wait(6)])
    expect([await read(), await read()]).toEqual(['miss 2', 'hit 2'])
  })

  it('does not delay an abort', async () => {
    fakeClock()
    const controller = new AbortController()
    const { read } = setup(FRESH, { store: { ...mapStore(), get: hang } })
    const call = rejection(read({ signal: controller.signal }))
    controller.abort('stop')
    expect(await call).toBe('stop')
  })

  it('lets a body end while a slow write goes on, and the next call waits for it', async () => {
    const store = mapStore()
    const slow = deferred()
    const set = (key, value) =>
      (key.includes(':entry:') ? slow.promise : Promise.resolve()).then(() => store.set(key, value))
    const { read } = setup(FRESH, { store: { ...store, set }, storeTimeout: 20_000 })
    await read()
    const next = read()
    setTimeout(slow.resolve, 5)
    expect(await next).toBe('hit 1')
  })

  it.each([
    ['cut short', (text) => text.slice(0, -9)],
    ['changed in its body', (text) => text.replace('"MQ=="', '"OQ=="')],
    ['of another version', (text) => text.replace(/^1/, '2')],
    ['not text', () => ({ status: 200 })],
    ['meant for another key', (_text, other) => other],
  ])('misses, and mends, an entry that is %s', async (_name, damage) => {
    const store = mapStore()
    const { read } = setup(FRESH, { store })
    await read()
    await read({ headers: { cookie: 'b' } })
    const [key, other] = entryKeys(store)
    store.map.set(key, damage(store.map.get(key), store.map.get(other)))
    expect([await read(), await read()]).toEqual(['miss 3', 'hit 3'])
  })
})

it('opens a version 1 entry', async () => {
  const wait = fakeClock()
  const map = new Map([
    [
      'kit:1:all:e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855',
      'b584538fd62206070b2597bb964da07b',
    ],
    [
      'kit:1:url:f7d8f088b99e0913c286bad5705621f514e15c350616b89c955a29310f8fde45',
      'a177c7ef21dfbbc91f4652ac4310751d',
    ],
    [
      'kit:1:entry:21f25df5a14d5fdd6046dbacc3569e54ac84d7faa13dbe9aae28adc434ecd3be',
      '1.73fd4a46a6beaacefeffe9cac38cc682fdddcb213ae17bea378ec6ed4163cfb2.[{"status":200,"statusText":"OK","headers":[["date","Tue, 01 Jan 2030 00:00:00 GMT"],["cache-control","max-age=60"],["content-type","text/plain;charset=UTF-8"],["vary","accept"]],"body":"aGVsbG8=","requestedAt":1893456000000,"receivedAt":1893456000000,"vary":[["accept","text/plain"]],"stamps":[["kit:1:all:e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855","b584538fd62206070b2597bb964da07b"],["kit:1:url:f7d8f088b99e0913c286bad5705621f514e15c350616b89c955a29310f8fde45","a177c7ef21dfbbc91f4652ac4310751d"]]}]',
    ],
  ])
  const { client, sent } = setup(FRESH, { store: mapStore(map) })
  await wait(10)
  const response = await client(URL, { headers: { accept: 'text/plain' } })
  expect([response.status, response.headers.get('age'), await response.text()]).toEqual([
    200,
    '10',
    'hello',
  ])
  expect(sent).toEqual([])

  const [key] = entryKeys({ map })
  const [, checksum, json] = /^1\.(\w+)\.(.*)$/.exec(map.get(key))
  expect(
    createHash('sha256')
      .update(key + json)
      .digest('hex'),
  ).toBe(checksum)
})

describe('options', () => {
  it.each([
    [{ ttl: -1 }, 'cache.ttl'],
    [{ staleIfError: '5' }, 'cache.staleIfError'],
    [{ maxEntryBytes: 1.5 }, 'cache.maxEntryBytes'],
    [{ storeTimeout: 0 }, 'cache.storeTimeout'],
    [{ shared: 'false' }, 'cache.shared'],
    [{ store: {} }, 'cache.store'],
    [{ skip: true }, 'cache.skip'],
  ])('refuses %j', (options, name) => expect(() => cache(options)).toThrow(name))

  it.each([
    [{ tags: 'a' }, 'caching.tags'],
    [{ tags: Array(65).fill('a') }, 'caching.tags.length'],
    [{ partition: async () => 'a' }, 'cache.partition must return a string'],
    [5000, 'caching takes an object'],
  ])('refuses bad options for a call (%#)', async (caching, message) => {
    await expect(setup().read({ caching })).rejects.toThrow(message)
  })

  it('refuses a bad bound, and a bad target', async () => {
    expect(() => memoryStore({ maxBytes: 0 })).toThrow('memoryStore.maxBytes')
    await expect(setup().client.cache.invalidate({ tag: 'a' })).rejects.toThrow('a URL or { tags }')
  })

  it("returns the handler's own response when skip says so", async () => {
    const own = status(200, FRESH, 'a')
    const { client, origin, read } = setup(() => own, {
      skip: async (response) => response === own,
    })
    expect(await client(URL)).toBe(own)
    origin.reply = FRESH
    expect([await read(), await read()]).toEqual(['miss 2', 'hit 2'])
  })
})
