import { expect, it, vi } from 'vitest'
import { deferred, rejection } from '#test'
import { FRESH, fakeClock, mapStore, setup, URL } from './support'

it.each([
  ['refuses deletes', { delete: false }],
  ['hides every failure', { delete: false, get: undefined, set: true }],
])('gives false, and uses no entry, while the store %s', async (_name, answers) => {
  const store = mapStore()
  const { client, read } = setup(FRESH, { store })
  await read()
  const faults = Object.entries(answers).map(([method, answer]) =>
    vi.spyOn(store, method).mockResolvedValue(answer),
  )
  expect(await client.cache.invalidate(URL)).toBe(false)
  expect(await read()).toBe('miss 2')
  for (const fault of faults) fault.mockRestore()
  expect([await read(), await read()]).toEqual(['miss 3', 'hit 3'])
})

it('gives true for a URL that was never stored, and leaves nothing in the store', async () => {
  const store = mapStore()
  const { client, read } = setup(FRESH, { store })
  expect([await client.cache.invalidate(URL), await client.cache.clear()]).toEqual([true, true])
  expect(store.map.size).toBe(0)
  await read()
  expect(await client.cache.invalidate(`${URL}/7`)).toBe(true)
  expect(await read()).toBe('hit 1')
})

it('ends the wait for a slow store at an abort', async () => {
  const store = mapStore()
  const { client } = setup(FRESH, { store })
  const [caller, slow] = [new AbortController(), deferred()]
  fakeClock()
  const { set } = store
  store.set = (key, value) => {
    if (!key.includes(':entry:')) return set(key, value)
    caller.abort('gone')
    return slow.promise
  }
  const reading = client(URL, { signal: caller.signal }).then((response) => response.text())
  expect(await rejection(reading)).toBe('gone')
  slow.resolve()
})

it("uses no entry while an aborted write's delete is on its way", async () => {
  const store = mapStore()
  const { client, read } = setup(FRESH, { store, storeTimeout: 60_000 })
  await read()
  const [caller, slow] = [new AbortController(), deferred()]
  vi.spyOn(store, 'delete').mockImplementationOnce(() => {
    caller.abort()
    return slow.promise
  })
  await rejection(client(URL, { method: 'PUT', signal: caller.signal }))
  expect(await read()).toBe('miss 3')
  slow.resolve(true)
})
