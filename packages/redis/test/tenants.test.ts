import { createClient } from '@kit/core'
import { rateLimit } from '@kit/limit'
import { expect, it } from 'vitest'
import { rejection } from '#test'
import { eventually, withRedis } from './support/server'
import { openStores, useRedis } from './support/stores'

withRedis('a spent quota', () => {
  const server = useRedis()

  it('pauses its own token in another process, and no other token', async () => {
    const one = await openStores('ioredis', server)
    const other = await one.peer()
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '3600' }
    const sent = []
    const join = (stores) =>
      createClient({
        baseUrl: 'https://api.example.com',
        plugins: [rateLimit({ limit: 100, store: stores.rateLimit })],
        async fetchHandler(_url, init) {
          sent.push(init.headers.authorization)
          return new Response(null, { headers })
        },
      })
    await join(one)('/', { headers: { authorization: 'ann' } })
    // One connection keeps its order, so the pause is stored once this has been answered.
    await one.rateLimit.take('later', { spacing: 1, burst: 1 })

    const client = join(other)
    const controller = new AbortController()
    const paused = rejection(
      client('/', { headers: { authorization: 'ann' }, signal: controller.signal }),
    )
    await client('/', { headers: { authorization: 'bob' } })
    await eventually(() => expect(client.rateLimit.state()).toEqual({ active: 0, queued: 1 }))
    expect(sent).toEqual(['ann', 'bob'])
    controller.abort()
    await paused
  })
})
