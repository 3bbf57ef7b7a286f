import { createClient } from '@kit/core'
import { rateLimit } from '@kit/limit'
import express from 'express'
import { rateLimit as serverLimit } from 'express-rate-limit'
import { afterEach, expect, it, vi } from 'vitest'
import { serve } from '#test'

afterEach(() => void vi.useRealTimers())

const WINDOW = 30_000

it.each([
  { legacyHeaders: true, standardHeaders: false },
  ...['draft-6', 'draft-7', 'draft-8'].map((standardHeaders) => ({
    legacyHeaders: false,
    standardHeaders,
  })),
])('is never refused by express-rate-limit with %j', async (headers) => {
  // The sockets keep their real timers. Only the clocks jump, and a waiting call soon looks at them.
  vi.useFakeTimers({ toFake: ['Date', 'performance'] })
  const keyGenerator = (req) => req.headers.authorization
  const app = express()
    .use(serverLimit({ windowMs: WINDOW, limit: 2, keyGenerator, ...headers }))
    .use((_req, res) => res.set('date', new Date().toUTCString()).end())
  const { url } = await serve((req, res) => app(req, res))
  const client = createClient({ plugins: [rateLimit({ limit: 100, burst: 100 })] })
  const call = async (authorization) => (await client(url, { headers: { authorization } })).status

  expect([await call('ann'), await call('ann')]).toEqual([200, 200])
  const third = call('ann')
  expect(await call('bob')).toBe(200)
  expect(client.rateLimit.state(url)).toEqual({ active: 0, queued: 1 })
  vi.advanceTimersByTime(WINDOW + 1000)
  expect(await third).toBe(200)
})
