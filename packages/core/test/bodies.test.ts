import { gzipSync } from 'node:zlib'
import {
  BodyLimitError,
  readBody,
  readHeader,
  rebuildResponse,
  release,
  retryAfter,
} from '@kit/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, hang, serve } from '#test'

const request = { method: 'GET', url: '/x' }
const decode = (bytes) => new TextDecoder().decode(bytes)

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('release closes the connection', async () => {
    const { url, requests } = await serve((_req, res) => res.write('endless'))
    release(await fetchHandler(url))
    await vi.waitFor(() => expect(requests[0].closed).toBe(true))
  })

  it('readBody stops at the limit and closes the connection', async () => {
    const { url, requests } = await serve((_req, res) => res.write('x'.repeat(11)))
    await expect(readBody(request, await fetchHandler(url), 10)).rejects.toThrow(BodyLimitError)
    await vi.waitFor(() => expect(requests[0].closed).toBe(true))
  })

  it('a rebuilt response keeps its facts and drops the encoding that fetch undid', async () => {
    const { url } = await serve((req, res) => {
      if (req.url === '/') return res.writeHead(302, { location: '/moved' }).end()
      res.statusCode = 201
      res.setHeader('content-encoding', 'gzip').setHeader('etag', '"1"').end(gzipSync('plain'))
    })
    const source = await fetchHandler(url)
    const rebuilt = rebuildResponse(source, await readBody(request, source, 5))
    for (const response of [rebuilt.clone(), rebuilt]) {
      expect(response).toBeInstanceOf(Response)
      expect([response.status, response.url, response.redirected]).toEqual([
        201,
        `${url}/moved`,
        true,
      ])
      expect(
        ['etag', 'content-encoding', 'content-length'].map((name) => response.headers.get(name)),
      ).toEqual(['"1"', null, null])
      expect(await response.text()).toBe('plain')
    }
  })

  it.each([204, 205, 304, 999])('a %i can be rebuilt', async (status) => {
    const { url } = await serve((_req, res) => res.writeHead(status).end())
    const source = await fetchHandler(url)
    expect(rebuildResponse(source, await readBody(request, source, 0)).status).toBe(status)
  })
})

it('readBody does not take a missing `body`, as in React Native, for an empty one', async () => {
  const response = { arrayBuffer: async () => new TextEncoder().encode('whole').buffer }
  expect(decode(await readBody(request, response, 10))).toBe('whole')
})

it('release does not wait for a cancel that never settles', () => {
  const cancel = vi.fn(hang)
  expect(release(new Response(new ReadableStream({ cancel })))).toBeUndefined()
  expect(cancel).toHaveBeenCalledOnce()
})

it('readHeader works where `get` throws, as in SvelteKit', () => {
  const response = new Response('', { headers: { Etag: '"1"' } })
  response.headers.get = () => expect.unreachable()
  expect([readHeader(response, 'etag'), readHeader(response, 'age')]).toEqual(['"1"', undefined])
})

describe('retryAfter', () => {
  afterEach(() => {
    vi.useRealTimers()
    vi.unstubAllEnvs()
  })

  it.each([
    ['2', 2000],
    ['0', 0],
    ['Sun, 06 Nov 1994 08:49:37 GMT', 7000],
    ['Sunday, 06-Nov-94 08:49:37 GMT', 7000],
    ['Sun Nov  6 08:49:37 1994', 7000],
    ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
    ['1.5', 1500],
    ...['-3', 'soon', '', 'May 2050'].map((value) => [value, undefined]),
  ])('reads %j as %s', (value, ms) => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    vi.setSystemTime('1994-11-06T08:49:30Z')
    expect(retryAfter(new Response('', { headers: { 'retry-after': value } }))).toBe(ms)
  })
})
