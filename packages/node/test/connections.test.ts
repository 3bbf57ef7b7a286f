import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { getEventListeners } from 'node:events'
import { createServer } from 'node:net'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { createClient, NetworkError } from '@kit/core'
import { nodeHandler } from '@kit/node'
import { recommended } from '@kit/preset'
import { timeout } from '@kit/timeout'
import { describe, expect, onTestFinished, test } from 'vitest'
import { deferred, rejection } from '#test'
import { LARGE, plain, secure, start, textOf, trusting, until } from './servers'

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

/** A server that answers only when it is told to. `held` are the replies that it owes. */
async function holding() {
  const held = []
  const server = await plain((req, res) => held.push(Object.assign(res, { path: req.url })))
  const arrived = (count) => until(() => expect(held).toHaveLength(count))
  return { ...server, held, arrived }
}

test('calls in turn share one connection, even if nobody reads their small replies', async () => {
  const server = await plain((req, res) => res.writeHead(Number(req.url.slice(1))).end('ok'))
  const fetch = nodeHandler()
  const { signal } = new AbortController()
  for (const status of [200, 404, 204, 500, 304, 200])
    await fetch(`${server.url}/${status}`, { signal })
  expect(server.sockets).toHaveLength(1)
  await until(() => expect(getEventListeners(signal, 'abort')).toEqual([]))
})

test.each([{}, { connections: 1 }])(
  'no write is lost to a server that closes after each reply without a word, with %j',
  async (options) => {
    let posts = 0
    const server = await plain((req, res) => {
      res.end(`${++posts}`)
      req.socket.end()
    })
    const fetch = nodeHandler(options)
    for (let count = 1; count <= 20; count++)
      expect(await textOf(fetch(server.url, { method: 'POST', body: 'a' }))).toBe(`${count}`)
  },
)

test.each([
  ['bytes', plain, () => LARGE],
  ['a stream', plain, () => new Blob([LARGE]).stream()],
  ['bytes over TLS', secure, () => LARGE],
])('a reply that cuts short an upload of %s is the answer', async (_, serve, body) => {
  const server = await serve((req, res) => {
    if (req.url === '/cut') res.destroy()
    else res.writeHead(413, { connection: 'close' }).end('too large', () => req.socket.destroy())
  })
  const put = (path) => trusting()(server.url + path, { method: 'PUT', body: body() })
  for (let count = 0; count < 5; count++) expect(await textOf(put('/'))).toBe('too large')
  expect((await rejection(put('/cut'))).message).toBe('fetch failed')
})

test("a request that waited is sent in its own caller's async context", async () => {
  const storage = new AsyncLocalStorage()
  const seen = []
  const note = ({ request }) => seen.push(`${request.path} ${storage.getStore()}`)
  subscribe('undici:request:create', note)
  onTestFinished(() => unsubscribe('undici:request:create', note))
  const { url } = await plain()
  const fetch = nodeHandler({ connections: 1 })
  await Promise.all([...'abc'].map((name) => storage.run(name, fetch, `${url}/${name}`)))
  expect(seen).toEqual(['/a a', '/b b', '/c c'])
})

describe('connections', () => {
  test('holds further requests, in order, and takes back one that is aborted', async () => {
    const server = await holding()
    const fetch = nodeHandler({ connections: 2 })
    const controller = new AbortController()
    const [a, b, c, d, e] = [...'abcde'].map((name) =>
      fetch(`${server.url}/${name}`, name === 'c' ? controller : {}),
    )
    await server.arrived(2)
    controller.abort('enough')
    expect(await rejection(c)).toBe('enough')
    for (const count of [3, 4]) {
      server.held[count - 3].end()
      await server.arrived(count)
    }
    for (const res of server.held.slice(2)) res.end()
    await Promise.all([a, b, d, e])
    expect(server.held.slice(2).map(({ path }) => path)).toEqual(['/d', '/e'])
    expect(server.sockets).toHaveLength(2)
  })

  test('gives the place of a connection that broke to the next request', async () => {
    const server = await plain((req, res) => (req.url === '/cut' ? res.destroy() : res.end('ok')))
    const fetch = nodeHandler({ connections: 1 })
    const [cut, next] = [fetch(`${server.url}/cut`), fetch(server.url)]
    await rejection(cut)
    expect(await textOf(next)).toBe('ok')
  })

  test('refuses a request past 10,000 waiting, and not as a failure of the network', async () => {
    const server = await holding()
    const fetchHandler = nodeHandler({ connections: 1 })
    const controller = new AbortController()
    const calls = Array.from({ length: 10_001 }, () =>
      rejection(fetchHandler(server.url, controller)),
    )
    const error = await rejection(createClient({ fetchHandler })(server.url))
    expect(error).not.toBeInstanceOf(NetworkError)
    expect(error.message).toBe('10000 requests are already waiting for a connection')
    controller.abort('enough')
    expect(new Set(await Promise.all(calls))).toEqual(new Set(['enough']))
    expect(server.sockets.length).toBeLessThanOrEqual(1)
  })

  test('is not held by a reader that has stopped', async () => {
    const server = await plain((_req, res) => res.end(LARGE))
    const fetch = nodeHandler({ connections: 1 })
    const reader = (await fetch(server.url)).body.getReader()
    await reader.read()
    expect(await textOf(fetch(server.url))).toHaveLength(LARGE.length)
    expect((await reader.read()).done).toBe(false)
  })

  test('does not block a caller who reads only after the last reply', async () => {
    const server = await plain((_req, res) => res.end(LARGE))
    const fetch = nodeHandler({ connections: 1 })
    const responses = await Promise.all([fetch(server.url), fetch(server.url)])
    for (const response of responses) expect(await response.text()).toHaveLength(LARGE.length)
    await until(() => expect(server.open()).toHaveLength(1))
  })
})

describe('a large body', () => {
  test.each(['identity', 'gzip'])('in %s is taken only as fast as it is read', async (coding) => {
    const piece = Buffer.from(crypto.getRandomValues(new Uint8Array(65_536)))
    const part = coding === 'gzip' ? gzipSync(piece) : piece
    const blocked = deferred()
    let written = 0
    const server = await plain(async (_req, res) => {
      res.setHeader('content-encoding', coding)
      for (; written < 1024; written++) {
        if (res.write(part)) continue
        const timer = setTimeout(blocked.resolve, 200)
        await new Promise((resolve) => res.once('drain', resolve))
        clearTimeout(timer)
      }
      res.end()
    })
    const reader = (await nodeHandler()(server.url)).body.getReader()
    let size = (await reader.read()).value.length
    await blocked.promise
    expect(written).toBeLessThan(512)
    for (let next = await reader.read(); !next.done; next = await reader.read())
      size += next.value.length
    expect(size).toBe(1024 * piece.length)
  })

  test.each([
    ['the handler', (fetchHandler) => fetchHandler],
    ['recommended()', (fetchHandler) => createClient({ fetchHandler }).extend(recommended())],
  ])('from %s frees its connection when it is collected, or aborted unread', async (_, wrap) => {
    const server = await plain((_req, res) => res.end(LARGE))
    const fetch = wrap(nodeHandler())
    await fetch(server.url).then(() => {})
    await until(() => {
      collect()
      expect(server.open()).toEqual([])
    })

    const controller = new AbortController()
    const response = await fetch(server.url, { signal: controller.signal })
    controller.abort('enough')
    await until(() => expect(server.open()).toEqual([]))
    expect(await rejection(response.text())).toBe('enough')
  })

  test.each([
    ['text()', (response) => response.text()],
    ['its stream', ({ body }) => new Response(body).text()],
    ['a clone', (response) => response.clone().text()],
  ])('that is being read by %s outlives its response', async (_, read) => {
    const server = await holding()
    const pending = nodeHandler()(server.url).then(read)
    await server.arrived(1)
    for (const piece of 'abcde') {
      await new Promise((written) => server.held[0].write(piece, () => setTimeout(written, 10)))
      collect()
    }
    server.held[0].end()
    expect(await pending).toBe('abcde')
  })
})

test('a timeout during a handshake closes the socket', async () => {
  const server = await start(
    createServer((socket) => socket.resume()),
    'https',
  )
  const client = createClient({ fetchHandler: trusting(), plugins: [timeout(50)] })
  expect((await rejection(client(server.url))).name).toBe('TimeoutError')
  await until(() => expect(server.sockets.map(({ destroyed }) => destroyed)).toEqual([true]))
})

describe('close', () => {
  test('closes idle connections, and later calls are refused', async () => {
    const server = await plain()
    const fetchHandler = nodeHandler()
    await textOf(fetchHandler(server.url))
    await Promise.all([fetchHandler.close(), fetchHandler.close(), nodeHandler().close()])
    await until(() => expect(server.open()).toEqual([]))
    const error = await rejection(createClient({ fetchHandler }).extend(recommended())(server.url))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toBe('The handler has been closed')
  })

  test('waits for calls that are in flight, waiting or redirected', async () => {
    const [server, other] = [await holding(), await holding()]
    const fetch = nodeHandler({ connections: 1 })
    const calls = [textOf(fetch(server.url)), textOf(fetch(server.url))]
    let isClosed = false
    const closed = fetch.close().then(() => (isClosed = true))
    await server.arrived(1)
    server.held[0].end('first')
    await server.arrived(2)
    server.held[1].writeHead(302, { location: other.url }).end()
    await other.arrived(1)
    expect(isClosed).toBe(false)
    other.held[0].end('second')
    expect(await Promise.all(calls)).toEqual(['first', 'second'])
    await closed
    await until(() => expect([...server.open(), ...other.open()]).toEqual([]))
  })

  test('ends a large body that nobody reads', async () => {
    const fetch = nodeHandler()
    const response = await fetch((await plain((_req, res) => res.end(LARGE))).url)
    await fetch.close()
    await expect(response.text()).rejects.toThrow('closed before the body was read')
  })
})
