import { rateLimit } from '@kit/limit'
import { expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'
import { busiest, ok, referenceStore, repeat, setup, tick, tooMany, useFakeClock } from './support'

useFakeClock()

const member = (store, answer = ok) => setup([rateLimit({ limit: 10, store })], answer)

it('keeps four limiters within one limit together', async () => {
  const store = referenceStore()
  const fleet = repeat(4, () => member(store))
  for (const { client } of fleet) repeat(10, () => client('/'))
  await tick(3900)
  const times = fleet.flatMap((each) => each.times())
  expect(times).toHaveLength(40)
  expect(busiest(times, 1000)).toBe(10)
  expect(store.take).toHaveBeenCalledWith('https://api.example.com', { spacing: 100, burst: 1 })
  expect(vi.getTimerCount()).toBe(0)
})

it("shares one limiter's 429 with another", async () => {
  const store = referenceStore()
  await member(store, () => tooMany('3')).client('/')
  const { client, times } = member(store)
  client('/')
  await tick(4000)
  expect(times()).toEqual([3000])
})

it.each([
  ['rejects', () => Promise.reject(new Error('down'))],
  ['throws', () => JSON.parse('')],
  ['answers nonsense', async () => 'OK'],
])('keeps the limit locally while the store %s, then shares again', async (_name, failure) => {
  const store = referenceStore()
  store.take.mockImplementationOnce(failure)
  const { client, times } = member(store)
  repeat(12, () => client('/'))
  await tick(999)
  expect(store.take).toHaveBeenCalledTimes(1)
  await tick(1000)
  expect(store.take).toHaveBeenCalledTimes(3)
  expect(times()).toEqual(repeat(12, (index) => index * 100))
})

it('waits half a second for a silent store, and asks again five seconds later', async () => {
  const store = referenceStore()
  store.take.mockImplementationOnce(hang)
  const { client, times } = member(store)
  repeat(3, () => client('/'))
  await tick(5500)
  expect(store.take).toHaveBeenCalledTimes(1)
  await client('/')
  expect(store.take).toHaveBeenCalledTimes(2)
  expect(times()).toEqual([500, 600, 700, 5500])
})

it('returns a 429 and pauses locally when the pause cannot be shared', async () => {
  const store = referenceStore()
  store.pause.mockRejectedValue(new Error('down'))
  const { client, times } = member(store, () => tooMany('2'))
  expect((await client('/')).status).toBe(429)
  client('/')
  await tick(3000)
  expect(times()).toEqual([0, 2000])
})

it('passes on the permit of a call that is cancelled while the store answers', async () => {
  const store = referenceStore()
  const answer = deferred()
  store.take.mockReturnValueOnce(answer.promise)
  const { client, paths } = member(store)
  const controller = new AbortController()
  const cancelled = rejection(client('/a', { signal: controller.signal }))
  const served = client('/b')
  controller.abort()
  await cancelled
  answer.resolve(0)
  await served
  expect(paths()).toEqual(['/b'])
  expect(store.take).toHaveBeenCalledTimes(1)
})

it('does not keep a permit that nobody was left to use', async () => {
  const store = referenceStore()
  const { client, sent } = member(store, hang)
  client('/keeps-the-key-in-use')
  await tick(100)
  const controller = new AbortController()
  const cancelled = rejection(client('/', { signal: controller.signal }))
  controller.abort()
  await cancelled
  await tick(5000)
  store.take.mockResolvedValue(1000)
  client('/')
  await tick(100)
  expect(sent).toHaveLength(1)
})
