import { getEventListeners } from 'node:events'
import { ConfigError } from '@kit/config-loader'
import { expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { json, start } from './setup'

const config = { requests: { a: { path: '/a' }, b: { path: '/b' }, c: { path: '/c' } } }
const echo = (req, res) => json(res, [req.url])

it('gives results by name, each with its overrides, and leaves no listener', async () => {
  const { runner } = await start(config, echo)
  const { signal } = new AbortController()
  const results = await runner.runAll({ b: { params: { n: 1 }, signal } }, { signal })
  expect(results).toEqual({ a: ['/a'], b: ['/b?n=1'], c: ['/c'] })
  expect(getEventListeners(signal, 'abort')).toEqual([])
  expect(Object.keys(await runner.runAll({}, { names: ['c', 'a', 'c'] }))).toEqual(['c', 'a'])
})

it.each([
  [undefined, 1],
  [2, 2],
  [Infinity, 3],
])('runs %s at once as %i', async (concurrency, most) => {
  let running = 0
  let peak = 0
  const fetchHandler = async () => {
    peak = Math.max(peak, ++running)
    await new Promise((resolve) => setImmediate(resolve))
    running--
    return Response.json([])
  }
  const { runner } = await start(config, echo, { fetchHandler })
  await runner.runAll({}, { concurrency })
  expect(peak).toBe(most)
})

it('ends the others at the first failure', async () => {
  const held = {}
  const { runner, requests } = await start(config, (req, res) => {
    held[req.url] = res
    if (held['/a'] && held['/b']) json(held['/b'], {}, 500)
  })
  expect((await rejection(runner.runAll({}, { concurrency: 2 }))).status).toBe(500)
  await vi.waitFor(() => expect(requests.map(({ closed }) => closed)).toEqual([true, true]))
})

it('gives a failure as its result with continueOnError', async () => {
  const { runner } = await start(config, (req, res) => json(res, [], req.url === '/a' ? 404 : 200))
  const { a, ...rest } = await runner.runAll({}, { continueOnError: true })
  expect([a.status, rest]).toEqual([404, { b: [], c: [] }])
})

it('rejects on abort, even with continueOnError', async () => {
  const controller = new AbortController()
  const { runner, requests } = await start(config, () => controller.abort('enough'))
  const { signal } = controller
  await expect(runner.runAll({}, { signal, continueOnError: true })).rejects.toBe('enough')
  expect(requests).toHaveLength(1)
})

it('sends nothing for a misspelt name or a bad concurrency', async () => {
  const { runner, requests } = await start(config)
  await expect(runner.runAll({ d: {} })).rejects.toBeInstanceOf(ConfigError)
  await expect(runner.runAll({}, { names: ['a', 'd'] })).rejects.toBeInstanceOf(ConfigError)
  await expect(runner.runAll({}, { concurrency: 0 })).rejects.toThrow('concurrency must be')
  expect(requests).toEqual([])
})
