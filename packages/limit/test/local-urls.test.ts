import { createClient } from '@kit/core'
import { concurrency, rateLimit } from '@kit/limit'
import { describe, expect, it } from 'vitest'
import { deferred } from '#test'

const options = { key: () => 'all', maxQueue: 0 }

describe.each(['data:,', 'blob:https://a.test/1'])('%s', (url) => {
  it('spends no permit, and needs none', async () => {
    const plugins = [rateLimit({ ...options, limit: 1, interval: 60_000 })]
    const client = createClient({ fetchHandler: async () => new Response(), plugins })
    for (const target of [url, 'https://a.test/', url]) expect((await client(target)).ok).toBe(true)
  })

  it('needs no slot', async () => {
    const { promise, resolve } = deferred()
    const fetchHandler = () => promise.then(() => new Response())
    const client = createClient({ fetchHandler, plugins: [concurrency({ ...options, max: 1 })] })
    const calls = Promise.all([client('https://a.test/'), client(url)])
    resolve()
    expect(await calls).toHaveLength(2)
  })
})
