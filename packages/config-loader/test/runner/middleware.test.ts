import { InvalidStepsError, TransformError } from '@kit/transforms'
import { expect, it, vi } from 'vitest'
import { deferred, rejection } from '#test'
import { json, one, start } from './setup'

const append = (word) => (data) => [...data, word]

it('gives a middleware the data and the context, and awaits it', async () => {
  const { runner } = await start(one({ transform: [{ middleware: 'a' }, { middleware: 'b' }] }))
  const b = vi.fn(append('b'))
  expect(
    await runner
      .use('a', async () => ['a'])
      .use('b', b)
      .run('it'),
  ).toEqual(['a', 'b'])
  const config = runner.getConfig()
  expect(b).toHaveBeenCalledWith(['a'], { requestName: 'it', config, def: config.requests.it })
})

it('replaces and removes a middleware, and sends nothing without it', async () => {
  const { runner, requests } = await start(one({ transform: [{ middleware: 'a' }] }))
  expect(await runner.use('a', append(1)).use('a', append(2)).run('it')).toEqual([2])
  const error = await rejection(runner.use('a', null).run('it'))
  expect(error).toBeInstanceOf(TransformError)
  expect(error.message).toBe('Step 1 (middleware): No middleware is registered as "a"')
  expect(requests).toHaveLength(1)
})

it('runs global middleware once each, after the steps, by priority', async () => {
  const { runner } = await start(one({ transform: [{ middleware: 'named' }] }))
  runner
    .use('first', append('first'), { global: true })
    .use('second', append('second'), { global: true })
    .use('urgent', append('urgent'), { global: true, priority: 5 })
    .use('named', append('named'), { global: true, priority: -1 })
    .use('unused', append('unused'))
  expect(await runner.run('it')).toEqual(['named', 'urgent', 'first', 'second'])
})

it('refuses what is not a function', async () => {
  const { runner } = await start(one({}))
  expect(() => runner.use('a', undefined)).toThrow('must be a function, or null')
})

it('checks overriding steps before it sends', async () => {
  const { runner, requests } = await start(one({}))
  await expect(runner.run('it', { transform: [{ pik: [] }] })).rejects.toBeInstanceOf(
    InvalidStepsError,
  )
  expect(requests).toEqual([])
})

it('aborts while a middleware hangs', async () => {
  const { runner } = await start(one({ transform: [{ middleware: 'hang' }] }))
  const controller = new AbortController()
  const reason = new Error('Stop')
  runner.use('hang', () => {
    controller.abort(reason)
    return deferred().promise
  })
  await expect(runner.run('it', { signal: controller.signal })).rejects.toBe(reason)
})

it('shows the data after each step, and fails as it would without', async () => {
  const transform = [{ pick: ['a'] }, { rename: { a: 'b' } }, { coerce: { b: 'number' } }]
  const { runner } = await start(one({ transform }), (_req, res) => json(res, [{ a: 'x', z: 1 }]))
  const onStep = vi.fn()
  const error = await rejection(runner.run('it', { onStep }))
  expect(onStep.mock.calls).toEqual([
    [[{ a: 'x' }], 0],
    [[{ b: 'x' }], 1],
  ])
  expect(error.step).toBe(3)
  expect(error.message).toBe((await rejection(runner.run('it'))).message)
})
