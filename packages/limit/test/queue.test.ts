import { AsyncLocalStorage } from 'node:async_hooks'
import { getEventListeners } from 'node:events'
import { inspect } from 'node:util'
import { circuitBreaker } from '@kit/circuit-breaker'
import { KitError } from '@kit/core'
import { concurrency, QueueFullError, rateLimit } from '@kit/limit'
import { retry } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { ok, repeat, setup, tick, tooMany, useFakeClock } from './support'

useFakeClock()

const slowly = () => new Promise((resolve) => setTimeout(resolve, 100, ok()))

// With an upstream that answers `slowly`, both start one request every 100 ms.
describe.each([
  ['concurrency', (options?) => concurrency({ max: 1, ...options })],
  ['rateLimit', (options?) => rateLimit({ limit: 10, ...options })],
])('%s', (name, limiter) => {
  it('sends higher priorities first and equals in turn', async () => {
    const { client, paths, sent } = setup([limiter()], slowly)
    for (const [index, priority] of [0, -10, 0, 10, undefined, 10].entries())
      client(`/${index}`, { [name]: { priority }, priority: 'low' })
    await tick(1000)
    expect(paths()).toEqual(['/0', '/3', '/5', '/2', '/4', '/1'])
    expect(sent[1].init).toEqual({ priority: 'low' })
  })

  it('limits each origin apart, across extended clients, unless turned off', async () => {
    const { client, paths } = setup([limiter()], slowly)
    client('/first')
    client.extend({})('/queued')
    client('https://other.example.com/other')
    client('/off', { [name]: false })
    await tick()
    expect(paths()).toEqual(['/first', '/other', '/off'])
  })

  it('groups calls by key', async () => {
    const { client, paths } = setup([limiter({ key: ({ method }) => method })], slowly)
    client('/a')
    client('https://other.example.com/b')
    client('/c', { method: 'PUT' })
    await tick()
    expect(paths()).toEqual(['/a', '/c'])
  })

  it('spends nothing on a cancelled call, and frees its place at once', async () => {
    const { client, paths, times } = setup([limiter({ maxQueue: 1 })], slowly)
    const controller = new AbortController()
    client('/a')
    const cancelled = rejection(client('/b', { signal: controller.signal }))
    controller.abort('stop')
    client('/c')
    expect(await cancelled).toBe('stop')
    await tick(1000)
    expect(paths()).toEqual(['/a', '/c'])
    expect(times()).toEqual([0, 100])
  })

  it('spends nothing on a call that an outer plugin has aborted', async () => {
    const signal = AbortSignal.abort('stop')
    const outer = { name: 'outer', wrap: (next) => (request) => next({ ...request, signal }) }
    const { client, times } = setup([outer, limiter()], slowly)
    expect(await rejection(client('/'))).toBe('stop')
    client('/', { outer: false })
    expect(times()).toEqual([0])
  })

  it('refuses a call past maxQueue, with no retry, open circuit or leaked key', async () => {
    const full = limiter({ maxQueue: 1, key: () => 'secret' })
    const { client } = setup([full, retry(), circuitBreaker({ threshold: 1 })], slowly)
    repeat(2, () => client('/'))
    const error = await rejection(client('/users?token=secret'))
    expect(error).toBeInstanceOf(QueueFullError)
    expect(error).toBeInstanceOf(KitError)
    expect(error.transient).toBeFalsy()
    expect(error.message).toBe(
      `${name} queue is full (maxQueue: 1): GET https://api.example.com/users`,
    )
    expect(error.key).toBe('secret')
    expect(inspect(error) + JSON.stringify(error)).not.toContain('secret')
    expect(client.circuit.state('https://api.example.com')).toBe('closed')
  })

  it('queues nothing with a maxQueue of 0', async () => {
    const { client, sent } = setup([limiter({ maxQueue: 0 })], slowly)
    client('/')
    expect(await rejection(client('/'))).toBeInstanceOf(QueueFullError)
    await tick(100)
    client('/')
    expect(sent).toHaveLength(2)
  })

  it.each([
    ['2', {}, 2000],
    ['86400', {}, 60_000],
    ['2', { maxRetryAfter: 500 }, 500],
    ['2', { maxRetryAfter: 0 }, 100],
    ['soon', {}, 100],
    ['-3', {}, 100],
    ['', {}, 100],
  ])('after Retry-After %j with %j sends again at %i ms', async (header, options, expected) => {
    const { client, times } = setup([limiter(options)], () => tooMany(header))
    expect((await client('/')).status).toBe(429)
    await tick(100)
    client('/')
    await tick(61_000)
    expect(times()).toEqual([0, expected])
  })

  it('pauses calls that were already queued, and no other origin', async () => {
    const { client, times } = setup([limiter()], (number) => (number > 1 ? ok() : tooMany('3')))
    repeat(2, () => client('/'))
    await tick(500)
    client('https://other.example.com')
    await tick(5000)
    expect(times()).toEqual([0, 500, 3000])
  })

  it('does not let a later 429 shorten a pause', async () => {
    const { client, sent, times } = setup([limiter({ max: 2, burst: 2 })])
    repeat(3, () => client('/'))
    sent[0].resolve(tooMany('5'))
    sent[1].resolve(tooMany('1'))
    await tick(6000)
    expect(times()).toEqual([0, 0, 5000])
  })

  it('leaves no timer or listener behind, even while paused', async () => {
    const { client } = setup([limiter()], (number) => (number < 3 ? ok() : tooMany('30')))
    const { signal } = new AbortController()
    const calls = repeat(3, () => client('/', { signal }))
    await tick(200)
    await Promise.all(calls)
    expect(vi.getTimerCount()).toBe(0)
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  it("sends a queued call in its own caller's async context", async () => {
    const visitor = new AsyncLocalStorage()
    const { client } = setup([limiter()], () => new Response(visitor.getStore()))
    const calls = ['a', 'b', 'c'].map((id) => visitor.run(id, () => client('/')))
    await tick(200)
    expect(await Promise.all(calls.map(async (call) => (await call).text()))).toEqual([...'abc'])
  })

  it('names the option that is wrong', async () => {
    expect(() => limiter({ maxQueue: -1 })).toThrow(`${name}.maxQueue`)
    expect(() => limiter({ maxRetryAfter: Number.NaN })).toThrow(`${name}.maxRetryAfter`)
    expect(() => limiter({ key: 'host' })).toThrow(`${name}.key must be a function`)
    await expect(setup([limiter({ key() {} })]).client('/')).rejects.toThrow('return a string')
    const { client } = setup([limiter()])
    for (const priority of [11, -11, 0.5, 'high'])
      await expect(client('/', { [name]: { priority } })).rejects.toThrow(`${name}.priority`)
    await expect(client('/', { [name]: 5 })).rejects.toThrow('{ priority } or false')
  })
})

it.each([
  [() => concurrency(4), 'concurrency takes { max }'],
  [() => concurrency({ max: 0 }), 'concurrency.max'],
  [() => rateLimit(), 'rateLimit.limit'],
  [() => rateLimit({ limit: 0.5 }), 'rateLimit.limit'],
  [() => rateLimit({ limit: 1, interval: 0 }), 'rateLimit.interval'],
  [() => rateLimit({ limit: 1, burst: 0 }), 'rateLimit.burst'],
  [() => rateLimit({ limit: 1, store: {} }), 'rateLimit.store'],
  [() => rateLimit({ limit: 1, maxQueue: 0, store: { take() {}, pause() {} } }), 'maxQueue'],
])('refuses bad options when made (%#)', (make, message) => {
  expect(make).toThrow(message)
})
