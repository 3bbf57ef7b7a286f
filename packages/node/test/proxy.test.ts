import { createServer } from 'node:net'
import { inspect } from 'node:util'
import { createClient, NetworkError } from '@kit/core'
import { failover } from '@kit/failover'
import { nodeHandler } from '@kit/node'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { refusing, rejection, serve } from '#test'
import { createBypass } from '../src/no-proxy'
import { ca, http2, issue, proxy, secure, start, textOf, trusting, until } from './servers'

describe('a proxy', () => {
  test('gets the whole URL of a plain request, and a tunnel for a secure one', async () => {
    const [via, open, closed] = await Promise.all([proxy(), serve(), secure()])
    const fetch = trusting({ proxy: via.url })
    expect(await textOf(fetch(`${open.url}/a?b=1#c`, { method: 'PUT', body: 'd' }))).toBe('ok')
    expect(await textOf(fetch(`${closed.url}/secret`))).toBe('ok')
    expect(await textOf(fetch(`${closed.url}/again`))).toBe('ok')
    expect(via.seen).toEqual([`PUT ${open.url}/a?b=1`, `CONNECT 127.0.0.1:${closed.port}`])
    expect(open.requests).toMatchObject([{ url: '/a?b=1', body: 'd' }])
  })

  test('gets its credentials, and the server does not', async () => {
    const echo = (req, res) => res.end(`${req.headers['proxy-authorization']}`)
    const via = await proxy({ login: 'me@corp:p/ss%é' })
    const fetch = trusting({ proxy: via.url.replace('//', '//me%40corp:p%2Fss%25é@') })
    for (const { url } of [await serve(echo), await secure(echo)])
      expect(await textOf(fetch(url))).toBe('undefined')
  })

  test('that refuses the credentials fails the call, and the error does not hold them', async () => {
    const via = await proxy({ login: 'me:right' })
    const fetchHandler = trusting({ proxy: via.url.replace('//', '//me:hunter2@') })
    const client = createClient({ fetchHandler })
    const errors = [
      await rejection(client((await serve()).url)),
      await rejection(client((await secure()).url)),
    ]
    expect(errors.map(({ cause }) => cause.cause.message)).toEqual([
      'proxy authentication required',
      'The proxy refused the tunnel with status 407',
    ])
    for (const error of errors) {
      expect(error).toBeInstanceOf(NetworkError)
      expect(inspect(error.cause, { depth: 9 })).not.toMatch(/hunter2|bWU6aHVudGVy/)
    }
  })

  test('that is down is not gone around', async () => {
    const server = await serve()
    const error = await rejection(nodeHandler({ proxy: (await refusing()).url })(server.url))
    expect(error.cause.code).toBe('ECONNREFUSED')
    expect(server.requests).toEqual([])
  })

  test('that cannot reach one host lets failover send a write to the next', async () => {
    const dead = (await refusing()).url.replace('http', 'https')
    const baseUrls = [dead, (await secure()).url]
    const fetchHandler = trusting({ proxy: (await proxy()).url })
    const client = createClient({ baseUrl: dead, fetchHandler, plugins: [failover({ baseUrls })] })
    expect(await textOf(client('/orders', { method: 'POST', body: 'a' }))).toBe('ok')
  })

  test('over TLS is checked against the authority, and is not shown the certificate', async () => {
    const via = await proxy({
      tls: { ...issue(), ca, requestCert: true, rejectUnauthorized: false },
    })
    const shown = []
    via.server.on('secureConnection', (socket) => shown.push(socket.authorized))
    const name = (req, res) => res.end(req.socket.getPeerCertificate().subject.CN)
    const server = await secure(name, { ca, requestCert: true })
    expect(await textOf(trusting({ proxy: via.url, tls: issue('ada') })(server.url))).toBe('ada')
    expect(shown).toEqual([false])
    const error = await rejection(nodeHandler({ proxy: via.url })(server.url))
    expect(error.cause.code).toBe('SELF_SIGNED_CERT_IN_CHAIN')
  })

  test("does not spare the server's certificate its check", async () => {
    const server = await secure(undefined, issue('other.test'))
    const error = await rejection(trusting({ proxy: (await proxy()).url })(server.url))
    expect(error.cause.code).toBe('ERR_TLS_CERT_ALTNAME_INVALID')
  })

  test('carries HTTP/2 in its tunnel', async () => {
    const server = await http2((stream) => stream.end('two'))
    const via = await proxy()
    expect(await textOf(trusting({ proxy: via.url, http2: true })(server.url))).toBe('two')
    expect(via.seen).toHaveLength(1)
  })

  test('that never answers loses the connection when the call is aborted', async () => {
    let asked = ''
    const via = await start(createServer((socket) => socket.on('data', (text) => (asked += text))))
    const controller = new AbortController()
    const call = nodeHandler({ proxy: via.url })((await secure()).url, controller)
    await until(() => expect(asked).toMatch(/^CONNECT /))
    controller.abort('enough')
    expect(await rejection(call)).toBe('enough')
    await until(() => expect(via.open()).toEqual([]))
  })

  test.each(['end', 'resetAndDestroy'])(
    'that hangs up at once (%s) fails the call',
    async (how) => {
      const via = await start(createServer((socket) => socket[how]()))
      for (const { url } of [await serve(), await secure()])
        expect((await rejection(trusting({ proxy: via.url })(url))).message).toBe('fetch failed')
      expect(via.sockets).toHaveLength(2)
    },
  )

  test('refuses a Proxy-Authorization header, which a tunnel would carry to the server', async () => {
    const via = await proxy()
    const headers = { 'Proxy-Authorization': 'Basic abc' }
    const call = trusting({ proxy: via.url })((await secure()).url, { headers })
    await expect(call).rejects.toThrow("Put the proxy's credentials in its URL")
    expect(via.seen).toEqual([])
  })
})

describe("proxy: 'env'", () => {
  beforeEach(() => {
    for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, '')
  })
  afterEach(() => vi.unstubAllEnvs())

  test('chooses by scheme, prefers lower case, and needs no scheme in a variable', async () => {
    const [first, second, open, closed] = await Promise.all([proxy(), proxy(), serve(), secure()])
    vi.stubEnv('HTTP_PROXY', (await refusing()).url)
    vi.stubEnv('http_proxy', first.url)
    vi.stubEnv('HTTPS_PROXY', second.url.replace('http://', ''))
    const fetch = trusting({ proxy: 'env' })
    await Promise.all([fetch(open.url), fetch(closed.url)])
    expect(first.seen).toEqual([`GET ${open.url}/`])
    expect(second.seen).toEqual([`CONNECT 127.0.0.1:${closed.port}`])
  })

  test('uses HTTP_PROXY for a secure request if there is no other', async () => {
    const via = await proxy()
    vi.stubEnv('HTTP_PROXY', via.url)
    await trusting({ proxy: 'env' })((await secure()).url)
    expect(via.seen).toHaveLength(1)
  })

  test('routes each step of a redirect, and sends no credentials on a direct one', async () => {
    const direct = await serve()
    const first = await serve((_req, res) => res.writeHead(302, { location: direct.url }).end())
    const via = await proxy({ login: 'a:b' })
    vi.stubEnv('HTTP_PROXY', via.url.replace('//', '//a:b@'))
    vi.stubEnv('NO_PROXY', new URL(direct.url).host)
    expect(await textOf(nodeHandler({ proxy: 'env' })(first.url))).toBe('ok')
    expect(via.seen).toEqual([`GET ${first.url}/`])
    expect(direct.requests[0].headers).not.toHaveProperty('proxy-authorization')
  })

  test('goes directly with no variable, and the variables do nothing without it', async () => {
    const server = await serve()
    expect(await textOf(nodeHandler({ proxy: 'env' })(server.url))).toBe('ok')
    vi.stubEnv('HTTP_PROXY', (await refusing()).url)
    expect(await textOf(nodeHandler()(server.url))).toBe('ok')
  })

  test('names a variable that is wrong, and does not quote it', () => {
    vi.stubEnv('HTTPS_PROXY', 'socks5://me:hunter2@127.0.0.1:1080')
    expect(() => nodeHandler({ proxy: 'env' })).toThrow(/^HTTPS_PROXY is a SOCKS proxy\.[^@]*$/)
  })
})

test.each([
  ['', 'http://a.test', false],
  ['*', 'http://a.test', true],
  ['b.test, *', 'http://a.test', true],
  ['a.test', 'http://a.test:81', true],
  ['A.Test', 'http://x.y.a.test', true],
  ['a.test', 'http://aa.test', false],
  ['a.test', 'http://a.test.evil.test', false],
  ['.a.test', 'http://a.test.', true],
  ['*.a.test', 'http://x.a.test', true],
  ['b.test\ta.test,', 'http://a.test', true],
  ['a.test:443', 'https://a.test', true],
  ['a.test:443', 'http://a.test', false],
  ['10.0.0.0/8', 'http://10.2.3.4', true],
  ['10.0.0.0/8', 'http://11.2.3.4', false],
  ['10.0.0.0/8', 'http://10.a.test', false],
  ['0.0.1', 'http://127.0.0.1', false],
  ['::1', 'http://[0:0::1]:81', true],
  ['[::1]:81', 'http://[::1]:81', true],
  ['[::1]:81', 'http://[::1]:82', false],
  ['fd00::/8', 'http://[fd12::3]', true],
])('NO_PROXY of %j for %s: %s', (list, url, isBypassed) => {
  expect(createBypass(list)(new URL(url))).toBe(isBypassed)
})
