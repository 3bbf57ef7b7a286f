import { createClient, KitError } from '@kit/core'
import { dedupe, latest, SupersededError } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { handlers, hang, rejection, serve } from '#test'
import { texts, URL } from './support'

const on = { latest: true }
const echoing = (options) =>
  createClient({ fetchHandler: async (url) => new Response(url), plugins: [latest(options)] })

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  /** The first request gets what `begin` sends and then stalls. */
  async function setUp(begin = (_res) => {}) {
    const server = await serve((req, res, { number }) =>
      number > 1 ? res.end(req.url) : begin(res),
    )
    const plugins = [latest(), dedupe(), retry(), timeout(60_000)]
    const client = createClient({ baseUrl: server.url, fetchHandler, plugins })
    const search = (q, init) => client(`/search?q=${q}`, { ...on, ...init })
    const closed = () => vi.waitFor(() => expect(server.requests[0].closed).toBe(true))
    return { ...server, search, closed }
  }

  it('cancels an older call that is waiting for headers', async () => {
    const { search, requests, closed } = await setUp()
    const older = rejection(search('a'))
    await vi.waitFor(() => expect(requests).toHaveLength(1))
    expect(await texts([search('ab')])).toEqual(['/search?q=ab'])
    const error = await older
    expect(error).toBeInstanceOf(KitError)
    expect(error.name).toBe('SupersededError')
    expect(error.transient).toBeFalsy()
    await closed()
    expect(requests).toHaveLength(2)
  })

  it.each([
    ['whole', (response) => response.text()],
    [
      'as a stream',
      async (response) => {
        for await (const _chunk of response.body);
      },
    ],
  ])('cancels a body that is being read %s', async (_how, read) => {
    const { search, closed } = await setUp((res) => res.write('a'))
    const reading = rejection(read(await search('a')))
    await texts([search('ab')])
    expect(await reading).toBeInstanceOf(SupersededError)
    await closed()
  })

  it('fails a read that begins after the newer call is over', async () => {
    const { search, closed } = await setUp((res) => res.write('a'))
    const older = await search('a')
    await texts([search('ab')])
    expect(await rejection(older.text())).toBeInstanceOf(SupersededError)
    await closed()
  })

  it("keeps the reason of the caller's own abort", async () => {
    const { search, closed } = await setUp((res) => res.write('a'))
    const controller = new AbortController()
    const reading = rejection((await search('a', { signal: controller.signal })).text())
    controller.abort('gone')
    expect(await reading).toBe('gone')
    await closed()
  })
})

it('lets only the last of a burst through', async () => {
  const client = echoing()
  const calls = await Promise.allSettled([1, 2, 3].map((q) => client(`${URL}?q=${q}`, on)))
  expect(calls.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled'])
})

it.each([
  ['an older call that did not opt in', {}, URL, on],
  ['a newer call that did not opt in', on, URL, {}],
  ['another path', on, `${URL}/1`, on],
  ['another method', on, URL, { ...on, method: 'POST' }],
  ['another key', { latest: { key: 'a' } }, URL, { latest: { key: 'b' } }],
])('cancels nothing given %s', async (_what, first, url, second) => {
  const client = echoing()
  expect(await texts([client(URL, first), client(url, second)])).toEqual([URL, url])
})

it('does not give way to a call that was aborted before it began', async () => {
  const client = echoing()
  const older = client(URL, on)
  await rejection(client(URL, { ...on, signal: AbortSignal.abort() }))
  expect(await texts([older])).toEqual([URL])
})

it("groups calls by the plugin's key or their own", async () => {
  const client = echoing({ key: () => 'panel' })
  const older = rejection(client(URL, on))
  await client(`${URL}/1`, { method: 'POST', latest: { key: 'panel' } })
  expect(await older).toBeInstanceOf(SupersededError)
})

it('refuses a key that is not a string', async () => {
  expect(() => latest({ key: 1 })).toThrow('latest.key')
  await expect(echoing({ key: async () => 'a' })(URL, on)).rejects.toThrow('latest.key')
})

it('forgets the oldest call past 10,000', async () => {
  const client = createClient({ fetchHandler: hang, plugins: [latest()] })
  const cancelled = []
  const call = (id) => client(`${URL}/${id}`, on).catch(() => cancelled.push(id))
  for (let id = 0; id <= 10_000; id++) call(id)
  call(1)
  call(0)
  await vi.waitFor(() => expect(cancelled).toEqual([1]))
}, 30_000)
