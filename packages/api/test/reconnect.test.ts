import { createApi, events, ParseError, reconnect, request } from '@kit/api'
import { BodyLimitError, HttpError, NetworkError } from '@kit/core'
import { createSession } from 'better-sse'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { collect, cut, feedOf, held, SSE, serveFeed } from './support/feeds'

const closed = (seen) => vi.waitFor(() => expect(seen.closed).toBe(true), { timeout: 20_000 })
const fromBytes = (header) => header && Buffer.from(header, 'latin1').toString()

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const open = (server, settings = {}, options = {}) =>
    feedOf(server, { fetchHandler, ...settings }, options)

  it('goes on after a close, a cut, a reset and passing statuses, and names each cause', async () => {
    const reset = (res) => res.destroy()
    const replies = ['id: 1\ndata: a\n\n', cut('id: 2\ndata: b\n\n'), reset, 500, 408, 429]
    const server = await serveFeed(...replies, 'data: c\n\n')
    const causes = []
    const onReconnect = ({ error, failures }) =>
      causes.push([error?.status ?? error?.name, failures])
    expect(await collect(open(server, {}, { onReconnect }))).toEqual(['a', 'b', 'c'])
    expect(server.ids()).toEqual([undefined, '1', ...Array(6).fill('2')])
    expect(new Set(server.sent('accept'))).toEqual(new Set(['text/event-stream']))
    expect(causes).toEqual([
      [undefined, 0],
      ['NetworkError', 0],
      ['NetworkError', 1],
      [500, 2],
      [408, 3],
      [429, 4],
      [undefined, 0],
    ])
  })

  it.each([
    ['a half-received event', cut('id: 2\ndata: half\n'), '1'],
    ['a half-received event before a clean close', 'id: 2\ndata: half\n', '1'],
    ['a block with no data', 'id: 2\n\n', '2'],
    ['an empty ID', 'id\n\n', ''],
    ['an ID with NUL', 'id: 2\0\n\n', '1'],
    ['an ID beyond Latin-1', 'id: é…😀\n\n', 'é…😀'],
  ])('sends and carries over the right ID after %s', async (_what, reply, id) => {
    const server = await serveFeed('id: 1\ndata: a\n\n', reply, 'data: b\n\n')
    expect(await collect(open(server), 'id')).toEqual(['1', id])
    expect(fromBytes(server.ids()[2])).toBe(id || undefined)
  })

  it("starts from the caller's own ID, until the server replaces or resets it", async () => {
    const server = await serveFeed(503, 'data: a\n\n', 'id: 8\ndata: b\n\n', 'id:\n\n')
    const feed = open(server, { headers: { 'Last-Event-ID': '七' } })
    expect(await collect(feed, 'id')).toEqual(['七', '8'])
    expect(server.ids().map(fromBytes)).toEqual(['七', '七', '七', '8', undefined])
  })

  it.each([304, 400, 401, 403, 404, 410])('ends on %i with the HttpError', async (status) => {
    const server = await serveFeed('data: a\n\n', status)
    const error = await rejection(collect(open(server)))
    expect(error).toBeInstanceOf(HttpError)
    expect([error.status, server.requests.length]).toEqual([status, 2])
  })

  it('ends quietly on a 204, whatever its content type', async () => {
    const server = await serveFeed((res) =>
      res.writeHead(204, { 'content-type': 'text/html' }).end(),
    )
    expect(await collect(open(server))).toEqual([])
    expect(server.requests).toHaveLength(1)
  })

  it.each([
    [ParseError, (res) => res.writeHead(200, { 'content-type': 'text/html' }).write('<form>')],
    [BodyLimitError, held(`data: ${'x'.repeat(200)}`)],
  ])('ends with an error that would only come again, %#', async (kind, reply) => {
    const server = await serveFeed(reply)
    expect(await rejection(collect(open(server, { maxBytes: 100 })))).toBeInstanceOf(kind)
    expect(server.requests).toHaveLength(1)
    await closed(server.requests[0])
  })

  it('closes the socket when the loop is left', async () => {
    const server = await serveFeed('data: a\n\n', held('data: b\n\n'))
    for await (const { data } of open(server)) if (data === 'b') break
    await closed(server.requests[1])
    expect(server.requests).toHaveLength(2)
  })

  it.each([
    ['API', 'data: a\n\n'],
    ['API', 'data: a\n\ndata: b\n\n'],
    ['options', 'data: a\n\n'],
    ['options', 'data: a\n\ndata: b\n\n'],
  ])('gives nothing more and closes after an abort in the %s of %j', async (where, text) => {
    const server = await serveFeed(held(text))
    const controller = new AbortController()
    const given = { signal: controller.signal }
    const feed = where === 'API' ? open(server, given) : open(server, {}, given)
    await feed.next()
    const next = rejection(feed.next())
    controller.abort('enough')
    expect(await next).toBe('enough')
    await closed(server.requests[0])
  })

  describe('a POST', () => {
    const method = 'POST'

    it('ends with a clean close', async () => {
      const server = await serveFeed('data: a\n\n: bye\n')
      expect(await collect(open(server, { method }))).toEqual(['a'])
      expect(server.requests).toHaveLength(1)
    })

    it.each([
      ['a cut', cut('data: a\n\n'), NetworkError],
      ['a close in the middle of an event', 'data: a\n\ndata: b', NetworkError],
      ['a 503', 503, HttpError],
    ])('rejects after %s', async (_what, reply, kind) => {
      const server = await serveFeed(reply)
      expect(await rejection(collect(open(server, { method })))).toBeInstanceOf(kind)
      expect(server.requests).toHaveLength(1)
    })

    it.each([
      ['methods', {}, { methods: ['post'] }],
      ['an idempotency key', { headers: { 'idempotency-key': 'k' } }, {}],
    ])('is sent again under %s', async (_what, settings, options) => {
      const server = await serveFeed(cut('id: é\ndata: a\n\n'), 'data: b\n\n')
      const feed = open(server, { method, body: { n: 1 }, ...settings }, options)
      expect(await collect(feed)).toEqual(['a', 'b'])
      expect([server.requests[1].body, fromBytes(server.ids()[1])]).toEqual(['{"n":1}', 'é'])
    })

    it('is not sent again under a key that is new each time', async () => {
      const server = await serveFeed(cut('data: a\n\n'))
      const onRequest = ({ headers }) => {
        headers['idempotency-key'] = `${server.requests.length}`
      }
      await expect(collect(open(server, { method, onRequest }))).rejects.toThrow('the same idem')
      expect(server.requests).toHaveLength(1)
    })
  })

  it('follows a better-sse server', async () => {
    const server = await serve(async (req, res) => {
      if (req.headers['last-event-id'] === '6') return res.writeHead(204).end()
      const session = await createSession(req, res, { retry: 1, keepAlive: null })
      const last = Number(session.lastId)
      for (const n of [last + 1, last + 2]) session.push({ n }, 'tick', `${n}`)
      res.end()
    })
    const ticks = (await collect(open(server))).map((data) => JSON.parse(data).n)
    expect(ticks).toEqual([1, 2, 3, 4, 5, 6])
  })

  it('gives every event once and in order, wherever the feed is cut', async () => {
    let answer
    const server = await serve((req, res) => answer(fromBytes(req.headers['last-event-id']), res))
    const texts = fc.array(fc.constantFrom('a', '', 'é😀', 'two\nlines', 'id: 9'), { minLength: 1 })
    const cuts = fc.array(fc.tuple(fc.nat(120), fc.boolean()), { minLength: 1, maxLength: 8 })
    const ends = fc.constantFrom('\n', '\r\n', '\r')
    const property = fc.asyncProperty(
      texts,
      cuts,
      ends,
      fc.boolean(),
      async (all, at, end, isIdLast) => {
        const ids = all.map((_text, index) => `№${index}`)
        const blocks = all.map((text, index) => {
          const lines = text.split('\n').map((line) => `data: ${line}`)
          lines.splice(isIdLast ? lines.length : 0, 0, `id: ${ids[index]}`)
          return [': note', ...lines, '', ''].join(end)
        })
        const left = [...at]
        answer = (id, res) => {
          const rest = Buffer.from(blocks.slice(ids.indexOf(id) + 1).join(''))
          if (!rest.length) return res.writeHead(204).end()
          const [length, isClean] = left.shift() ?? [rest.length, true]
          if (isClean) res.writeHead(200, SSE).end(rest.subarray(0, length))
          else cut(rest.subarray(0, length))(res)
        }
        const got = []
        for await (const { id, data } of open(server, {}, { maxDelay: 1 })) got.push([id, data])
        expect(got).toEqual(all.map((text, index) => [ids[index], text]))
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 60 })
  })
})

it('ends when the TLS handshake can never work', async () => {
  const url = (await serveFeed()).url.replace('http', 'https')
  const onReconnect = vi.fn()
  expect(await rejection(collect(feedOf({ url }, {}, { onReconnect })))).toBeInstanceOf(
    NetworkError,
  )
  expect(onReconnect).not.toHaveBeenCalled()
})

describe('the options that are passed on', () => {
  it.each([
    ['before', (again, own) => ({ ...again, ...own })],
    ['after', (again, own) => ({ ...own, ...again })],
  ])("leave the caller's headers, signal and hooks when spread %s them", async (_where, join) => {
    const server = await serveFeed('id: 1\ndata: a\n\n', 'data: b\n\n')
    const controller = new AbortController()
    const seen = []
    const note = ({ headers }) => void seen.push(headers['last-event-id'])
    const own = {
      headers: { 'x-room': 'red' },
      signal: controller.signal,
      onRequest: note,
      hooks: { before: note },
    }
    const feed = reconnect((again) => request(server.url, join(again, own)), { delay: 1 })
    await feed.next()
    await feed.next()
    controller.abort('enough')
    expect(await rejection(feed.next())).toBe('enough')
    expect(server.sent('x-room')).toEqual(['red', 'red'])
    expect(server.ids()).toEqual([undefined, '1'])
    expect(seen).toEqual([undefined, undefined, '1', '1'])
  })

  it('keep a hook from putting its first ID back', async () => {
    const server = await serveFeed('id: 2\ndata: a\n\n')
    const onRequest = (sent) => ({ ...sent, headers: { 'last-event-id': '1' } })
    await collect(feedOf(server, { onRequest }))
    expect(server.ids()).toEqual(['1', '2'])
  })

  it.each([
    ['left out', (url) => (_again) => request(url, { parse: events() })],
    ['given another parse', (url) => (again) => request(url, { ...again, parse: events() })],
  ])('are missed when %s', async (_how, make) => {
    const server = await serveFeed(held('data: a\n\n'))
    await expect(collect(reconnect(make(server.url)))).rejects.toThrow('pass the options')
    await closed(server.requests[0])
  })

  it('are missed although the call would read an endless reply', async () => {
    const fetchHandler = async () => new Response(new ReadableStream(), { headers: SSE })
    const feed = reconnect(() => request('/', { fetchHandler }))
    await expect(collect(feed)).rejects.toThrow('pass the options')
  })

  it('pass through a wrapper that names no parameter', async () => {
    const { url } = await serveFeed('data: a\n\n')
    const feed = reconnect((...given) => request(url, ...given), { delay: 1 })
    expect(await collect(feed)).toEqual(['a'])
  })
})

it.each([
  ['get', ['a', 'b']],
  ['post', 503],
])('repeats a %s that fails before the call only if that is safe', async (method, outcome) => {
  const server = await serveFeed('', 'id: 1\ndata: a\n\n', 503, '', 'data: b\n\n', '')
  const api = createApi({ baseUrl: server.url })
  const call = async (again) => {
    await api[method]('/ticket')
    return api.get('/feed', again)
  }
  expect(await collect(reconnect(call, { delay: 1 })).catch(({ status }) => status)).toEqual(
    outcome,
  )
})

it.each([
  ['delay', 0],
  ['maxDelay', Infinity],
  ['maxFailures', 1.5],
  ['methods', 'POST'],
  ['signal', new AbortController()],
  ['onReconnect', 'log'],
])('refuses a bad %s at once', (name, value) => {
  expect(() => reconnect((again) => request('/', again), { [name]: value })).toThrow(`${name} must`)
})

it('refuses what is not a function', () => {
  expect(() => reconnect('/feed')).toThrow('takes a function')
})
