import { constants } from 'node:http2'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { expect, test } from 'vitest'
import { deferred, rejection } from '#test'
import { http2, LARGE, plain, secure, textOf, trusting, until } from './servers'

const createFetch = (options) => trusting({ http2: true, ...options })
const post = (fetch, url, body) => textOf(fetch(url, { method: 'POST', body }))
const echo = (stream) => stream.pipe(stream)

test('carries writes side by side on one connection', async () => {
  const held = []
  const server = await http2((stream) => held.push(stream) === 20 && held.forEach(echo))
  const fetch = createFetch()
  const names = Array.from({ length: 20 }, (_, index) => `order ${index}`)
  const bodyOf = (name, index) => (index % 2 ? name : new Blob([name]).stream())
  const calls = names.map((name, index) => post(fetch, server.url, bodyOf(name, index)))
  expect(await Promise.all(calls)).toEqual(names)
  expect(server.sockets).toHaveLength(1)
})

test('uses HTTP/1.1 with a server that declines, and unless it is asked', async () => {
  const version = (req, res) => res.end(req.httpVersion)
  const fetch = createFetch()
  for (const { url } of [await secure(version), await plain(version)])
    expect(await Promise.all([1, 2, 3].map(() => textOf(fetch(url))))).toEqual([
      '1.1',
      '1.1',
      '1.1',
    ])
  const both = await http2(() => {}, { allowHTTP1: true })
  both.server.on('request', version)
  expect(await textOf(trusting()(both.url))).toBe('1.1')
})

test('has headers, cookies, codings, redirects, trailers and empty replies', async () => {
  const server = await http2((stream, headers) => {
    const path = headers[':path']
    if (path === '/old')
      return stream.respond({ ':status': 302, location: '/new' }, { endStream: true })
    if (path === '/same') return stream.respond({ ':status': 304, 'content-length': 5 })
    stream.additionalHeaders({ ':status': 103 })
    const fields = { 'set-cookie': ['a=1', 'b=2'], 'content-encoding': 'gzip' }
    stream.respond(fields, { waitForTrailers: true })
    stream.on('wantTrailers', () => stream.sendTrailers({ done: 'yes' }))
    stream.end(gzipSync(`${headers[':authority']} ${headers['x-name']} ${LARGE}`))
  })
  const fetch = createFetch()
  const headers = { host: 'localhost', 'x-name': 'Zoë', connection: 'keep-alive' }
  const response = await fetch(`${server.url}/old`, { headers })
  expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
  expect((await response.text()) === `localhost Zoë ${LARGE}`).toBe(true)
  expect((await fetch(`${server.url}/same`, { headers })).status).toBe(304)
  expect((await fetch(server.url, { method: 'HEAD', headers })).body).toBe(null)
  expect(server.sockets).toHaveLength(1)
})

test('a large upload and an unread download do not hold up the streams beside them', async () => {
  const server = await http2(async (stream, headers) => {
    stream.end(headers[':method'] === 'GET' ? LARGE : `${(await text(stream)).length}`)
  })
  const fetch = createFetch()
  const unread = await fetch(server.url)
  const sizes = await Promise.all([LARGE, 'a'].map((body) => post(fetch, server.url, body)))
  expect(sizes).toEqual([`${LARGE.length}`, '1'])
  expect(await unread.text()).toHaveLength(LARGE.length)
})

test("keeps to the server's limit on streams", async () => {
  const server = await http2(echo, { settings: { maxConcurrentStreams: 2 } })
  const fetch = createFetch({ connections: 1 })
  const names = [...'abcdefghij']
  expect(await Promise.all(names.map((name) => post(fetch, server.url, name)))).toEqual(names)
})

test('after GOAWAY, writes in flight finish, none goes twice, and new ones reconnect', async () => {
  const held = []
  const server = await http2((stream) => held.push(stream) > 3 && echo(stream))
  const fetch = createFetch()
  const calls = [...'abc'].map((name) => post(fetch, server.url, name))
  await until(() => expect(held).toHaveLength(3))
  held[0].session.goaway()
  expect(await post(fetch, server.url, 'd')).toBe('d')
  held.slice(0, 3).forEach(echo)
  expect(await Promise.all(calls)).toEqual([...'abc'])
  expect(held).toHaveLength(4)
  await until(() => expect(server.open()).toHaveLength(1))
})

test('sends a refused stream again, but not for ever, and not if its body is spent', async () => {
  let refusals = 1
  const server = await http2((stream) =>
    refusals-- > 0 ? stream.close(constants.NGHTTP2_REFUSED_STREAM) : echo(stream),
  )
  const fetch = createFetch()
  expect(await post(fetch, server.url, 'a')).toBe('a')
  refusals = 100
  await rejection(post(fetch, server.url, 'a'))
  expect(refusals).toBe(96)
  await rejection(post(fetch, server.url, new Blob(['a']).stream()))
  expect(refusals).toBe(95)
})

test('loses no write to a server that takes only two on each connection', async () => {
  const served = []
  const server = await http2(async (stream) => {
    if (stream.id > 3) return stream.close(constants.NGHTTP2_REFUSED_STREAM)
    if (stream.id === 3) stream.session.goaway(constants.NGHTTP2_NO_ERROR, 3)
    served.push(await text(stream))
    stream.end('ok')
  })
  const fetch = createFetch()
  const names = [...'abcdefghijklmnop']
  await Promise.all(names.map((name) => post(fetch, server.url, name)))
  expect(served.sort()).toEqual(names)
})

test.each([
  ['an error', {}, (stream) => stream.destroy(new Error('Broken'))],
  ['a destroyed stream', { 'content-length': 9 }, (stream) => stream.destroy()],
  ['a destroyed session', {}, (stream) => stream.session.destroy()],
  ['a closed socket', {}, (_stream, socket) => socket.destroy()],
  ['a reset socket', {}, (_stream, socket) => socket.resetAndDestroy()],
  ['an early end', { 'content-length': 9 }, (stream) => stream.end()],
])('a body that is cut by %s fails', async (_, headers, cut) => {
  const asked = deferred()
  const server = await http2((stream) => {
    stream.respond(headers)
    stream.write('half', () => asked.resolve(stream))
  })
  const response = await createFetch()(server.url)
  cut(await asked.promise, server.sockets[0])
  expect((await rejection(response.text())).message).toBe('terminated')
})

test.each(['fails', 'is aborted'])('an upload that %s does not pass for whole', async (how) => {
  const [started, ended] = [deferred(), deferred()]
  const server = await http2((stream) => {
    stream.on('data', started.resolve).on('close', () => ended.resolve(stream.rstCode))
  })
  const controller = new AbortController()
  async function* body() {
    yield 'half'
    await started.promise
    if (how === 'fails') throw new Error('The disk is gone')
    controller.abort()
  }
  await rejection(
    createFetch()(server.url, { method: 'PUT', body: body(), signal: controller.signal }),
  )
  expect(await ended.promise).not.toBe(constants.NGHTTP2_NO_ERROR)
})

test('a reply may come before the upload ends', async () => {
  const server = await http2((stream) => {
    stream.respond({ ':status': 413 })
    stream.end('too large')
  })
  expect(await post(createFetch(), server.url, LARGE)).toBe('too large')
})

test('cancelling one body leaves the connection to the others', async () => {
  const streams = []
  const server = await http2((stream) => streams.push(stream) && stream.write('a'))
  const fetch = createFetch()
  const [first, second] = [await fetch(server.url), await fetch(server.url)]
  await first.body.cancel()
  await until(() => expect(streams[0].rstCode).toBe(constants.NGHTTP2_CANCEL))
  streams[1].end('b')
  expect(await second.text()).toBe('ab')
  await fetch(server.url)
  expect(server.sockets).toHaveLength(1)
})

test('a retry leaves a connection that has stalled', async () => {
  const sessions = new Set()
  let isStalled = false
  const server = await http2((stream) => {
    if (!isStalled) sessions.add(stream.session)
    if (!isStalled || !sessions.has(stream.session)) stream.end('ok')
  })
  const plugins = [retry({ delay: 0, retries: 20 }), timeout(300)]
  const client = createClient({ fetchHandler: createFetch(), plugins })
  await textOf(client(server.url))
  isStalled = true
  expect(await textOf(client(server.url))).toBe('ok')
  await until(() => expect(server.open()).toHaveLength(1))
})

test('close waits for a stream, and then closes the connection', async () => {
  const asked = deferred()
  const server = await http2(asked.resolve)
  const fetch = createFetch()
  const call = textOf(fetch(server.url))
  const stream = await asked.promise
  const closed = fetch.close()
  stream.end('ok')
  expect(await call).toBe('ok')
  await closed
  await until(() => expect(server.open()).toEqual([]))
})
