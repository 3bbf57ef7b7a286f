import { createApi, reconnect } from '@kit/api'
import { createClient } from '@kit/core'
import { latest } from '@kit/dedupe'
import { expect, it, vi } from 'vitest'
import { rejection } from '#test'

const settle = () => new Promise(setImmediate)
const event = (data) => new TextEncoder().encode(`data: ${data}\n\n`)

/** A feed whose first connection has the body of `source`, and whose second is a 204. */
function feedOf(source, { plugins, ...settings } = {}) {
  const fetchHandler = vi.fn(async () => new Response(null, { status: 204 }))
  fetchHandler.mockResolvedValueOnce(new Response(new ReadableStream(source, { highWaterMark: 0 })))
  const client = createClient({ fetchHandler, plugins })
  const api = createApi({ client, baseUrl: 'http://api.test', ...settings })
  return { api, feed: reconnect((again) => api.get('/feed', again), { delay: 1 }) }
}

it('gives a slow loop every event that arrived before a cut', async () => {
  let wire
  const { feed } = feedOf({
    start(output) {
      wire = output
      wire.enqueue(event(1))
    },
  })
  const seen = []
  for await (const { data } of feed) {
    if (seen.push(data) > 1) continue
    for (const next of [2, 3, 4]) wire.enqueue(event(next))
    await settle()
    wire.error(new TypeError('terminated'))
  }
  expect(seen).toEqual(['1', '2', '3', '4'])
})

it('reads no more than 1 MiB ahead of the loop, and goes on as the loop does', async () => {
  let sent = 0
  const { feed } = feedOf({ pull: (output) => output.enqueue(event(`${sent++}`.padEnd(65_528))) })
  await feed.next()
  await settle()
  expect(sent).toBe(17)
  for (let number = 1; number < 50; number++)
    expect((await feed.next()).value.data.trim()).toBe(`${number}`)
  await feed.return()
})

it('drops the events that were waiting when the call is superseded', async () => {
  const start = (output) => [1, 2, 3].map((data) => output.enqueue(event(data)))
  const { api, feed } = feedOf({ start }, { plugins: [latest()], latest: { key: 'feed' } })
  await feed.next()
  await settle()
  await api.get('/other')
  await settle()
  expect((await rejection(feed.next())).name).toBe('SupersededError')
})
