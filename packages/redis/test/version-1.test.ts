// The fixture restores what the first release stored. It must never be written again.
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { expect, it } from 'vitest'
import { rejection } from '#test'
import commands from './fixtures/version-1.json'
import { withRedis } from './support/server'
import { openStores, useRedis } from './support/stores'

const ORIGIN = 'https://api.example.com'

withRedis('the keys of the first release', () => {
  const server = useRedis()

  it('still hold a record, a spent rate limit and an open circuit', async () => {
    for (const command of commands) await server.call(...command)
    const stores = await openStores('ioredis', server, { prefix: 'sample' })
    expect(await stores.cache.get('kit:1:entry:a')).toBe('stored')
    expect(await stores.rateLimit.take(ORIGIN, { spacing: 1, burst: 1 })).toBeGreaterThan(0)
    const plugins = [circuitBreaker({ store: stores.circuitBreaker })]
    const client = createClient({ fetchHandler: async () => new Response(), plugins })
    expect((await rejection(client(ORIGIN))).name).toBe('CircuitOpenError')
  })
})
