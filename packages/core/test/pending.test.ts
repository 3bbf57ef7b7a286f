import { createClient, pending } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

describe.each(handlers)('pending on %s', (_name, fetchHandler) => {
  it('lists and aborts the calls of a client and its extensions', async () => {
    const { url, requests } = await serve((req, res) => req.url === '/ok' && res.end())
    const client = createClient({ fetchHandler, baseUrl: url, plugins: [pending()] })
    const calls = [client('/a'), client.extend({})('/b')].map(rejection)
    await vi.waitFor(() => expect(requests).toHaveLength(2))
    expect(client.pendingRequests.map((request) => request.url)).toEqual([`${url}/a`, `${url}/b`])

    client.abortAll()
    expect(await Promise.all(calls)).toMatchObject([{ name: 'AbortError' }, { name: 'AbortError' }])
    await vi.waitFor(() => expect(requests.map(({ closed }) => closed)).toEqual([true, true]))
    expect((await client('/ok')).status).toBe(200)
    expect(client.pendingRequests).toEqual([])
  })

  it('aborts a body that is being read', async () => {
    const { url } = await serve((_req, res) => res.write('part'))
    const client = createClient({ fetchHandler, plugins: [pending()] })
    const read = (await client(url)).text()
    client.abortAll('signed out')
    expect(await rejection(read)).toBe('signed out')
    expect(client.pendingRequests).toEqual([])
  })
})
