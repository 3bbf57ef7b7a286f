import { apiKey, bearer } from '@kit/auth'
import { failover } from '@kit/failover'
import { poll } from '@kit/poll'
import { progress } from '@kit/progress'
import { describe, expect, it, vi } from 'vitest'
import { refusing, serve } from '#test'
import { handlers } from './support/handlers'
import { bytesOf, closed, json, stall, TEXT } from './support/replies'

describe.each(handlers)('auth on $name', ({ name, start, streams }) => {
  it('refreshes once for many 401s, and replays each body', async () => {
    const refresh = vi.fn(async () => 'new')
    const { client } = await start([bearer({ token: 'old', refresh })], (req, res, { body }) =>
      json(res, body, req.headers.authorization === 'Bearer new' ? 200 : 401),
    )
    const bodies = ['a', 'b', 'c', TEXT]
    const responses = await Promise.all(bodies.map((body) => client('/', { method: 'POST', body })))
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 200])
    expect(await Promise.all(responses.map((response) => response.json()))).toEqual(bodies)
    expect(refresh).toHaveBeenCalledOnce()
  })

  it('returns a readable 401 when no token comes', async () => {
    const plugins = [bearer({ token: 'old', refresh: () => undefined })]
    const { client } = await start(plugins, (_req, res) => json(res, TEXT, 401))
    const response = await client('/')
    expect([response.status, await response.json()]).toEqual([401, TEXT])
  })

  if (streams)
    it('closes the 401 that it drops', async () => {
      const plugins = [bearer({ token: 'old', refresh: () => 'new' })]
      const { client, requests } = await start(plugins, (_req, res, { number }) =>
        number === 1 ? stall(res, 401) : res.end('done'),
      )
      expect(await (await client('/')).text()).toBe('done')
      await closed(requests[0])
    })

  // XMLHttpRequest follows redirects unseen.
  if (name !== 'whatwg-fetch')
    it('keeps an API key from a redirect to another origin', async () => {
      const other = await serve()
      const { client, requests } = await start([apiKey({ value: 'key' })], (_req, res) =>
        res.writeHead(302, { location: other.url }).end(),
      )
      expect(await (await client('/')).text()).toBe('ok')
      expect(requests[0].headers['x-api-key']).toBe('key')
      expect(other.requests[0].headers).not.toHaveProperty('x-api-key')
    })
})

describe.each(handlers)('progress on $name', ({ start, lacks }) => {
  const text = 'é'.repeat(100_000)
  const complete = { loaded: 200_000, total: 200_000, percent: 100, done: true }

  it('reports a download from zero to its end', async () => {
    const onDownload = vi.fn()
    const { client } = await start([progress({ onDownload })], (_req, res) => res.end(text))
    expect(await bytesOf(await client('/'))).toHaveLength(200_000)
    expect(onDownload.mock.calls[0][0]).toMatchObject({ loaded: 0, total: 200_000 })
    expect(onDownload.mock.lastCall[0]).toEqual(complete)
  })

  it.each(
    [
      ['string', () => text],
      ['Blob', () => new Blob([text])],
    ].filter(([kind]) => !lacks.includes(kind)),
  )('reports the upload of a %s, and sends it unchanged', async (_kind, make) => {
    const onUpload = vi.fn()
    const { client, requests } = await start([progress({ onUpload })])
    await client('/', { method: 'POST', body: make() })
    expect(requests).toMatchObject([{ body: text, headers: { 'content-length': '200000' } }])
    expect(onUpload.mock.calls[0][0]).toMatchObject({ loaded: 0, total: 200_000 })
    expect(onUpload.mock.lastCall[0]).toEqual(complete)
  })
})

describe.each(handlers)('poll on $name', ({ start }) => {
  it('returns the round that `until` read, with its text intact', async () => {
    const { client } = await start([poll()], (_req, res, { number }) =>
      json(res, { number, text: TEXT }),
    )
    const until = async ({ response }) => (await response.json()).number === 2
    const response = await client('/', { poll: { interval: 1, until } })
    expect(await response.json()).toEqual({ number: 2, text: TEXT })
  })
})

describe.each(handlers)('failover on $name', ({ start }) => {
  const POST = { method: 'POST', body: 'order' }
  // The simulated XMLHttpRequest obeys CORS.
  const open = (res) =>
    res
      .setHeader('access-control-allow-origin', '*')
      .setHeader('access-control-expose-headers', 'link')

  async function startHosts(answerFirst) {
    const second = await serve((_req, res) =>
      open(res)
        .writeHead(200, { link: `<${second.url}/?page=2>` })
        .end('second'),
    )
    const { client, url } = await start([], answerFirst)
    const plugins = [failover({ baseUrls: [url, second.url] })]
    return { client: client.extend({ plugins }), url, second }
  }

  it("gives the second host's answer under the first one's URLs", async () => {
    const { client, url } = await startHosts((_req, res) => res.writeHead(503).end())
    const response = await client('/')
    expect([response.redirected, await response.text()]).toEqual([false, 'second'])
    expect(response.headers.get('link')).toBe(`<${url}/?page=2>`)
  })

  it("follows a write's redirect", async () => {
    const { client } = await startHosts(({ method }, res) =>
      method === 'POST' ? res.writeHead(303, { location: '/7' }).end() : res.end('made'),
    )
    // It has no body, since the simulated XMLHttpRequest would give the GET the POST's length.
    const response = await client('/', { method: 'POST' })
    expect([response.redirected, await response.text()]).toEqual([true, 'made'])
  })

  it('does not repeat a write whose redirect is refused', async () => {
    const { url: location } = await refusing()
    const { client, second } = await startHosts((_req, res) =>
      res.writeHead(303, { location }).end(),
    )
    await expect(client('/', POST)).rejects.toMatchObject({ name: 'NetworkError' })
    expect(second.requests).toEqual([])
  })
})
