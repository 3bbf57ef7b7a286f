import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { concurrency } from '@kit/limit'
import { hedge, retry } from '@kit/retry'
import { tracing } from '@kit/telemetry'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { startSdk } from './sdk'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const SERVER = { 'server.address': 'api.example.com', 'server.port': 443 }
const key = () => 'a secret key'
const setUp = (plugins, fetchHandler) =>
  createClient({
    baseUrl: 'https://api.example.com',
    plugins: [tracing(), ...plugins],
    fetchHandler,
  })
const slowly = () => new Promise((resolve) => setTimeout(resolve, 2000, new Response()))

it('counts retries, and those that the budget refused', async () => {
  const { series } = startSdk()
  const budget = { ratio: 0, perSecond: 0.2 }
  const call = setUp([retry({ budget })], async () => new Response(null, { status: 503 }))('/')
  await vi.advanceTimersByTimeAsync(2000)
  await call
  expect(await series('kit.retries')).toEqual([
    { ...SERVER, 'kit.retry.outcome': 'retried', value: 2 },
    { ...SERVER, 'kit.retry.outcome': 'refused', value: 1 },
  ])
})

it("counts a circuit's changes and refusals, without its key", async () => {
  const { series } = startSdk()
  const statuses = [500, 200]
  const plugins = [circuitBreaker({ threshold: 1, reset: 1000, key })]
  const client = setUp(plugins, async () => new Response(null, { status: statuses.shift() }))
  await client('/')
  await rejection(client('/'))
  vi.advanceTimersByTime(1000)
  await client('/')
  expect(await series('kit.circuit.changes')).toEqual([
    { ...SERVER, 'kit.circuit.state': 'open', value: 1 },
    { ...SERVER, 'kit.circuit.state': 'closed', value: 1 },
  ])
  expect(await series('kit.circuit.refusals')).toEqual([{ ...SERVER, value: 1 }])
})

it('counts hits and misses of the cache', async () => {
  const { series } = startSdk()
  const headers = { 'cache-control': 'max-age=60' }
  const client = setUp([cache()], async () => new Response('ok', { headers }))
  for (let call = 0; call < 3; call++) await (await client('/')).text()
  expect(await series('kit.cache.lookups')).toEqual([
    { ...SERVER, 'kit.cache.status': 'miss', value: 1 },
    { ...SERVER, 'kit.cache.status': 'hit', value: 2 },
  ])
})

it('counts hedges and joined calls', async () => {
  const { series } = startSdk()
  const client = setUp([dedupe(), hedge()], slowly)
  const calls = Promise.all([client('/'), client('/'), client('/')])
  await vi.advanceTimersByTimeAsync(3000)
  await calls
  expect(await series('kit.hedges')).toEqual([{ ...SERVER, value: 1 }])
  expect(await series('kit.dedupe.joins')).toEqual([{ ...SERVER, value: 2 }])
})

it("reports a queue's size and its waits, without its key", async () => {
  const { series } = startSdk()
  const client = setUp([concurrency({ max: 1, maxQueue: 2, key })], slowly)
  const calls = Promise.allSettled([1, 2, 3, 4].map(() => client('/')))
  const queue = { ...SERVER, 'kit.queue.limit': 'concurrency' }
  await vi.advanceTimersByTimeAsync(0)
  expect(await series('kit.queue.size')).toEqual([{ ...queue, value: 2 }])
  await vi.advanceTimersByTimeAsync(6000)
  await calls
  expect(await series('kit.queue.size')).toEqual([{ ...queue, value: 0 }])
  expect(await series('kit.queue.duration')).toEqual([
    {
      ...queue,
      'kit.queue.outcome': 'refused',
      value: expect.objectContaining({ count: 1, sum: 0 }),
    },
    {
      ...queue,
      'kit.queue.outcome': 'admitted',
      value: expect.objectContaining({ count: 2, sum: 6 }),
    },
  ])
})

it('does not take a call off a queue that it joined before the SDK started', async () => {
  const client = setUp([concurrency({ max: 1 })], slowly)
  const calls = [client('/'), client('/')]
  await vi.advanceTimersByTimeAsync(0)
  const { series } = startSdk()
  calls.push(client('/'))
  await vi.advanceTimersByTimeAsync(6000)
  await Promise.all(calls)
  expect(await series('kit.queue.size')).toMatchObject([{ value: 0 }])
})
