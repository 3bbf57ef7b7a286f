import { createClient } from '@kit/core'
import { concurrency } from '@kit/limit'
import { hedge } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { deferred, handlers, rejection, serve } from '#test'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  /** The second request waits until the server has the first, so that their numbers are certain. */
  async function setUp(answer, plugins = []) {
    const arrived = deferred()
    const server = await serve((req, res, seen) => {
      arrived.resolve()
      answer(req, res, seen)
    })
    const client = createClient({
      baseUrl: server.url,
      fetchHandler,
      plugins: [hedge({ delay: 0 }), ...plugins],
      hooks: { onHedge: () => arrived.promise },
    })
    const closed = () =>
      vi.waitFor(() => expect(server.requests.map((seen) => seen.closed)).toEqual([true, true]))
    return { ...server, client, closed }
  }

  it('takes the second answer, with the same body sent, and ends the first request', async () => {
    const { client, closed } = await setUp(
      (_req, res, { number, body }) => number > 1 && res.end(body),
    )
    expect(await (await client('/', { method: 'PUT', body: 'same' })).text()).toBe('same')
    await closed()
  })

  it('ends a bad answer that never finishes once a good one comes', async () => {
    const replies = []
    const { client, closed } = await setUp((_req, res) => {
      if (replies.push(res) === 2) replies[0].writeHead(503).write('busy', () => res.end('ok'))
    })
    const response = await client('/')
    expect(await response.text()).toBe('ok')
    await closed()
  })

  it("lets the caller abort the winner's body", async () => {
    const { client, closed } = await setUp((_req, res, { number }) => number > 1 && res.write('a'))
    const controller = new AbortController()
    const reading = rejection((await client('/', { signal: controller.signal })).text())
    controller.abort('gone')
    expect(await reading).toBe('gone')
    await closed()
  })

  it('does not let a bad answer keep the slot that the second request waits for', async () => {
    const queued = deferred()
    const { client } = await setUp(
      (_req, res, { number }) =>
        number > 1 ? res.end('ok') : queued.promise.then(() => res.writeHead(503).end('busy')),
      [concurrency({ max: 1 })],
    )
    const response = await client('/', { hooks: { onHedge: queued.resolve } })
    expect(await response.text()).toBe('ok')
  })
})
