import { concurrency, QueueFullError, rateLimit } from '@kit/limit'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { hang, rejection } from '#test'
import { ok, referenceStore, repeat, setup, tick, tooMany, useFakeClock } from './support'

useFakeClock()

const spent = (status, reset = 3) =>
  new Response(null, { status, headers: { ratelimit: `"all";r=0;t=${reset}` } })
const first = (response) => (number) => (number > 1 ? ok() : response)
const as = (name, more = {}) => ({ headers: { authorization: `Bearer ${name}-secret` }, ...more })
const log = (sent) => sent.map(({ path, at }) => `${path} ${at}`)

it.each([
  ['rateLimit', 200, 3000],
  ['rateLimit', 403, 3000],
  ['concurrency', 200, 0],
  ['concurrency', 403, 3000],
])('%s, after a %i with nothing remaining, sends at %i ms', async (name, status, expected) => {
  const plugin = name === 'rateLimit' ? rateLimit({ limit: 10 }) : concurrency()
  const { client, times } = setup([plugin], first(spent(status)))
  expect((await client('/')).status).toBe(status)
  client('/')
  await tick(4000)
  expect(times()).toEqual([0, expected])
})

it('waits for a far reset no longer than maxRetryAfter, and resumes without a burst', async () => {
  const { client, times } = setup([rateLimit({ limit: 10, burst: 10 })], first(spent(200, 86_400)))
  await client('/', as('ann'))
  repeat(3, () => client('/', as('ann')))
  await tick(61_000)
  expect(times()).toEqual([0, 60_000, 60_100, 60_200])
})

it("is not paused by a success that Next's cache may have kept", async () => {
  const patched = Object.assign(() => {}, {
    __nextGetStaticStore: () => ({ getStore: () => ({}) }),
  })
  vi.stubGlobal('fetch', patched)
  onTestFinished(() => void vi.unstubAllGlobals())
  const { client, times } = setup([rateLimit({ limit: 10 })], () => spent(200))
  repeat(2, () => client('/', { next: { revalidate: 60 } }))
  await tick(4000)
  expect(times()).toEqual([0, 100])
})

const slowly = (answer) => (number) =>
  new Promise((resolve) => setTimeout(resolve, 100, answer(number)))

// With an upstream that answers `slowly`, each starts one request every 100 ms.
describe.each([
  ['concurrency', (options?) => concurrency({ max: 1, ...options })],
  ['rateLimit', (options?) => rateLimit({ limit: 10, ...options })],
  ['rateLimit', (options?) => rateLimit({ limit: 10, store: referenceStore(), ...options })],
])('tenants of %s (%#)', (name, limiter) => {
  it('share the limit of their origin', async () => {
    const { client, times } = setup([limiter()], slowly(ok))
    for (const tenant of ['ann', 'bob', 'cy']) client('/', as(tenant))
    await tick(1000)
    expect(times()).toEqual([0, 100, 200])
  })

  it("do not wait behind another's paused calls, which keep their order", async () => {
    const { client, sent } = setup([limiter()], first(tooMany('3')))
    for (const path of ['/a', '/b', '/c']) client(path, as('ann'))
    await tick(100)
    client('/d', as('ann'))
    client('/bob', as('bob'))
    await tick(100)
    client('/anonymous')
    await tick(5000)
    expect(sent.map(({ path }) => path)).toEqual(['/a', '/bob', '/anonymous', '/b', '/c', '/d'])
    expect(sent.slice(0, 4).map(({ at }) => at)).toEqual([0, 100, 200, 3000])
  })

  it("are not refused for another's full queue", async () => {
    const { client } = setup([limiter({ maxQueue: 1 })], first(tooMany('3')))
    await client('/', as('ann'))
    client('/', as('ann'))
    const error = await rejection(client('/', as('ann')))
    expect(error).toBeInstanceOf(QueueFullError)
    expect(error.key).toBe('https://api.example.com')
    await tick(100)
    expect((await client('/', as('bob'))).status).toBe(200)
  })

  it('are not paused by anonymous calls', async () => {
    const { client, sent } = setup([limiter()], (number) => (number === 2 ? tooMany('3') : ok()))
    for (const [path, init] of [['/ann', as('ann')], ['/a'], ['/b'], ['/ann', as('ann')]]) {
      client(path, init)
      await tick(100)
    }
    await tick(5000)
    expect(log(sent)).toEqual(['/ann 0', '/a 100', '/ann 300', '/b 3100'])
  })

  it.each([
    ['a fetch handler', () => ['/', {}]],
    ['a page cursor', (n) => [`/?api_key=k&pageToken=${n}`, {}]],
    ['a signed query', (n) => [`/?api_key=k&signature=${n}`, {}]],
    ['a signed header', (n) => ['/', { authorization: `AWS4 Credential=k, Signature=${n}` }]],
  ])('share a pause though each call has %s of its own', async (_what, make) => {
    const { client } = setup([limiter()])
    const times = []
    for (const n of [1, 2]) {
      const [url, headers] = make(n)
      client(url, {
        headers,
        fetchHandler: async () => first(tooMany('3'))(times.push(performance.now())),
      })
      await tick(100)
    }
    await tick(5000)
    expect(times).toEqual([0, 3000])
  })

  it('share a pause if key says so', async () => {
    const { client, times } = setup([limiter({ key: () => 'all' })], first(tooMany('3')))
    await client('/', as('ann'))
    client('/', as('bob'))
    await tick(5000)
    expect(times()).toEqual([0, 3000])
  })

  it('are counted by the member, until they abort', async () => {
    const { client } = setup([limiter()], (number) => (number > 1 ? hang() : tooMany('3')))
    const controller = new AbortController()
    const { signal } = controller
    await client('/', as('ann'))
    await tick(100)
    const calls = ['ann', 'ann', 'bob', 'cy'].map((it) =>
      rejection(client('/', as(it, { signal }))),
    )
    calls.push(rejection(client('https://other.example.com', { signal })))
    await tick()
    expect(client[name].state()).toEqual({ active: 2, queued: 3 })
    expect(client[name].state('https://api.example.com/users')).toEqual({ active: 1, queued: 3 })
    controller.abort()
    await Promise.all(calls)
    expect(client.extend({})[name].state()).toEqual({ active: 0, queued: 0 })
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('with both limits', () => {
  const both = (options = {}) => [concurrency({ max: 2 }), rateLimit({ limit: 10, ...options })]

  it('a paused call gives its slot back, and takes one again before it is sent', async () => {
    const { client, sent, paths } = setup(both())
    repeat(4, (index) => client(`/${index}`, as('ann')))
    sent[0].resolve(spent(200))
    await tick(100)
    repeat(2, () => client('/bob', as('bob')))
    await tick(5000)
    expect(log(sent)).toEqual(['/0 0', '/bob 100', '/bob 200'])
    for (const index of [1, 2, 3, 4, 5]) {
      sent[index].resolve(ok())
      await tick(100)
    }
    expect(paths().slice(3)).toEqual(['/1', '/2', '/3'])
    expect(client.concurrency.state()).toEqual({ active: 0, queued: 0 })
  })

  it("another process's pause holds one tenant, and the store sees no credential", async () => {
    const store = referenceStore()
    await setup(both({ store }), () => spent(200)).client('/', as('ann'))
    const { client, sent } = setup(both({ store }), ok)
    repeat(3, () => client('/ann', as('ann')))
    client('/bob', as('bob'))
    await tick(5000)
    expect(log(sent)).toEqual(['/bob 100', '/ann 3000', '/ann 3100', '/ann 3200'])
    for (const [key] of [...store.take.mock.calls, ...store.pause.mock.calls])
      expect(key).toMatch(/^(https:\/\/api\.example\.com|tenant [\da-f]{64})$/)
  })

  it("a pause under the origin's key in the store still holds every tenant", async () => {
    const store = referenceStore()
    await store.pause('https://api.example.com', 2000, { spacing: 100, burst: 1 })
    const { client, times } = setup(both({ store }), ok)
    client('/', as('ann'))
    await tick(5000)
    expect(times()).toEqual([2000])
  })
})

it('raises onQueue and onDequeue in pairs, and ignores what they throw', async () => {
  const { client } = setup([concurrency({ max: 1, maxQueue: 2 })], slowly(ok))
  const events = []
  function note({ url }, event) {
    events.push([url.at(-1), ...Object.values(event)].join(' '))
    throw new Error('A faulty hook')
  }
  const hooks = { onQueue: note, onDequeue: note }
  const controller = new AbortController()
  const calls = Promise.allSettled(
    [...'abcd'].map((path) =>
      client(path, { hooks, signal: path === 'c' ? controller.signal : undefined }),
    ),
  )
  await tick(30)
  controller.abort()
  await tick(500)
  expect((await calls)[1].status).toBe('fulfilled')
  expect(events).toEqual([
    ...['b concurrency', 'c concurrency', 'd concurrency'],
    ...['d concurrency refused 0', 'c concurrency aborted 30', 'b concurrency admitted 100'],
  ])
})
