import { QueueFullError, rateLimit } from '@kit/limit'
import { expect, it } from 'vitest'
import { rejection } from '#test'
import { Gate } from '../src/gate'
import { GateTable } from '../src/gate-table'
import { TokenBucket } from '../src/token-bucket'
import { Waiter } from '../src/waiter'
import { tick, useFakeClock } from './support'

useFakeClock()

it('drops keys once their permits are earned back', () => {
  const pace = { spacing: 10, burst: 1 }
  const table = new GateTable((_key, now) => new Gate(() => new TokenBucket(pace), now))
  for (let now = 0; now < 10_000; now++) {
    const gate = table.open(`origin ${now}`, now)
    const waiter = new Waiter()
    expect(gate.tryEnter(waiter, now)).toBe(true)
    gate.leave(waiter)
  }
  expect(table.gates.size).toBeLessThan(30)
})

it('refuses a new key past 100,000 in use, and recovers', async () => {
  const send = rateLimit({ limit: 1, key: ({ url }) => url }).wrap(async () => ({ status: 200 }))
  const call = (key) => send({ method: 'GET', url: `/${key}`, options: {} })
  for (let key = 0; key < 100_000; key++) await call(key)
  const error = await rejection(call('new'))
  expect(error).toBeInstanceOf(QueueFullError)
  expect(error.message).toBe('rateLimit has 100000 keys in use: GET /new')
  await tick(1000)
  expect(await call('new')).toEqual({ status: 200 })
})
