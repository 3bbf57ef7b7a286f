import { createClient } from '@kit/core'
import { concurrency, rateLimit } from '@kit/limit'
import { describe, expect, it } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { repeat } from './support'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('has exactly max requests at the server', async () => {
    const open = []
    let peak = 0
    const { url } = await serve((_req, res) => {
      peak = Math.max(peak, open.push(res))
      if (open.length === 3) setTimeout(() => open.splice(0).map((held) => held.end('ok')), 20)
    })
    const plugins = [concurrency({ max: 3 }), rateLimit({ limit: 5000 })]
    const client = createClient({ fetchHandler, plugins })
    const texts = await Promise.all(repeat(12, async () => (await client(url)).text()))
    expect(texts).toEqual(repeat(12, () => 'ok'))
    expect(peak).toBe(3)
  })

  it('is not held up by an endless body that nobody reads', async () => {
    const { url, requests } = await serve((_req, res) => res.write('more'))
    const client = createClient({ fetchHandler, plugins: [concurrency({ max: 1 })] })
    const responses = await Promise.all(repeat(3, () => client(url)))
    for (const { body } of responses) body.on?.('error', () => {})
    expect(requests.map(({ closed }) => closed)).toEqual([false, false, false])
  })

  it('hands back a 429 unread, and sends nothing during its pause', async () => {
    const { url, requests } = await serve((_req, res) =>
      res.writeHead(429, { 'retry-after': '60' }).end('slow down'),
    )
    const client = createClient({ fetchHandler, plugins: [concurrency()] })
    expect(await (await client(url)).text()).toBe('slow down')
    const error = await rejection(client(url, { signal: AbortSignal.timeout(100) }))
    expect(error.name).toBe('TimeoutError')
    expect(requests).toHaveLength(1)
  })
})
