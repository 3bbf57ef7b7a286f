import { getEventListeners } from 'node:events'
import { gzipSync } from 'node:zlib'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { encode, FRESH, reader, setup, status, text, URL } from './support'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function start(answer, options, others = []) {
    const { url, requests } = await serve(answer)
    const client = createClient({ fetchHandler, plugins: [cache(options), ...others] })
    return { url, requests, client, read: reader(client, url) }
  }
  const whole = (_req, res) => res.writeHead(200, FRESH).end('whole')
  const stallsOnce = (req, res, { number }) =>
    number > 1 ? whole(req, res) : res.writeHead(200, FRESH).write('part')

  it('serves a decoded body with headers that fit it', async () => {
    const packed = gzipSync('héllo')
    const { url, client } = await start((_req, res) =>
      res
        .writeHead(200, { ...FRESH, 'content-encoding': 'gzip', 'content-length': packed.length })
        .end(packed),
    )
    for (const verdict of ['kit; fwd=miss', 'kit; hit']) {
      const response = await client(url)
      expect(response).toBeInstanceOf(Response)
      expect(response.headers.get('cache-status')).toBe(verdict)
      expect(response.headers.has('content-encoding')).toBe(false)
      expect([response.url, await response.text()]).toEqual([`${url}/`, 'héllo'])
    }
  })

  it('revalidates over the wire', async () => {
    const { read } = await start((req, res) =>
      res.writeHead(req.headers['if-none-match'] ? 304 : 200, { etag: '"a"' }).end('body'),
    )
    expect([await read(), await read()]).toEqual(['miss body', 'revalidated body'])
  })

  it('stores a response that is never read, and leaves no listener', async () => {
    const work = []
    const { signal } = new AbortController()
    const { url, client, read } = await start(whole, { waitUntil: (it) => work.push(it) }, [
      timeout(20_000),
    ])
    await client(url, { signal })
    await Promise.all(work)
    expect(await read()).toBe('hit whole')
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  it.each([[{}], [{ 'content-length': 100 }]])(
    'never stores a truncated body (%j)',
    async (headers) => {
      let first
      const { url, client, read } = await start((req, res) => {
        if (first) return whole(req, res)
        first = res.writeHead(200, { ...FRESH, ...headers })
        res.write('part')
      })
      const response = await client(url)
      first.destroy()
      await rejection(response.text())
      expect(await read()).toBe('miss whole')
    },
  )

  it('streams a miss, and a cancel ends the request and stores nothing', async () => {
    const { url, client, read, requests } = await start(stallsOnce)
    const body = (await client(url)).body.getReader()
    expect(`${Buffer.from((await body.read()).value)}`).toBe('part')
    await body.cancel()
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
    expect(await read()).toBe('miss whole')
  })

  it('lets an abort end the read', async () => {
    const controller = new AbortController()
    const { url, client, read } = await start(stallsOnce)
    const reading = (await client(url, { signal: controller.signal })).text()
    controller.abort()
    expect((await rejection(reading)).name).toBe('AbortError')
    expect(await read()).toBe('miss whole')
  })

  it('lets a timeout end a read that stalls', async () => {
    const { url, client, requests } = await start(stallsOnce, {}, [timeout(1500)])
    expect((await rejection(text(client(url)))).name).toBe('TimeoutError')
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
  })

  it('passes a body over maxEntryBytes whole, and does not store it', async () => {
    const long = 'x'.repeat(300_000)
    const { read } = await start((_req, res) => res.writeHead(200, FRESH).end(long), {
      maxEntryBytes: 1000,
    })
    expect([await read(), await read()]).toEqual([`miss ${long}`, `miss ${long}`])
  })

  it.each([
    [undefined, '/new', 4],
    [60_000, '/new', 2],
    [60_000, '/new?signature=abc', 4],
  ])('with a ttl of %s, a redirect to %s takes %i requests', async (ttl, location, count) => {
    const { url, client, read, requests } = await start(
      (req, res) => (req.url === '/' ? res.writeHead(302, { location }).end() : whole(req, res)),
      { ttl },
    )
    await read()
    const again = await client(url)
    expect([again.url, again.redirected, await again.text()]).toEqual([
      url + location,
      true,
      'whole',
    ])
    expect(requests).toHaveLength(count)
  })
})

it('reads an endless body no further than maxEntryBytes unasked', async () => {
  let pulls = 0
  const endless = new ReadableStream(
    { pull: (output) => output.enqueue(new Uint8Array(100).fill(++pulls)) },
    { highWaterMark: 0 },
  )
  const work = []
  const { client } = setup(() => status(200, FRESH, endless), {
    maxEntryBytes: 1000,
    waitUntil: (it) => work.push(it),
  })
  const body = (await client(URL)).body.getReader()
  await Promise.all(work)
  expect(pulls).toBe(11)
  for (let chunk = 1; chunk <= 50; chunk++) expect((await body.read()).value[0]).toBe(chunk)
  expect(pulls).toBe(50)
})

it('does not store a body that ends cleanly short of its length', async () => {
  const { read } = setup({ ...FRESH, 'content-length': '5' })
  expect([await read(), await read()]).toEqual(['miss 1', 'miss 2'])
})

it('keeps the entry from what callers do to their bytes and headers', async () => {
  const { client, read } = setup(() => status(200, FRESH, encode('abc')))
  for (let call = 0; call < 2; call++) {
    const response = await client(URL)
    response.headers.set('cache-control', 'no-cache')
    for await (const chunk of response.body) chunk.fill(0)
  }
  expect(await read()).toBe('hit abc')
})

it('releases the response when a hook throws', async () => {
  const cancel = vi.fn()
  const { client } = setup(() => status(200, FRESH, new ReadableStream({ cancel })))
  expect(await rejection(client(URL, { hooks: { onCache: () => Promise.reject('no') } }))).toBe(
    'no',
  )
  expect(cancel).toHaveBeenCalledOnce()
})
