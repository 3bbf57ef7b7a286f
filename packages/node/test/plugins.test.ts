import { oauth2 } from '@kit/auth'
import { cache, memoryStore } from '@kit/cache'
import { createClient } from '@kit/core'
import { visitorOf } from '@kit/core/plugin'
import { nodeHandler } from '@kit/node'
import { progress } from '@kit/progress'
import { logger } from '@kit/telemetry'
import { CookieJar } from 'tough-cookie'
import { describe, expect, test, vi } from 'vitest'
import { rejection, serve } from '#test'
import { ca, issue, proxy, secure, textOf, trusting, until } from './servers'

describe('who is asking', () => {
  const idOf = (fetchHandler) =>
    visitorOf({ url: '/', headers: {}, init: {}, secrets: [], fetchHandler }).id

  test('a handler with no jar, certificate or socket counts as the global fetch', () => {
    const plain = trusting({ proxy: 'http://127.0.0.1:1', http2: true, connections: 1 })
    expect([idOf(nodeHandler()), idOf(plain)]).toEqual([idOf(fetch), idOf(fetch)])
  })

  test.each([
    ['jar', () => ({ cookies: new CookieJar() })],
    ['certificate', () => ({ tls: issue() })],
    ['socket', () => ({ socketPath: '/nowhere' })],
  ])('each handler with a %s is a visitor of its own', (_, options) => {
    const handlers = [fetch, nodeHandler(options()), nodeHandler(options())]
    expect(new Set(handlers.map(idOf)).size).toBe(3)
  })

  test('a shared store keeps certificates and virtual hosts apart, and nothing else', async () => {
    let count = 0
    const answer = (_req, res) => res.setHeader('cache-control', 'max-age=60').end(`${++count}`)
    const { url } = await secure(answer)
    const store = memoryStore()
    const get = (options, init) =>
      textOf(
        createClient({ fetchHandler: trusting(options), plugins: [cache({ store })] })(url, init),
      )
    expect(await get({ tls: issue('ada') })).toBe('1')
    expect(await get({ tls: issue('bob') })).toBe('2')
    expect([await get(), await get()]).toEqual(['3', '3'])
    expect(await get({}, { headers: { host: 'localhost' } })).toBe('4')
  })

  test('oauth2 asks through the proxy, with the certificate and without the jar', async () => {
    const { url, port } = await secure(
      (req, res) => {
        const name = req.socket.getPeerCertificate().subject.CN
        const token = { access_token: `${name}-${req.headers.cookie}`, token_type: 'Bearer' }
        res.setHeader('set-cookie', 'a=1')
        res.end(req.url === '/token' ? JSON.stringify(token) : req.headers.authorization)
      },
      { ca, requestCert: true },
    )
    const via = await proxy()
    const plugins = [oauth2({ tokenUrl: `${url}/token`, clientId: 'id', clientSecret: 'secret' })]
    for (const name of ['ada', 'bob']) {
      const cookies = new CookieJar()
      await cookies.setCookie('session=1', url)
      const fetchHandler = trusting({ proxy: via.url, tls: issue(name), cookies })
      const client = createClient({ baseUrl: url, fetchHandler, plugins })
      expect(await textOf(client('/me'))).toBe(`Bearer ${name}-undefined`)
    }
    expect(via.seen).toEqual([`CONNECT 127.0.0.1:${port}`, `CONNECT 127.0.0.1:${port}`])
  })
})

describe('logger', () => {
  const number = expect.any(Number)
  function logged(fetchHandler) {
    const timings = []
    const plugins = [logger({ log: (record) => timings.push(record.timings) })]
    return { timings, client: createClient({ fetchHandler, plugins }) }
  }

  test('gets the steps that each call took', async () => {
    const { client, timings } = logged(trusting())
    const [closed, open] = [await secure(), await serve()]
    for (const { url } of [closed, closed, open]) await textOf(client(url))
    expect(timings).toEqual([
      { connect: number, tls: number, firstByte: number },
      { firstByte: number },
      { connect: number, firstByte: number },
    ])
  })

  test('counts the wait for the server as firstByte, over all redirects', async () => {
    vi.useFakeTimers({ toFake: ['performance'] })
    const { client, timings } = logged(nodeHandler())
    const server = await serve((req, res) => {
      vi.advanceTimersByTime(40)
      res.writeHead(req.url === '/old' ? 302 : 200, { location: '/' }).end()
    })
    await client(`${server.url}/old`).finally(vi.useRealTimers)
    expect(timings).toEqual([{ connect: 0, firstByte: 80 }])
  })

  test('gets the steps that a failed call completed, and none from another handler', async () => {
    const { client, timings } = logged(nodeHandler())
    const server = await serve(() => {})
    const controller = new AbortController()
    const call = rejection(client(server.url, { signal: controller.signal }))
    await until(() => expect(server.requests).toHaveLength(1))
    controller.abort()
    await call
    await client((await serve()).url, { fetchHandler: fetch })
    expect(timings).toEqual([{ connect: number }, undefined])
  })
})

test('progress counts a large text as it is sent', async () => {
  const server = await serve()
  const loaded = []
  const client = createClient({ fetchHandler: nodeHandler(), plugins: [progress()] })
  const body = 'a'.repeat(2 ** 20)
  await client(server.url, {
    method: 'PUT',
    body,
    progress: { onUpload: (it) => loaded.push(it.loaded) },
  })
  expect(server.requests[0].headers['content-length']).toBe(`${body.length}`)
  expect(loaded.filter((bytes) => bytes > 0 && bytes < body.length)).not.toEqual([])
  expect(loaded.at(-1)).toBe(body.length)
})
