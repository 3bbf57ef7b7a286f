import { openBody, release } from '@kit/core'
import { retry } from '@kit/retry'
import { TimeoutError, timeout } from '@kit/timeout'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { hang, rejection } from '#test'
import { handlers } from './support/handlers'
import { arrived, closed, stall } from './support/replies'

const LIMIT = 60_000

/** Returns a function that runs out each timer of `LIMIT`, and leaves the handlers' own alone. */
function holdTimers() {
  const set = vi.spyOn(globalThis, 'setTimeout')
  const clear = vi.spyOn(globalThis, 'clearTimeout')
  onTestFinished(() => vi.restoreAllMocks())
  const running = () =>
    set.mock.calls
      .map(([fire, ms], index) => ({ fire, ms, id: set.mock.results[index].value }))
      .filter(({ ms }) => ms > LIMIT / 2 && ms <= LIMIT)
      .filter(({ id }) => !clear.mock.calls.some(([cleared]) => cleared === id))
  return async () => {
    await vi.waitUntil(() => running().length, { interval: 5, timeout: 5000 })
    for (const { fire } of running()) fire()
  }
}

describe.each(handlers)('timeout on $name', ({ start, streams }) => {
  it('ends an attempt that gets no headers, and the next one succeeds', async () => {
    const { client, requests } = await start(
      [timeout(LIMIT), retry({ delay: 1 })],
      (_req, res, { number }) => number > 1 && res.end('done'),
    )
    const expire = holdTimers()
    const call = client('/')
    await arrived(requests)
    await expire()
    expect(await (await call).text()).toBe('done')
    await closed(requests[0])
  })

  it('ends a body that stalls', async () => {
    const { client, requests } = await start([timeout(LIMIT)], (_req, res) => stall(res))
    const expire = holdTimers()
    const call = client('/')
    const failure = rejection(call.then((response) => response.json()))
    await (streams ? call : arrived(requests))
    await expire()
    expect(await failure).toBeInstanceOf(TimeoutError)
    await closed(requests[0])
  })

  if (streams)
    it('ends a stream that goes idle', async () => {
      const plugins = [timeout(LIMIT * 10, { idle: LIMIT })]
      const { client, requests } = await start(plugins, (_req, res) => stall(res))
      const expire = holdTimers()
      const chunks = (await client('/')).body[Symbol.asyncIterator]()
      expect(`${Buffer.from((await chunks.next()).value)}`).toBe('{"first":')
      const failure = rejection(chunks.next())
      await expire()
      expect(await failure).toMatchObject({ name: 'TimeoutError', kind: 'idle' })
      await closed(requests[0])
    })
})

describe.each(handlers)('abort on $name', ({ start, streams }) => {
  const stacks = [
    ['no plugins', () => []],
    ['retry and timeout', () => [retry({ delay: 1 }), timeout(LIMIT)]],
  ]

  it.each(stacks)('ends the wait for headers, with %s', async (_stack, plugins) => {
    const { client, requests } = await start(plugins(), hang)
    const controller = new AbortController()
    const failure = rejection(client('/', { signal: controller.signal }))
    await arrived(requests)
    controller.abort()
    expect(await failure).toMatchObject({ name: 'AbortError' })
    await closed(requests[0])
    expect(requests).toHaveLength(1)
  })

  it.each(stacks)('ends the wait for a body, with %s', async (_stack, plugins) => {
    const { client, requests } = await start(plugins(), (_req, res) => stall(res))
    const controller = new AbortController()
    const call = client('/', { signal: controller.signal })
    const failure = rejection(call.then((response) => response.text()))
    await (streams ? call : arrived(requests))
    controller.abort()
    expect(await failure).toMatchObject({ name: 'AbortError' })
    await closed(requests[0])
  })
})

describe.each(handlers.filter(({ streams }) => streams))('release on $name', ({ start }) => {
  it.each([
    ['an unread response', release],
    [
      'a response that was read in part',
      async (response) => {
        const reader = openBody(response)
        await reader.read()
        reader.cancel()
      },
    ],
  ])('closes the connection of %s', async (_kind, drop) => {
    const { client, requests } = await start([timeout(LIMIT)], (_req, res) => stall(res))
    await drop(await client('/'))
    await closed(requests[0])
  })

  it('leaves a clone to be read to its end', async () => {
    let finish
    const { client } = await start([], (_req, res) => {
      stall(res)
      finish = () => res.end('1}')
    })
    const response = await client('/')
    const copy = response.clone()
    release(response)
    await new Promise(setImmediate)
    finish()
    expect(await copy.json()).toEqual({ first: 1 })
  })
})
