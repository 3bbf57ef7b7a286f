import { Readable } from 'node:stream'
import { NetworkError } from '@kit/core'
import { retry } from '@kit/retry'
import NodeFormData from 'form-data'
import { describe, expect, it } from 'vitest'
import { rejection } from '#test'
import { handlers } from './support/handlers'
import { closed, stall, TEXT } from './support/replies'

const encode = (text) => new TextEncoder().encode(text)
const plugins = () => [retry({ delay: 1 })]
const failOnce = (_req, res, { number }) => res.writeHead(number === 1 ? 503 : 200).end('done')

const replayable = [
  ['string', () => TEXT, TEXT],
  ['ArrayBuffer', () => encode(TEXT).buffer, TEXT],
  ['view of part of a buffer', () => encode(`--${TEXT}--`).subarray(2, -2), TEXT],
  ['Blob', () => new Blob([TEXT]), TEXT],
  ['URLSearchParams', () => new URLSearchParams({ q: 'é &' }), 'q=%C3%A9+%26'],
]
const oneShot = [
  ['web stream', () => new Blob([TEXT]).stream()],
  ['Node stream', () => Readable.from([Buffer.from(TEXT)])],
  [
    'form-data',
    () => {
      const form = new NodeFormData()
      form.append('note', TEXT)
      return form
    },
  ],
]

describe.each(handlers)('retry on $name', ({ start, streams, lacks }) => {
  const sendable = ([kind]) => !lacks.includes(kind)

  it.each(replayable.filter(sendable))('sends the same %s again', async (_kind, make, sent) => {
    const { client, requests } = await start(plugins(), failOnce)
    const response = await client('/', { method: 'PUT', body: make() })
    expect(await response.text()).toBe('done')
    expect(requests.map(({ body }) => body)).toEqual([sent, sent])
  })

  if (!lacks.includes('FormData'))
    it('sends a form again, under its own boundary despite a JSON default', async () => {
      const { client, requests } = await start(plugins(), failOnce)
      const body = new FormData()
      body.append('note', TEXT)
      body.append('file', new Blob(['in the file']), 'a.txt')
      await client('/', { method: 'PUT', body, headers: { 'content-type': 'application/json' } })
      expect(requests).toHaveLength(2)
      for (const seen of requests) {
        const [, boundary] = /^multipart\/form-data; ?boundary=(.+)/.exec(
          seen.headers['content-type'],
        )
        for (const part of [boundary, TEXT, 'filename="a.txt"', 'in the file'])
          expect(seen.body).toContain(part)
      }
    })

  it('sends the body of a Request again', async () => {
    const { client, requests, url } = await start(plugins(), failOnce)
    await client(new Request(url, { method: 'PUT', body: TEXT }))
    expect(requests.map(({ body }) => body)).toEqual([TEXT, TEXT])
  })

  it.each(oneShot.filter(sendable))('sends a %s once', async (_kind, make) => {
    const { client, requests } = await start(plugins(), failOnce)
    const response = await client('/', { method: 'PUT', body: make(), duplex: 'half' })
    expect(response.status).toBe(503)
    expect(requests.map(({ body }) => body)).toEqual([expect.stringContaining(TEXT)])
  })

  it('refuses an object as a body, and sends nothing', async () => {
    const { client, requests } = await start(plugins(), failOnce)
    await expect(client('/', { method: 'PUT', body: { a: 1 } })).rejects.toThrow('[object Object]')
    expect(requests).toEqual([])
  })

  it('repeats a GET whose connection resets, but not a POST', async () => {
    const { client, requests } = await start(plugins(), (req, res, { number }) =>
      number < 3 ? req.socket.destroy() : res.end('done'),
    )
    expect(await rejection(client('/', { method: 'POST' }))).toBeInstanceOf(NetworkError)
    expect(await (await client('/')).text()).toBe('done')
    expect(requests.map(({ method }) => method)).toEqual(['POST', 'GET', 'GET'])
  })

  it('returns a response whose Retry-After is too long to wait for', async () => {
    const { client, requests } = await start(plugins(), (_req, res) =>
      res.writeHead(503, { 'Retry-After': '3600' }).end('later'),
    )
    expect(await (await client('/')).text()).toBe('later')
    expect(requests).toHaveLength(1)
  })

  if (streams)
    it.each([{ gzip: false }, { gzip: true }])('closes a dropped 503 with %o', async (coding) => {
      const { client, requests } = await start(plugins(), (_req, res, { number }) =>
        number === 1 ? stall(res, 503, coding) : res.end('done'),
      )
      expect(await (await client('/')).text()).toBe('done')
      await closed(requests[0])
    })
})
