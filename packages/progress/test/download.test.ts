import { gzipSync } from 'node:zlib'
import { openBody, release } from '@kit/core'
import { retry } from '@kit/retry'
import { TimeoutError, timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { end, listening, SIZE, start, text } from './reports'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const setup = (...plugins) => listening('onDownload', fetchHandler, ...plugins)

  it('counts up to the declared length and keeps the facts of the response', async () => {
    const { url } = await serve((req, res) =>
      req.url === '/' ? res.writeHead(302, { location: '/file' }).end() : res.end(text),
    )
    const { client, reports } = setup()
    const response = await client(url)
    expect([response.url, response.redirected]).toEqual([`${url}/file`, true])
    expect(await response.text()).toBe(text)
    expect([reports[0], reports.at(-1)]).toEqual([start(SIZE), end(SIZE)])
    expect(reports[1].percent).toBe((reports[1].loaded / SIZE) * 100)
  })

  it.each([
    ['gzip', (res) => res.setHeader('content-encoding', 'gzip').end(gzipSync(text))],
    ['an unknown length', (res) => res.write(text, () => res.end())],
  ])('has no total for %s until the end', async (_kind, answer) => {
    const { url } = await serve((_req, res) => answer(res))
    const { client, reports } = setup()
    expect(await (await client(url)).text()).toBe(text)
    expect(reports.pop()).toEqual(end(SIZE))
    expect(new Set(reports.map(({ total }) => total))).toEqual(new Set([undefined]))
  })

  it.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])('ends at once for a %s answered with %i', async (method, status) => {
    const { url } = await serve((_req, res) => res.writeHead(status).end())
    const { client, reports } = setup()
    await client(url, { method })
    expect(reports).toEqual([start(0), end(0)])
  })

  it('starts each attempt from zero', async () => {
    const { url } = await serve((_req, res, { number }) =>
      number === 1 ? res.writeHead(503, { 'content-length': 4 }).end('busy') : res.end('ok'),
    )
    const { client, reports } = setup(retry({ delay: 0 }))
    await (await client(url)).text()
    expect(reports.map(({ loaded }) => loaded)).toEqual([0, 0, 2, 2])
    expect(reports.filter(({ done }) => done)).toEqual([end(2)])
  })

  it.each([
    ['dropped unread', release],
    [
      'cancelled midway',
      async (response) => {
        const reader = openBody(response)
        await reader.read()
        reader.read().catch(() => {})
        await new Promise(setImmediate)
        reader.cancel()
      },
    ],
  ])('reports no end for an endless body that is %s', async (_how, drop) => {
    const { url, requests } = await serve((_req, res) => res.write('a'))
    const { client, reports } = setup()
    await drop(await client(url))
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 4000)
    expect(reports.at(-1).done).toBe(false)
  })

  it('lets a stalled read time out', async () => {
    const { url } = await serve((_req, res) => res.write('a'))
    const { client, reports } = setup(timeout(1000))
    expect(await rejection((await client(url)).text())).toBeInstanceOf(TimeoutError)
    expect(reports.at(-1)).toMatchObject({ loaded: 1, done: false })
  })

  it('can be aborted during the read', async () => {
    const { url } = await serve((_req, res) => res.write('a'))
    const controller = new AbortController()
    const response = await setup().client(url, {
      signal: controller.signal,
      progress: { onDownload: ({ loaded }) => loaded && controller.abort() },
    })
    expect((await rejection(response.text())).name).toBe('AbortError')
  })
})

async function reportsFor(response) {
  const { client, reports } = listening('onDownload', async () => response)
  expect(await (await client('/')).text()).toBe('hello')
  return reports
}

it('withdraws a total that the body outgrows', async () => {
  const reports = await reportsFor(new Response('hello', { headers: { 'content-length': '2' } }))
  expect(reports.map(({ total }) => total)).toEqual([2, undefined, 5])
})

it.each([
  ['application/json', undefined],
  ['video/mp4', 5],
])('allows for a hidden encoding of %s from another origin', async (type, total) => {
  const response = new Response('hello', { headers: { 'content-length': 5, 'content-type': type } })
  Object.defineProperty(response, 'type', { value: 'cors' })
  expect((await reportsFor(response))[0]).toEqual(start(total))
})

it('reports start and end where a response has no body property', async () => {
  const response = Object.defineProperty(new Response(), 'body', { value: undefined })
  response.blob = async () => new Blob(['hello'])
  expect(await reportsFor(response)).toEqual([start(undefined), end(5)])
})

it('hands back an opaque response as it is', async () => {
  const opaque = Response.error()
  const { client, reports } = listening('onDownload', async () => opaque)
  expect(await client('/')).toBe(opaque)
  expect(reports).toEqual([])
})
