import { getEventListeners } from 'node:events'
import { createClient, NetworkError } from '@kit/core'
import { retry } from '@kit/retry'
import { chaos } from '@kit/testing'
import { TimeoutError, timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const neverEnding = (_req, res) => res.writeHead(200, { etag: '"1"' }).write('a')

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const clientWith = (...plugins) => createClient({ fetchHandler, plugins })

  it('answers with a status without sending the request', async () => {
    const { url, requests } = await serve()
    const response = await clientWith(chaos({ statusRate: 1, statuses: [502] }))(`${url}/a`)
    expect(response).toMatchObject({ status: 502, url: `${url}/a` })
    expect(requests).toEqual([])
  })

  it('resets after the server has acted, and frees the connection', async () => {
    const { url, requests } = await serve(neverEnding)
    const client = clientWith(chaos({ resetRate: 1 }), retry({ delay: 0 }))
    const error = await rejection(client(url, { method: 'POST', body: 'order' }))
    expect(error).toBeInstanceOf(NetworkError)
    expect(error.message).toContain('ECONNRESET')
    await vi.waitFor(
      () => expect(requests).toMatchObject([{ body: 'order', closed: true }]),
      10_000,
    )
  })

  it('faults each attempt of a retried call', async () => {
    const { url, requests } = await serve()
    const client = clientWith(chaos({ resetRate: 1 }), retry({ delay: 0 }))
    await expect(client(url)).rejects.toMatchObject({ name: 'RetryLimitError', attempts: 4 })
    expect(requests).toHaveLength(4)
  })

  it('stalls a body until it is aborted, and frees the connection', async () => {
    const { url, requests } = await serve(neverEnding)
    const controller = new AbortController()
    const response = await clientWith(chaos({ stallRate: 1 }))(url, { signal: controller.signal })
    expect([response.url, response.headers.get('etag')]).toEqual([`${url}/`, '"1"'])
    const reading = rejection(response.text())
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
    controller.abort('enough')
    expect(await reading).toBe('enough')
  })

  it('lets a timeout end a stalled body', async () => {
    const { url } = await serve()
    const response = await clientWith(chaos({ stallRate: 1 }), timeout(60_000, { idle: 10 }))(url)
    await expect(response.body.getReader().read()).rejects.toBeInstanceOf(TimeoutError)
  })

  it.each([
    ['GET', 204],
    ['HEAD', 200],
  ])('does not stall a %s answered with %d', async (method, status) => {
    const { url } = await serve((_req, res) => res.writeHead(status).end())
    expect(await (await clientWith(chaos({ stallRate: 1 }))(url, { method })).text()).toBe('')
  })
})

it('leaves no listener once a stalled read is cancelled', async () => {
  const { signal } = new AbortController()
  const fetchHandler = async () => new Response('a')
  const client = createClient({ fetchHandler, plugins: [chaos({ stallRate: 1 })] })
  const reader = (await client('/', { signal })).body.getReader()
  reader.read()
  await vi.waitFor(() => expect(getEventListeners(signal, 'abort')).toHaveLength(1))
  await reader.cancel()
  await vi.waitFor(() => expect(getEventListeners(signal, 'abort')).toEqual([]))
})
