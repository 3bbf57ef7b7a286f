import { concurrency, rateLimit } from '@kit/limit'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { ok, repeat, setup, tick, useFakeClock } from './support'

useFakeClock()

it('allows ten in flight by default, however long they take', async () => {
  const { client, sent } = setup([concurrency()])
  repeat(12, () => client('/'))
  await tick(600_000)
  expect(sent).toHaveLength(10)
  sent[3].resolve(ok())
  await tick()
  expect(sent).toHaveLength(11)
})

it('frees the slot of a call that fails or is aborted in flight', async () => {
  const { client, sent, paths } = setup([concurrency({ max: 1 })])
  const controller = new AbortController()
  const ended = [client('/a'), client('/b', { signal: controller.signal })].map(rejection)
  client('/c')
  sent[0].reject(new Error('reset'))
  await tick()
  expect(paths()).toEqual(['/a', '/b'])
  controller.abort()
  await Promise.all(ended)
  await tick()
  expect(paths()).toEqual(['/a', '/b', '/c'])
})

it('does not take a blocked event loop for a vanished call', async () => {
  const { client, sent } = setup([concurrency({ max: 1 })])
  repeat(2, () => client('/'))
  vi.advanceTimersByTime(10_000)
  client('/')
  await tick()
  expect(sent).toHaveLength(1)
})

it('spends a permit only once it has a slot, in either list order', async () => {
  const { client, sent, times } = setup([rateLimit({ limit: 10 }), concurrency({ max: 2 })])
  repeat(4, () => client('/'))
  await tick(5000)
  for (const request of sent) request.resolve(ok())
  await tick(1000)
  expect(times()).toEqual([0, 100, 5000, 5100])
})

it('agrees with a plain model under any calls, answers and aborts', async () => {
  const step = fc.tuple(fc.constantFrom('call', 'call', 'answer', 'abort', 'idle'), fc.nat(20))
  const steps = fc.array(step, { maxLength: 60, size: 'max' })
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 3 }), steps, async (max, script) => {
    const { client, sent, paths } = setup([concurrency({ max })])
    const [waiting, flying, expected] = [[], [], []]
    for (const [index, [action, number]] of script.entries()) {
      if (action === 'call') {
        const call = { path: `/${index}`, priority: (number % 3) * 10 - 10 }
        const controller = new AbortController()
        const options = { signal: controller.signal, concurrency: { priority: call.priority } }
        client(call.path, options).catch(() => {})
        waiting.push({ ...call, controller })
      }
      if (action === 'abort') waiting.splice(number % waiting.length, 1)[0]?.controller.abort()
      if (action === 'answer') sent[flying.splice(number % flying.length, 1)[0]]?.resolve(ok())
      waiting.sort((a, b) => b.priority - a.priority)
      if (waiting.length && flying.length < max)
        flying.push(expected.push(waiting.shift().path) - 1)
      await tick(action === 'idle' ? number * 200 : 0)
      expect(paths()).toEqual(expected)
    }
    for (const { controller } of waiting) controller.abort()
    expect(vi.getTimerCount()).toBe(0)
  })
  await fc.assert(property, { seed: 1100, numRuns: 100 })
})
