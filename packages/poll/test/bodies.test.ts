import { gzipSync } from 'node:zlib'
import { BodyLimitError, createClient } from '@kit/core'
import { poll } from '@kit/poll'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const endless = (_req, res) => res.write('start')
const readsAll = async ({ response }) => !!(await response.text())
const closed = (seen) => vi.waitFor(() => expect(seen.closed).toBe(true), 4000)

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const client = createClient({ fetchHandler, plugins: [poll({ interval: 0 })] })

  it('lets onPoll, until and the caller all read a large compressed body', async () => {
    const padding = 'x'.repeat(300_000)
    const { url } = await serve((_req, res, { number }) => {
      res.setHeader('content-encoding', 'gzip').end(gzipSync(JSON.stringify({ number, padding })))
    })
    const seen = []
    const response = await client(`${url}/job`, {
      poll: { until: async ({ response }) => (await response.json()).number === 3 },
      hooks: {
        onPoll: async (_request, { response }) => seen.push((await response.json()).number),
      },
    })
    expect(seen).toEqual([1, 2, 3])
    expect(response.url).toBe(`${url}/job`)
    expect(await response.json()).toEqual({ number: 3, padding })
  })

  it('lets until read a clone or the stream', async () => {
    const { url } = await serve()
    const until = async ({ response }) =>
      (await response.clone().text()) + (await new Response(response.body).text()) === 'okok'
    expect(await (await client(url, { poll: { until, maxAttempts: 1 } })).text()).toBe('ok')
  })

  it('reads a 204 as empty', async () => {
    const { url } = await serve((_req, res) => res.writeHead(204).end())
    const until = async ({ response }) => (await response.text()) === ''
    expect((await client(url, { poll: { until } })).status).toBe(204)
  })

  it("releases unread rounds and hands over the handler's own last response", async () => {
    const { url, requests } = await serve(endless)
    const spy = vi.fn(fetchHandler)
    const until = ({ attempt }) => attempt === 2
    const response = await client(url, { fetchHandler: spy, poll: { until, maxBytes: 1 } })
    expect(response).toBe(await spy.mock.results[1].value)
    await closed(requests[0])
    expect(requests[1].closed).toBe(false)
  })

  it('keeps a late read from taking the body of the caller', async () => {
    const { url } = await serve()
    const until = vi.fn(() => true)
    const response = await client(url, { poll: { until } })
    await expect(until.mock.calls[0][0].response.text()).rejects.toThrow('before it ends')
    expect(await response.text()).toBe('ok')
  })

  it.each([
    ['rounds run out', () => false, 'PollLimitError'],
    ['until throws', () => JSON.parse(''), 'SyntaxError'],
    ['a read is left', ({ response }) => void response.text().catch(() => {}), 'PollLimitError'],
  ])('frees the connection when %s', async (_case, until, name) => {
    const { url, requests } = await serve(endless)
    expect((await rejection(client(url, { poll: { until, maxAttempts: 1 } }))).name).toBe(name)
    await closed(requests[0])
  })

  it('stops at maxBytes, and never hands over a part of a body', async () => {
    const { url, requests } = await serve(endless)
    for (const until of [readsAll, (round) => readsAll(round).catch(() => true)]) {
      const error = await rejection(client(url, { poll: { until, maxBytes: 2 } }))
      expect(error).toBeInstanceOf(BodyLimitError)
      await closed(requests.at(-1))
    }
  })

  it('aborts while until reads', async () => {
    const { url, requests } = await serve(endless)
    const controller = new AbortController()
    const until = (round) => {
      setImmediate(() => controller.abort('stop'))
      return readsAll(round)
    }
    expect(await rejection(client(url, { poll: { until }, signal: controller.signal }))).toBe(
      'stop',
    )
    await closed(requests[0])
  })

  it.each([
    ['string', 'a=value'],
    ['bytes', new TextEncoder().encode('value')],
    ['Blob', new Blob(['value'])],
    ['URLSearchParams', new URLSearchParams({ a: 'value' })],
  ])('sends a %s body in every round', async (_kind, body) => {
    const { url, requests } = await serve()
    await client(url, { method: 'POST', body, poll: { until: ({ attempt }) => attempt === 2 } })
    expect(requests[0].body).toContain('value')
    expect(requests[1].body).toBe(requests[0].body)
  })
})
