import { gzipSync } from 'node:zlib'
import { cache } from '@kit/cache'
import { dedupe } from '@kit/dedupe'
import { describe, expect, it } from 'vitest'
import { deferred, hang, rejection } from '#test'
import { handlers } from './support/handlers'
import { arrived, BYTES, bytesOf, closed, json, stall, TEXT } from './support/replies'

const FRESH = { 'cache-control': 'max-age=600' }

describe.each(handlers)('dedupe on $name', ({ start, streams }) => {
  it('gives each caller the whole of one large reply', async () => {
    const data = { text: TEXT.repeat(10_000) }
    const { client, requests, url } = await start([dedupe()], (_req, res) => json(res, data))
    const responses = await Promise.all([client('/a'), client('/a'), client('/a')])
    for (const response of responses) {
      expect(response.url).toBe(`${url}/a`)
      expect(await response.json()).toEqual(data)
    }
    expect(requests).toHaveLength(1)
  })

  it('serves the second caller when the first aborts', async () => {
    const gate = deferred()
    const { client, requests } = await start([dedupe()], (_req, res) =>
      gate.promise.then(() => res.end(BYTES)),
    )
    const controller = new AbortController()
    const first = rejection(client('/', { signal: controller.signal }))
    const second = client('/')
    await arrived(requests)
    controller.abort()
    expect(await first).toMatchObject({ name: 'AbortError' })
    gate.resolve()
    expect(await bytesOf(await second)).toEqual(BYTES)
    expect(requests).toHaveLength(1)
  })

  it.each([
    ['before the headers', hang, false],
    ['within the body', (_req, res) => stall(res), streams],
  ])('ends the request when all callers abort %s', async (_when, answer, isAnswered) => {
    const { client, requests } = await start([dedupe()], answer)
    const controller = new AbortController()
    const calls = [1, 2].map(() => client('/', { signal: controller.signal }))
    const failures = calls.map((call) => rejection(call.then((response) => response.text())))
    await (isAnswered ? Promise.all(calls) : arrived(requests))
    controller.abort()
    for (const failure of failures) expect(await failure).toMatchObject({ name: 'AbortError' })
    await closed(requests[0])
  })
})

describe.each(handlers)('cache on $name', ({ start, streams }) => {
  it.each([
    ['text', {}, Buffer.from(TEXT), Buffer.from(TEXT)],
    ['binary', {}, BYTES, BYTES],
    ['gzipped', { 'content-encoding': 'gzip' }, gzipSync(BYTES), BYTES],
  ])('gives the same %s body on a miss and a hit', async (_kind, headers, sent, body) => {
    const { client, requests } = await start([cache()], (_req, res) =>
      res.writeHead(200, { ...FRESH, ...headers }).end(sent),
    )
    expect(await bytesOf(await client('/'))).toEqual(new Uint8Array(body))
    expect(await bytesOf(await client('/'))).toEqual(new Uint8Array(body))
    expect(requests).toHaveLength(1)
  })

  it('revalidates with an ETag', async () => {
    const headers = { etag: '"1"', 'cache-control': 'no-cache' }
    const { client, requests } = await start([cache()], (req, res) =>
      req.headers['if-none-match']
        ? res.writeHead(304, headers).end()
        : json(res, TEXT, 200, headers),
    )
    expect(await (await client('/')).json()).toBe(TEXT)
    expect(await (await client('/')).json()).toBe(TEXT)
    expect(requests.map((seen) => seen.headers['if-none-match'])).toEqual([undefined, '"1"'])
  })

  it('keeps visitors apart', async () => {
    const { client } = await start([cache(), dedupe()], (req, res) =>
      json(res, req.headers.authorization, 200, FRESH),
    )
    const ask = async (authorization) => (await client('/', { headers: { authorization } })).json()
    expect(await Promise.all([ask('a'), ask('b')])).toEqual(['a', 'b'])
    expect([await ask('b'), await ask('a')]).toEqual(['b', 'a'])
  })

  if (streams)
    it('closes the connection when a miss is cancelled', async () => {
      const { client, requests } = await start([cache()], (_req, res) =>
        stall(res.setHeaders(new Headers(FRESH))),
      )
      await (await client('/')).body.cancel()
      await closed(requests[0])
    })
})
