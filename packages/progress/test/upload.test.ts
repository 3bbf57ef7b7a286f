import { Readable } from 'node:stream'
import { NetworkError } from '@kit/core'
import { retry } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { end, listening, SIZE, start, text } from './reports'

function form() {
  const body = new FormData()
  body.append('title', 'né')
  body.append('first', new File([text], 'a "1".txt', { type: 'text/plain' }))
  body.append('second', new Blob([text]))
  return body
}

const bodies = [
  ['an empty string', '', 0],
  ['a short string', 'né', 3],
  ['a long string', `é${text}`, SIZE + 2],
  ['a view of bytes', Buffer.from(`abc${text}`).subarray(3), SIZE],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer, SIZE],
  ['URLSearchParams', new URLSearchParams({ a: text }), SIZE + 2],
  ['a Blob', new Blob([text], { type: 'image/png' }), SIZE],
  ['a form', form(), 2 * SIZE + 3],
]

/** What a server saw, with the random part of a boundary blanked. */
function onWire({ headers, body }) {
  const boundary = headers['content-type']?.split('boundary=')[1]
  const seen = JSON.stringify({ headers, body })
  return boundary ? seen.replaceAll(boundary, '-'.repeat(boundary.length)) : seen
}

const starts = (reports) => reports.filter(({ loaded }) => loaded === 0).length

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const setup = (...plugins) => listening('onUpload', fetchHandler, ...plugins)

  it.each(bodies)('sends %s once, as without the plugin', async (_kind, body, size) => {
    const { url, requests } = await serve()
    const { client, reports } = setup()
    await client(url, { method: 'POST', body, progress: false })
    await client(url, { method: 'POST', body })
    expect(requests.length).toBe(2)
    expect(onWire(requests[1])).toBe(onWire(requests[0]))
    expect([reports[0], reports.at(-1)]).toEqual([start(size), end(size)])
    expect(starts(reports)).toBe(size ? 1 : 2)
  })

  it.each(bodies.slice(-2))('reports %s step by step', async (_kind, body, size) => {
    const { url } = await serve()
    const { client, reports } = setup()
    await client(url, { method: 'POST', body })
    const steps = reports.slice(1).map(({ loaded }, i) => loaded - reports[i].loaded)
    expect([Math.min(...steps), Math.max(...steps)]).toEqual([0, 65_536])
    expect(reports.at(-2).loaded).toBe(size)
  })

  it.each([307, 308])('follows a %i and counts again from zero', async (status) => {
    const { url, requests } = await serve((req, res) =>
      res.writeHead(req.url === '/' ? status : 200, { location: '/moved' }).end(),
    )
    const { client, reports } = setup()
    await client(url, { method: 'POST', body: new Blob([text]) })
    expect(requests.map(({ body }) => body)).toEqual([text, text])
    expect(starts(reports)).toBe(2)
    expect(reports.filter(({ done }) => done)).toEqual([end(SIZE)])
  })

  it('starts each attempt from zero', async () => {
    const { url, requests } = await serve((req, res, { number }) =>
      number === 1 ? req.socket.destroy() : res.end(),
    )
    const { client, reports } = setup(retry({ delay: 0 }))
    await client(url, { method: 'PUT', body: new Blob([text]) })
    expect(requests.map(({ body }) => body)).toEqual([text, text])
    expect(starts(reports)).toBe(2)
    expect(reports.filter(({ done }) => done)).toEqual([end(SIZE)])
  })

  it('neither resends nor ends a write that fails', async () => {
    const { url, requests } = await serve((req) => req.socket.destroy())
    const { client, reports } = setup(retry({ delay: 0 }))
    const error = await rejection(client(url, { method: 'POST', body: text }))
    expect(error).toBeInstanceOf(NetworkError)
    expect([requests.length, reports.at(-1).done]).toEqual([1, false])
  })

  it('counts a Node stream against its declared length', async () => {
    const { url, requests } = await serve()
    const { client, reports } = setup()
    const body = Readable.from([Buffer.from('ab'), Buffer.from('cd')])
    await client(url, { method: 'POST', body, duplex: 'half', headers: { 'content-length': '4' } })
    expect(requests[0].body).toBe('abcd')
    expect(reports.map(({ percent }) => percent)).toEqual([0, 50, 100, 100])
  })
})

it("reports a long string step by step on Node's fetch, under the caller's type", async () => {
  const { url, requests } = await serve()
  const { client, reports } = listening('onUpload')
  await client(url, { method: 'POST', body: text, headers: { 'content-type': 'text/csv' } })
  expect(requests[0].headers['content-type']).toBe('text/csv')
  expect(reports[1].loaded).toBe(65_536)
})

async function* chunks() {
  yield Buffer.from(text)
}

it.each([
  ['a web stream', () => new Blob([text]).stream()],
  ['an async iterable', chunks],
])('counts %s of unknown length', async (_kind, make) => {
  const { url, requests } = await serve()
  const { client, reports } = listening('onUpload')
  await client(url, { method: 'POST', body: make(), duplex: 'half' })
  expect(requests[0].body).toBe(text)
  expect([reports[0], reports.at(-1)]).toEqual([start(undefined), end(SIZE)])
})

it("gives a framework's handler the body as it is, and reports start and end", async () => {
  const handler = vi.fn(async () => new Response())
  const { client, reports } = listening('onUpload', handler)
  await client('/', { method: 'POST', body: text })
  expect(handler.mock.calls).toEqual([['/', { method: 'POST', body: text }]])
  expect(reports).toEqual([start(SIZE), end(SIZE)])
})

it("sends React Native's form, which cannot be listed, as it is", async () => {
  const handler = vi.fn(async () => new Response())
  const { client, reports } = listening('onUpload', handler)
  const body = Object.assign(form(), { forEach: undefined })
  await client('/', { method: 'POST', body })
  expect(handler.mock.calls[0][1].body).toBe(body)
  expect(reports).toEqual([start(undefined), end(0)])
})

it('reports the end after an early answer only once the rest is taken', async () => {
  let reader
  const { client, reports } = listening('onUpload', async (_url, { body }) => {
    reader = body.stream().getReader()
    await reader.read()
    return new Response()
  })
  await client('/', { method: 'POST', body: new Blob([text]) })
  expect(reports.at(-1)).toMatchObject({ loaded: 65_536, done: false })
  while (!(await reader.read()).done);
  expect(reports.at(-1)).toEqual(end(SIZE))
})
