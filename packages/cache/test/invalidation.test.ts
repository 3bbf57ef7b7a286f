import { cache, memoryStore } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { describe, expect, it, vi } from 'vitest'
import { deferred, rejection } from '#test'
import { FRESH, mapStore, reader, setup, status, URL } from './support'

const as = (name) => ({ headers: { authorization: name } })

describe.each([
  ['the memory store', memoryStore],
  ['a text store', mapStore],
])('in %s', (_name, makeStore) => {
  /** `other` has only the store in common with `client`, as another process would. */
  function fleet(reply, others) {
    const store = makeStore()
    const other = createClient({ plugins: [cache({ store })] })
    return { ...setup(reply, { store }, others), store, other }
  }

  it('shares entries, and a write invalidates every partition', async () => {
    const { read, other } = fleet()
    await read(as('a'))
    await read({}, `${URL}?api_key=b`)
    await read({}, `${URL}/7`)
    expect(await reader(other)(as('a'))).toBe('hit 1')
    await other(`${URL}#top`, { method: 'POST', ...as('c') })
    expect(await read(as('a'))).toBe('miss 5')
    expect(await read({}, `${URL}?api_key=b`)).toBe('miss 6')
    expect(await read({}, `${URL}/7`)).toBe('hit 3')
  })

  it.each([
    ['location', 'items/7', `${URL}/7`, 'miss 3'],
    ['content-location', `${URL}/7`, `${URL}/7`, 'miss 3'],
    ['location', 'https://other.test/7', 'https://other.test/7', 'hit 1'],
  ])('after a write with %s: %s, %s is "%s"', async (name, value, url, expected) => {
    const { client, read } = fleet({ ...FRESH, [name]: value })
    await read({}, url)
    await client(URL, { method: 'POST' })
    expect(await read({}, url)).toBe(expected)
  })

  it('keeps entries after a refused write, but not after an unanswered one', async () => {
    const { client, origin, read } = fleet()
    await read()
    origin.reply = () => status(422)
    await client(URL, { method: 'PUT' })
    expect(await read()).toBe('hit 1')
    origin.reply = ({ method }) => (method === 'PUT' ? Promise.reject(new Error('reset')) : FRESH)
    await rejection(client(URL, { method: 'PUT' }))
    expect(await read()).toBe('miss 4')
  })

  it.each([
    ['a write', (other) => other(URL, { method: 'DELETE' })],
    ['a tag', (other) => other.cache.invalidate({ tags: ['a'] })],
    ['clear', (other) => other.cache.clear()],
    ['a reload', () => {}],
  ])('does not let a GET from before %s store over a later one', async (_name, invalidate) => {
    const slow = deferred()
    const { read, sent, other } = fleet(({ number }) => (number === 1 ? slow.promise : FRESH))
    const early = read({ caching: { tags: ['a'] } })
    await vi.waitFor(() => expect(sent).toHaveLength(1))
    await invalidate(other)
    const sentAt = Date.now()
    await vi.waitFor(() => expect(Date.now()).toBeGreaterThan(sentAt), { interval: 1 })
    const later = await read({ cache: 'reload' })
    slow.resolve(FRESH)
    await early
    expect(await read()).toBe(later.replace('miss', 'hit'))
  })

  it('stores nothing from a request that began before a write, joined or not', async () => {
    const slow = deferred()
    const { client, read, sent, other } = fleet(
      ({ number }) => (number === 1 ? slow.promise : FRESH),
      [dedupe()],
    )
    const early = read()
    await vi.waitFor(() => expect(sent).toHaveLength(1))
    await other(URL, { method: 'POST' })
    const joined = await client(URL, { hooks: { onDedupe: () => slow.resolve(FRESH) } })
    expect([await early, await joined.text()]).toEqual(['miss 1', '1'])
    expect(await read()).toBe('miss 3')
  })

  it.each(['/items', 'items', URL.replace('/items', '/v2/items')])(
    'invalidates %s under a baseUrl',
    async (url) => {
      const { client, other } = fleet()
      const read = reader(client.extend({ baseUrl: 'https://api.example.com/v2/' }), '/items')
      await read()
      await read({}, '/users')
      expect(await other.cache.invalidate(url)).toBe(true)
      expect([await read(), await read({}, '/users')]).toEqual(['miss 3', 'hit 2'])
    },
  )

  it('invalidates by tag, whichever call stored the entry', async () => {
    const { client, read, other } = fleet()
    await read({ caching: { tags: ['a'] } })
    await read({ caching: { tags: ['b'] } })
    await read({}, `${URL}/7`)
    expect(await read({ caching: { tags: ['a', 'b'] } })).toBe('hit 2')
    await other.cache.invalidate({ tags: ['a'] })
    expect([await read({ caching: { tags: ['b'] } }), await read({}, `${URL}/7`)]).toEqual([
      'miss 4',
      'hit 3',
    ])
    await client(`${URL}/8`, { method: 'POST', caching: { tags: ['b'] } })
    expect(await read()).toBe('miss 6')
  })

  it('clears its entries and nothing else', async () => {
    const { read, store, other } = fleet()
    await store.set('mine', 'kept', 60_000)
    await read(as('a'))
    await other.cache.clear()
    expect([await read(as('a')), await store.get('mine')]).toEqual(['miss 2', 'kept'])
  })

  it('stores all of many first calls', async () => {
    const { read, sent } = fleet()
    const all = () => Promise.all(Array.from({ length: 30 }, (_, id) => read({}, `${URL}/${id}`)))
    await all()
    await all()
    expect(sent).toHaveLength(30)
  })
})

it.each(['all', 'url', 'tag'])('misses when the store has evicted the %s marker', async (kind) => {
  const store = mapStore()
  const { read } = setup(FRESH, { store })
  await read({ ...as('a'), caching: { tags: ['a'] } })
  store.map.delete([...store.map.keys()].find((key) => key.includes(`:${kind}:`)))
  await read({ ...as('b'), caching: { tags: ['a'] } })
  expect(await read(as('a'))).toBe('miss 3')
})

it.each([1, 1500])('makes up for %i invalidations that the store failed', async (count) => {
  const store = mapStore()
  const { client, read } = setup(FRESH, { store })
  await read()
  const failing = vi.spyOn(store, 'delete').mockRejectedValue(new Error('down'))
  expect(await client.cache.invalidate(URL)).toBe(false)
  for (let id = 1; id < count; id++) await client.cache.invalidate(`${URL}/${id}`)
  expect(await read()).toBe('miss 2')
  failing.mockRestore()
  expect([await read(), await read()]).toEqual(['miss 3', 'hit 3'])
})
