// What the handler does where Node's fetch is no guide: on purpose, or because fetch is wrong or differs
// between versions. The differential test leaves these out.
import { nodeHandler } from '@kit/node'
import { describe, expect, it, onTestFinished } from 'vitest'
import { deferred, rejection, serve } from '#test'
import { startRawServer } from './differential/raw-server'

const send = nodeHandler()
const REFUSED = { name: 'TypeError', code: 'ERR_INVALID_ARG_VALUE' }

/** Gives the replies in turn, each on a connection that then closes. */
async function serveRaw(...replies) {
  const requests = []
  const server = await startRawServer((request, socket) => {
    const reply = replies[requests.push(request) - 1] ?? '200 OK\r\n\r\nok'
    socket.end(`HTTP/1.1 ${reply.replace('\r\n', '\r\nConnection: close\r\n')}`, 'latin1')
  })
  onTestFinished(server.close)
  return { url: server.origin, requests }
}

describe('a request', () => {
  it.each([
    ['expect', { headers: { expect: '100-continue' } }],
    ['keep-alive', { headers: { 'keep-alive': 'timeout=5' } }],
    ['transfer-encoding', { headers: { 'transfer-encoding': 'chunked' } }],
    ['upgrade', { headers: { upgrade: 'websocket' } }],
    ['a control character', { headers: { a: '\x01' } }],
    ['too short a length', { body: 'four', headers: { 'content-length': '3' } }],
    ['too long a length', { body: 'four', headers: { 'content-length': '5' } }],
    ['an object as its body', { body: { a: 1 } }],
    ['an array as its body', { body: [1] }],
    ['a dispatcher', { dispatcher: {} }],
    ['an inherited dispatcher', Object.create({ dispatcher: {} })],
  ])('is refused for %s, and the network is not blamed', async (_name, init) => {
    const { url, requests } = await serve()
    expect(await rejection(send(url, Object.assign(init, { method: 'POST' })))).toMatchObject(
      REFUSED,
    )
    expect(requests).toEqual([])
  })

  it('is refused for a detached buffer, and not sent empty', async () => {
    const { url, requests } = await serve()
    const body = new ArrayBuffer(4)
    structuredClone(body, { transfer: [body] })
    await expect(send(url, { method: 'POST', body })).rejects.toThrow(TypeError)
    expect(requests).toEqual([])
  })

  it('keeps its Host header and a bare question mark', async () => {
    const { url, requests } = await serve()
    await send(`${url}/a?#b`, { headers: { host: 'localhost' } })
    expect(requests).toMatchObject([{ url: '/a?', headers: { host: 'localhost' } }])
  })

  it('streams a body with no duplex, under its own length', async () => {
    const { url, requests } = await serve()
    const body = ReadableStream.from(['fo', 'ur'])
    await send(url, { method: 'POST', body, headers: { 'content-length': '4' } })
    expect(requests).toMatchObject([{ body: 'four', headers: { 'content-length': '4' } }])
  })

  it.each([
    ['bytes', (url) => [url, { method: 'PUT', body: Buffer.from('four') }]],
    [
      'the stream of a Request',
      (url) => [
        new Request(url, { method: 'PUT', body: new Blob(['four']).stream(), duplex: 'half' }),
      ],
    ],
  ])('sends %s again after a 307 and a 421', async (_name, argumentsFor) => {
    const { url, requests } = await serveRaw('307 Go\r\nLocation: /b\r\n\r\n', '421 No\r\n\r\n')
    expect((await send(...argumentsFor(url))).status).toBe(200)
    expect(requests.map(({ body }) => body)).toEqual(['four', 'four', 'four'])
  })
})

describe('the Referer header', () => {
  it.each([
    ['', 'whole', 'origin'],
    ['no-referrer', 'none', 'none'],
    ['no-referrer-when-downgrade', 'whole', 'whole'],
    ['same-origin', 'whole', 'none'],
    ['origin', 'origin', 'origin'],
    ['strict-origin', 'origin', 'origin'],
    ['origin-when-cross-origin', 'whole', 'origin'],
    ['strict-origin-when-cross-origin', 'whole', 'origin'],
    ['unsafe-url', 'whole', 'whole'],
  ])("under '%s' is %s at home and %s elsewhere", async (referrerPolicy, ...due) => {
    const servers = [await serve(), await serve()]
    const home = servers[0].url
    const referrer = ` ${home.replace('//', '//ann:secret@')}/from?#part`
    for (const { url } of servers) await send(url, { referrer, referrerPolicy })
    const forms = { whole: `${home}/from?`, origin: `${home}/` }
    expect(servers.map(({ requests }) => requests[0].headers.referer)).toEqual(
      due.map((it) => forms[it]),
    )
  })

  it("comes from a Request until an option changes it, and yields to the caller's own", async () => {
    const { url, requests } = await serve()
    const referrer = `${url}/from`
    await send(new Request(url, { referrer }))
    await send(new Request(url, { referrer }), { method: 'POST' })
    await send(url, { referrer, headers: { referer: 'mine' } })
    expect(requests.map(({ headers }) => headers.referer)).toEqual([referrer, undefined, 'mine'])
  })
})

describe('a redirect', () => {
  it.each([
    ['comes twice', 'Location: /b\r\nLocation: /b', '/b'],
    ['is in Latin-1', 'Location: /caf\xe9', '/caf%E9'],
    ['has spaces after it', 'Location: /b  ', '/b'],
  ])('is followed when its location %s', async (_name, lines, target) => {
    const { url } = await serveRaw(`302 Go\r\n${lines}\r\n\r\n`)
    expect((await send(url)).url).toBe(url + target)
  })

  it.each([
    ['is cut', 'Content-Length: 9'],
    ['has too many codings', `Content-Encoding: ${Array(6).fill('gzip')}`],
  ])('is followed when its body %s', async (_name, line) => {
    const { url } = await serveRaw(`302 Go\r\nLocation: /b\r\n${line}\r\n\r\npart`)
    expect(await (await send(url)).text()).toBe('ok')
  })

  it('is followed to another origin in the mode no-cors', async () => {
    const away = await serve()
    const { url } = await serveRaw(`302 Go\r\nLocation: ${away.url}\r\n\r\n`)
    expect(await (await send(url, { mode: 'no-cors' })).text()).toBe('ok')
  })
})

describe('a response', () => {
  it('has headers with no padding, which can be changed', async () => {
    const { url } = await serveRaw('200 OK\r\nA: \t1 2 \t\r\n\r\n')
    const { headers } = await send(url)
    headers.append('a', '3')
    expect(headers.get('a')).toBe('1 2, 3')
  })

  it('loses only the first of two BOMs', async () => {
    const { url } = await serve((_req, res) => res.end('\ufeff\ufeffa'))
    expect(await (await send(url)).text()).toBe('\ufeffa')
  })

  it('fails a cut chunked body on a connection that was to close', async () => {
    const { url } = await serveRaw('200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n')
    await expect((await send(url)).text()).rejects.toThrow('terminated')
  })

  it.each(['text', 'json', 'arrayBuffer'])(
    'fails %s with the reason of an abort, whether or not the body had arrived',
    async (read) => {
      const { url } = await serve((req, res) =>
        req.url === '/whole' ? res.end('1') : res.write('1'),
      )
      const integrity = 'unknown'
      for (const [path, init] of [['/part'], ['/whole'], ['/whole', { integrity }]]) {
        const controller = new AbortController()
        const response = await send(url + path, { ...init, signal: controller.signal })
        controller.abort('enough')
        expect(await rejection(response[read]())).toBe('enough')
      }
    },
  )

  it('is given up with the reason of an abort while integrity waits for its body', async () => {
    const written = deferred()
    const { url } = await serve((_req, res) => res.write('1', written.resolve))
    const controller = new AbortController()
    const failure = rejection(send(url, { integrity: 'sha256-AAAA', signal: controller.signal }))
    await written.promise
      .then(() => new Promise(setImmediate))
      .then(() => new Promise(setImmediate))
    controller.abort('enough')
    expect(await failure).toBe('enough')
  })
})
