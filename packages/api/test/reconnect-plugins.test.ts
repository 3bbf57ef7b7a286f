import { createApi, reconnect, ValidationError } from '@kit/api'
import { bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe, latest, SupersededError } from '@kit/dedupe'
import { recommended } from '@kit/preset'
import { timeout } from '@kit/timeout'
import { expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { enterNextRender, rejection, serve } from '#test'
import { collect, cut, feedOf, held, SSE, serveFeed } from './support/feeds'

const through = (...plugins) => ({ client: createClient({ plugins }) })

it.each(['softFail', 'defaultResponse', 'silent'])('is the same under %s', async (strategy) => {
  const server = await serveFeed(503, 'data: a\n\n', 404)
  const feed = feedOf(server, { strategy, defaultResponse: [], flattenResponse: true })
  expect((await feed.next()).value.data).toBe('a')
  expect((await rejection(feed.next())).status).toBe(404)
})

it('sees a failure through a strategy that was put over its own', async () => {
  const api = createApi({ baseUrl: (await serveFeed(503, 404)).url })
  const feed = reconnect((again) => api.get('/', { ...again, strategy: 'softFail' }), { delay: 1 })
  expect((await rejection(collect(feed))).status).toBe(404)
})

it('follows a named endpoint', async () => {
  const server = await serveFeed('id: 1\ndata: a\n\n')
  const api = createApi({ baseUrl: server.url, endpoints: { room: { path: '/rooms/:id' } } })
  const feed = reconnect((again) => api.room({ ...again, pathParams: { id: 7 } }), { delay: 1 })
  expect(await collect(feed)).toEqual(['a'])
  expect([server.requests[1].url, server.ids()[1]]).toEqual(['/rooms/7', '1'])
})

it('gives the items that a response schema makes of each stream', async () => {
  const server = await serveFeed('id: 1\ndata: {"n":1}\n\n', 'data: {"n":2}\n\n')
  const response = z.any().transform(async function* (stream) {
    for await (const { data } of stream) yield JSON.parse(data)
  })
  expect(await collect(feedOf(server, { response }), 'n')).toEqual([1, 2])
  expect(server.ids()).toEqual([undefined, '1', '1'])
})

it('ends and closes when a response schema refuses the stream', async () => {
  const server = await serveFeed(held('data: a\n\n'))
  const feed = feedOf(server, { response: z.object({ n: z.number() }) })
  expect(await rejection(collect(feed))).toBeInstanceOf(ValidationError)
  await vi.waitFor(() => expect(server.requests[0].closed).toBe(true), { timeout: 20_000 })
})

it('ends when latest supersedes it', async () => {
  const server = await serveFeed(held('data: a\n\n'), 'data: b\n\n')
  const settings = { ...through(latest()), latest: true }
  const older = feedOf(server, settings)
  await older.next()
  const ended = rejection(older.next())
  expect(await collect(feedOf(server, settings))).toEqual(['b'])
  expect(await ended).toBeInstanceOf(SupersededError)
})

it('goes on under recommended() after its retries are spent', async () => {
  const reset = (res) => res.destroy()
  const server = await serveFeed(cut('id: 1\ndata: a\n\n'), reset, reset, 'data: b\n\n')
  const client = createClient(recommended({ retry: { delay: 1 } }))
  const causes = []
  const onReconnect = ({ error }) => causes.push(error?.name)
  expect(await collect(feedOf(server, { client }, { onReconnect }))).toEqual(['a', 'b'])
  expect(causes).toEqual(['NetworkError', 'RetryLimitError', undefined])
})

it.each([
  ['idle', () => through(timeout(1000, { idle: 120_000 }))],
  [
    'idle beyond the deadline',
    () => ({ client: createClient(recommended({ timeout: { idle: 120_000 } })) }),
  ],
])('goes on after %s', async (_what, settings) => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const start = (stream) => stream.enqueue(new TextEncoder().encode('id: 1\ndata: a\n\n'))
  const fetchHandler = async (_url, { headers }) =>
    headers['last-event-id']
      ? new Response(null, { status: 204 })
      : new Response(new ReadableStream({ start }), { headers: SSE })
  const causes = []
  const onReconnect = ({ error }) => causes.push(error.kind)
  const got = collect(feedOf({}, { ...settings(), fetchHandler }, { onReconnect }))
  await vi.runAllTimersAsync()
  expect([await got, causes]).toEqual([['a'], ['idle']])
})

it.each([
  ['dedupe', () => dedupe({ window: 60_000 })],
  ['dedupe with a key', () => dedupe({ key: ({ url }) => url })],
  ['cache', () => cache({ ttl: 60_000 })],
])('shares no stream under %s', async (_what, plugin) => {
  const server = await serve(({ headers }, res) => {
    const id = Number(headers['last-event-id']) + 1
    res.writeHead(id > 3 ? 204 : 200, { 'cache-control': 'max-age=60' })
    res.end(id > 3 ? undefined : `id: ${id}\ndata: ${id}\n\n`)
  })
  const settings = through(plugin())
  const from = (id) => collect(feedOf(server, { ...settings, headers: { 'last-event-id': id } }))
  const all = ['1', '2', '3']
  expect(await Promise.all(['0', '0', '2'].map(from))).toEqual([all, all, ['3']])
  expect(server.requests).toHaveLength(10)
})

it('gets a fresh token when the old one is refused', async () => {
  const server = await serveFeed('id: 1\ndata: a\n\n', 401, 'data: b\n\n')
  let token = 'old'
  const refresh = () => {
    token = 'new'
    return token
  }
  expect(await collect(feedOf(server, through(bearer({ token: () => token, refresh }))))).toEqual([
    'a',
    'b',
  ])
  expect(server.sent('authorization').join()).toBe('Bearer old,Bearer old,Bearer new,Bearer new')
  expect(server.ids()).toEqual([undefined, '1', '1', '1'])
})

it("is neither memoised nor cached in Next's render", async () => {
  enterNextRender()
  const fetchHandler = vi.fn(async () => new Response(null, { status: 204 }))
  await collect(feedOf({}, { fetchHandler, cache: 'force-cache' }))
  expect(fetchHandler.mock.calls[0][1]).toEqual({
    cache: 'no-store',
    headers: { accept: 'text/event-stream' },
    keepalive: true,
    signal: expect.any(AbortSignal),
  })
})
