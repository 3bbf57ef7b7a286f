import { createApi } from '@kit/api'
import { NetworkError } from '@kit/core'
import { progress } from '@kit/progress'
import { resume, retry, wholeBody } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { handlers } from './support/handlers'
import { BYTES, bytesOf, closed, json, stall, TEXT } from './support/replies'

const etag = '"one"'

/**
 * Hangs up in a body. It has no `content-length`, since node-fetch 2 would not notice the cut.
 * jsdom's XMLHttpRequest notices no cut at all, so for it the reply `garbles` a chunk as well.
 */
function cut(res, start, { status = 200, headers = {}, garbles = false }) {
  const hangUp = () => res.socket.end(garbles ? 'not a chunk\r\n' : '')
  res.writeHead(status, headers).write(start, hangUp)
}

/** Serves `BYTES` from where it is asked to, and cuts the first two replies short. */
function cutTwice({ headers }, res, { number }, garbles = false) {
  const start = Number(/\d+/.exec(headers.range) ?? 0)
  const range = headers.range && { 'content-range': `bytes ${start}-255/256` }
  const head = { status: range ? 206 : 200, headers: { etag, ...range } }
  if (number < 3) cut(res, BYTES.subarray(start, start + 100), { ...head, garbles })
  else res.writeHead(head.status, head.headers).end(BYTES.subarray(start))
}

describe.each(handlers)('wholeBody on $name', ({ start, streams }) => {
  const cutOnce = (_req, res, { number }) =>
    number === 1 ? cut(res, '"Zo', { garbles: !streams }) : json(res, TEXT)
  const plugins = (options) => [retry({ delay: 1 }), wholeBody(options)]

  it('has a cut body retried', async () => {
    const { client, requests } = await start(plugins(), cutOnce)
    expect(await (await client('/')).json()).toBe(TEXT)
    expect(requests).toHaveLength(2)
  })

  it('fails a POST whose reply is cut, and does not repeat it', async () => {
    const { client, requests } = await start(plugins(), cutOnce)
    expect(await rejection(client('/', { method: 'POST' }))).toBeInstanceOf(NetworkError)
    expect(requests).toHaveLength(1)
  })

  it.each([1000, 10])('keeps the bytes and the head, with maxBytes %i', async (maxBytes) => {
    const { client, url } = await start(plugins({ maxBytes }), (_req, res) =>
      res.writeHead(201, { etag }).end(BYTES),
    )
    const response = await client('/file')
    expect([response.status, response.url]).toEqual([201, `${url}/file`])
    expect([response.headers.get('etag'), await bytesOf(response)]).toEqual([etag, BYTES])
  })

  if (streams)
    it('passes on a larger body before it ends, and closes it on a cancel', async () => {
      const { client, requests } = await start(plugins({ maxBytes: 4 }), (_req, res) => stall(res))
      await (await client('/')).body.cancel()
      await closed(requests[0])
    })

  it('is what an API call does unasked', async () => {
    const { client, requests } = await start([retry({ delay: 1 })], cutOnce)
    expect((await createApi({ client }).get('/')).data).toBe(TEXT)
    expect(requests).toHaveLength(2)
  })

  it('is what shouldRetry gets by reading', async () => {
    const shouldRetry = async ({ response }) => (await response?.json()) !== TEXT
    const { client, requests } = await start([retry({ delay: 1, shouldRetry })], cutOnce)
    expect(await (await client('/')).json()).toBe(TEXT)
    expect(requests).toHaveLength(2)
  })
})

describe.each(handlers)('resume on $name', ({ start, streams }) => {
  it('gives a sound file as it is', async () => {
    const { client, requests } = await start([resume()], (_req, res) =>
      res.setHeader('etag', etag).end(BYTES),
    )
    expect(await bytesOf(await client('/'))).toEqual(BYTES)
    expect(requests).toHaveLength(1)
  })

  if (!streams) {
    it('leaves a cut to retry, since the handler fails before it answers', async () => {
      const { client, requests } = await start([retry({ delay: 1 }), resume()], (...call) =>
        cutTwice(...call, true),
      )
      expect(await bytesOf(await client('/'))).toEqual(BYTES)
      expect(requests.map(({ headers }) => headers.range)).toEqual(Array(3).fill(undefined))
    })
    return
  }

  it.each([
    ['alone', () => []],
    ['with wholeBody', () => [wholeBody()]],
  ])('reads a file through two cuts, %s', async (_name, others) => {
    const onDownload = vi.fn()
    const plugins = [resume({ delay: 1 }), progress({ onDownload }), ...others()]
    const { client, requests } = await start(plugins, cutTwice)
    expect(await bytesOf(await client('/'))).toEqual(BYTES)
    expect(requests.map(({ headers }) => headers['if-range'])).toEqual([undefined, etag, etag])
    expect(onDownload.mock.lastCall[0]).toMatchObject({ loaded: 256, total: 256, done: true })
  })

  it('fails with the error of the cut when the file has changed, and closes the new one', async () => {
    const onResume = vi.fn()
    const { client, requests } = await start([resume({ delay: 1 })], (_req, res, { number }) =>
      number === 1 ? cut(res, 'old', { headers: { etag } }) : stall(res.setHeader('etag', '"two"')),
    )
    const error = await rejection((await client('/', { hooks: { onResume } })).text())
    expect(onResume).toHaveBeenCalledOnce()
    expect(error).toBe(onResume.mock.lastCall[1].error)
    await closed(requests[1])
  })
})
