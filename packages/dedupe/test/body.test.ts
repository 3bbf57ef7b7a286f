import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { createClient } from '@kit/core'
import { dedupe, SharedBodyError } from '@kit/dedupe'
import { describe, expect, it, vi } from 'vitest'
import { deferred, handlers, rejection, serve } from '#test'
import { encode, manual, settle, texts, URL } from './support'

const large = randomBytes(1_000_000).toString('hex')

async function drain(reader) {
  let text = ''
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += Buffer.from(part.value)
  }
  return text
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function pair(answer, inits = [{}, {}]) {
    const { url, requests } = await serve(answer)
    const plugins = [dedupe({ maxBytes: 100_000, methods: ['GET', 'POST'] })]
    const client = createClient({ fetchHandler, plugins })
    const [a, b] = await Promise.all(inits.map((init) => client(url, init)))
    return { a, b, requests }
  }

  it('streams a body over maxBytes to callers who read together', async () => {
    const { a, b, requests } = await pair((_req, res) => res.end(large))
    expect((await texts([a, b])).map((text) => text === large)).toEqual([true, true])
    expect(requests).toHaveLength(1)
  })

  it('is not held up by a caller who has not read, and serves that one later', async () => {
    const { a, b, requests } = await pair((_req, res) => res.end(large))
    expect((await b.text()) === large).toBe(true)
    expect(requests).toHaveLength(1)
    expect((await a.text()) === large).toBe(true)
    expect(requests).toHaveLength(2)
  })

  it('resumes a caller who fell behind in the middle', async () => {
    const { a, b } = await pair((_req, res) => res.end(large))
    const reader = b.body.getReader()
    const start = Buffer.from((await reader.read()).value)
    await a.text()
    expect(start + (await drain(reader)) === large).toBe(true)
  })

  it.each([
    ['bytes', (res) => res.end(`!${large.slice(1)}`)],
    ['length', (res) => res.end('short')],
    ['ETag', (res) => res.setHeader('etag', '"2"').end(large)],
    ['status', (res) => Object.assign(res, { statusCode: 500 }).end(large)],
  ])('fails a caller who fell behind if the second answer differs in %s', async (_what, second) => {
    const { a, b } = await pair((_req, res, { number }) =>
      number > 1 ? second(res) : res.end(large),
    )
    const reader = b.body.getReader()
    await reader.read()
    await a.text()
    expect(await rejection(drain(reader))).toBeInstanceOf(SharedBodyError)
  })

  it('does not repeat a write for a caller who fell behind', async () => {
    const init = { method: 'POST', body: 'order' }
    const { a, b, requests } = await pair((_req, res) => res.end(large), [init, init])
    await a.text()
    expect(await rejection(b.text())).toBeInstanceOf(SharedBodyError)
    expect(requests).toHaveLength(1)
  })

  it('ends the second request when its caller cancels', async () => {
    const { a, b, requests } = await pair((_req, res, { number }) => {
      res.write(large)
      if (number === 1) res.end()
    })
    await a.text()
    const reader = b.body.getReader()
    await reader.read()
    await reader.cancel()
    await vi.waitFor(() => expect(requests[1].closed).toBe(true), 10_000)
  })

  it('lets one caller abort and another cancel while a third reads on', async () => {
    const arrived = deferred()
    const { url } = await serve((_req, res) => res.write('a') && arrived.resolve(res))
    const client = createClient({ fetchHandler, plugins: [dedupe()] })
    const controller = new AbortController()
    const calls = [client(url, { signal: controller.signal }), client(url), client(url)]
    const [a, b, c] = await Promise.all(calls)
    const aborted = rejection(a.text())
    controller.abort('stop')
    await b.body.cancel()
    expect(await aborted).toBe('stop')
    ;(await arrived.promise).end('b')
    expect(await c.text()).toBe('ab')
  })

  it('ends an endless body once one caller has cancelled and the other aborted unread', async () => {
    const controller = new AbortController()
    const inits = [{}, { signal: controller.signal }]
    const { a, b, requests } = await pair((_req, res) => res.write('event'), inits)
    await a.body.cancel()
    controller.abort('stop')
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
    expect(await rejection(b.text())).toBe('stop')
    expect(requests).toHaveLength(1)
  })

  it('fails every read when the connection breaks', async () => {
    const arrived = deferred()
    const { a, b } = await pair((_req, res) => {
      res.writeHead(200, { 'content-length': 9 }).write('part')
      arrived.resolve(res)
    })
    ;(await arrived.promise).destroy()
    await expect(a.text()).rejects.toThrow()
    await expect(b.text()).rejects.toThrow()
  })

  it('drops the headers of a compression that fetch has undone', async () => {
    const { a, b } = await pair((_req, res) =>
      res.setHeader('content-encoding', 'gzip').end(gzipSync('plain')),
    )
    expect(await texts([a, b])).toEqual(['plain', 'plain'])
    expect(b.headers.has('content-encoding')).toBe(false)
  })
})

it("keeps one caller's changes from another", async () => {
  const { client, sent } = manual()
  const calls = [client(URL), client(URL)]
  sent[0].reply('abc')
  const [a, b] = await Promise.all(calls)
  a.headers.set('x-mine', '1')
  ;(await a.body.getReader().read()).value.fill(0)
  expect(await b.text()).toBe('abc')
  expect(b.headers.has('x-mine')).toBe(false)
})

it('reads no further than maxBytes into an endless body that nobody reads', async () => {
  const { client, sent } = manual({ maxBytes: 100, window: 60_000 })
  const calls = [client(URL), client(URL)]
  let pulled = 0
  const pull = (output) => output.enqueue(encode(`${pulled++}`.padEnd(10)))
  sent[0].reply(new ReadableStream({ pull }, { highWaterMark: 0 }))
  await Promise.all(calls)
  await settle()
  expect(pulled).toBe(11)
})
