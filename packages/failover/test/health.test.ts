import { describe, expect, it, vi } from 'vitest'
import { enterNextRender, rejection } from '#test'
import { failure, fakeHosts, pass, statesOf, text } from './hosts'

const RESET = 10_000

/** Two hosts, of which the first is left out, due a probe, and will hold what it is sent. */
async function dueAProbe(options) {
  const hosts = fakeHosts({ a: 503, b: 200 }, { threshold: 1, ...options })
  await hosts.client('/')
  hosts.modes.a = 'hold'
  hosts.trail()
  await pass(RESET)
  return hosts
}

it('prefers the first host, and shows each', async () => {
  const { client, trail } = fakeHosts({ a: 404, b: 200 })
  for (let call = 0; call < 4; call++) await client('/')
  expect(trail()).toBe('aaaa')
  expect(client.hostHealth).toEqual([
    { baseUrl: 'https://a.test', state: 'up', inFlight: 0 },
    { baseUrl: 'https://b.test', state: 'up', inFlight: 0 },
  ])
})

it('leaves a host out after three failures in a row, with no timer', async () => {
  const { client, modes, trail } = fakeHosts({ a: 503, b: 200 })
  for (modes.a of [503, 'reset', 200, 500, 'refuse', 504, 200]) await client('/')
  expect(trail()).toBe('ababaabababb')
  expect([statesOf(client.extend({})), vi.getTimerCount()]).toEqual([['down', 'up'], 0])
})

it('raises a hook at each change, and none for a failed probe', async () => {
  const hooks = { onHostDown: vi.fn(), onHostUp: vi.fn() }
  const { client, modes } = fakeHosts({ a: 503, b: 200 }, { threshold: 1, hooks })
  for (modes.a of [503, 503, 200, 'refuse']) {
    await client('/')
    await pass(RESET)
  }
  const baseUrl = 'https://a.test'
  expect(hooks.onHostUp.mock.calls.map(([, event]) => event)).toEqual([{ baseUrl }])
  expect(hooks.onHostDown.mock.calls.map(([, event]) => event)).toEqual([
    { baseUrl, status: 503 },
    { baseUrl, error: expect.objectContaining({ name: 'NetworkError' }) },
  ])
})

it('fails the call when a hook throws, releases the response and keeps the change', async () => {
  const error = new Error('hook')
  const hooks = { onHostDown: () => Promise.reject(error) }
  const { client, fetchHandler } = fakeHosts({ a: 503, b: 200 }, { threshold: 1, hooks })
  expect(await rejection(client('/'))).toBe(error)
  expect((await fetchHandler.mock.results[0].value).bodyUsed).toBe(true)
  expect(statesOf(client)).toEqual(['down', 'up'])
})

describe('a probe', () => {
  it('is one call at a time, and brings the host back', async () => {
    const { client, modes, held, trail } = await dueAProbe()
    const probe = text(client('/'))
    await pass(2 * RESET)
    expect([await text(client('/')), statesOf(client)]).toEqual(['b', ['probing', 'up']])
    modes.a = 200
    held[0].resolve(200)
    expect([await probe, await text(client('/')), trail()]).toEqual(['a', 'a', 'aba'])
  })

  it('that fails is served by another host, and starts the wait again', async () => {
    const { client, modes, trail } = await dueAProbe()
    modes.a = 'reset'
    expect(await text(client('/'))).toBe('b')
    await pass(RESET - 1)
    await client('/')
    expect(trail()).toBe('abb')
    await pass(1)
    await client('/')
    expect(trail()).toBe('ab')
  })

  it('that is aborted frees its place', async () => {
    const { client, modes, trail } = await dueAProbe()
    const controller = new AbortController()
    const probe = rejection(client('/', { signal: controller.signal }))
    await pass()
    controller.abort('left')
    expect(await probe).toBe('left')
    await pass()
    modes.a = 200
    expect([await text(client('/')), trail()]).toEqual(['a', 'aa'])
  })

  it('that vanishes loses its place after a minute, and its late answer is ignored', async () => {
    const { client, modes, held, trail } = await dueAProbe()
    const lost = client('/')
    await pass(60_000)
    modes.a = 503
    await client('/')
    expect(trail()).toBe('aab')
    held[0].resolve(200)
    await lost
    expect(statesOf(client)).toEqual(['down', 'up'])
  })

  it('is a write only when no other call has come for another reset', async () => {
    const { client, modes } = await dueAProbe()
    modes.a = 200
    expect(await text(client('/', { method: 'POST' }))).toBe('b')
    await pass(RESET)
    expect(await text(client('/', { method: 'POST' }))).toBe('a')
  })

  it('takes no call from a healthy host that is preferred', async () => {
    const { client, modes, trail } = fakeHosts({ a: 200, b: 503, c: 200 }, { threshold: 1 })
    modes.a = 503
    await client('/')
    modes.a = 200
    await pass(RESET)
    await client('/')
    await client('/')
    expect(trail()).toBe('abcaa')
  })
})

describe('a late result', () => {
  it('does not bring back a host that was left out meanwhile', async () => {
    const { client, modes, held } = fakeHosts({ a: 'hold', b: 200 }, { threshold: 1 })
    const old = text(client('/'))
    modes.a = 503
    await client('/')
    held[0].resolve(200)
    expect([await old, statesOf(client)]).toEqual(['a', ['down', 'up']])
  })

  it('does not count against a host that has served a newer call', async () => {
    const { client, modes, held } = fakeHosts({ a: 'hold', b: 200 }, { threshold: 1 })
    const old = text(client('/'))
    modes.a = 200
    await client('/')
    held[0].resolve('reset')
    expect([await old, statesOf(client)]).toEqual(['b', ['up', 'up']])
  })

  it('counts if it is one of several failures that come out of order', async () => {
    const { client, held } = fakeHosts({ a: 'hold', b: 200 })
    const calls = [client('/'), client('/'), client('/')]
    for (const request of held.toReversed()) request.resolve(503)
    await Promise.all(calls)
    expect(statesOf(client)).toEqual(['down', 'up'])
  })
})

describe('when every host fails', () => {
  const badCertificate = () => failure('CERT_HAS_EXPIRED')

  it.each([
    ['a response before an error', { a: 503, b: 'refuse', c: 'reset' }, 'a'],
    ['the later of two responses', { a: 503, b: 502 }, 'b'],
    ['a broken connection before a refused one', { a: 'reset', b: 'refuse' }, 'ECONNRESET'],
    ['a refusal before a bad certificate', { a: 'refuse', b: badCertificate() }, 'ECONNREFUSED'],
  ])('gives %s', async (_name, modes, expected) => {
    const { client } = fakeHosts(modes)
    expect(await text(client('/')).catch(({ cause }) => cause.cause.code)).toBe(expected)
  })

  it('sends each call to one of them in turn, and so finds the one that is back', async () => {
    const { client, modes, trail } = fakeHosts({ a: 503, b: 503, c: 503 }, { threshold: 1 })
    await client('/')
    expect([trail(), statesOf(client)]).toEqual(['abc', ['down', 'down', 'down']])
    modes.c = 200
    for (let call = 0; call < 4; call++) await client('/')
    expect([trail(), statesOf(client)]).toEqual(['abcc', ['down', 'down', 'up']])
  })

  it('goes past any that refuse the connection', async () => {
    const { client, modes } = fakeHosts({ a: 'refuse', b: 'refuse' }, { threshold: 1 })
    await rejection(client('/'))
    modes.b = 200
    expect(await text(client('/', { method: 'POST' }))).toBe('b')
  })
})

describe('leastLoad', () => {
  it('has idle hosts take turns', async () => {
    const { client, trail } = fakeHosts({ a: 200, b: 200, c: 200 }, { strategy: 'leastLoad' })
    for (let call = 0; call < 6; call++) await client('/')
    expect(trail()).toBe('abcabc')
  })

  it('keeps away from a host that is slow, until it answers', async () => {
    const { client, modes, held, trail } = fakeHosts(
      { a: 'hold', b: 200 },
      { strategy: 'leastLoad' },
    )
    const slow = client('/')
    for (let call = 0; call < 3; call++) await client('/')
    expect(client.hostHealth.map(({ inFlight }) => inFlight)).toEqual([1, 0])
    modes.a = 200
    held[0].resolve(200)
    await slow
    await client('/')
    expect(trail()).toBe('abbba')
  })

  it('forgets a call that vanishes, and does not count it off twice', async () => {
    const { client, held } = fakeHosts({ a: 'hold', b: 200 }, { strategy: 'leastLoad' })
    const lost = client('/')
    await pass(29_999)
    expect(client.hostHealth[0].inFlight).toBe(1)
    await pass(30_001)
    expect(client.hostHealth[0].inFlight).toBe(0)
    await client('/')
    void client('/')
    held[0].resolve(200)
    await lost
    expect(client.hostHealth[0].inFlight).toBe(1)
  })
})

describe('in Next', () => {
  const cached = { next: { revalidate: 60 } }

  it('moves a call that its cache may answer, keeps its URL steady and does not count it', async () => {
    enterNextRender()
    const options = { threshold: 1, strategy: 'leastLoad' }
    const { client, modes, trail } = fakeHosts({ a: 200, b: 200 }, options)
    for (modes.a of [200, 200, 'refuse']) await client('/', cached)
    expect([trail(), statesOf(client)]).toEqual(['aaab', ['up', 'up']])
  })

  it('takes no cached call for a probe, and keeps a probe from the memo', async () => {
    enterNextRender()
    const { client, modes, fetchHandler } = await dueAProbe()
    modes.a = 200
    expect([await text(client('/', cached)), statesOf(client)]).toEqual(['b', ['down', 'up']])
    expect(await text(client('/'))).toBe('a')
    expect(fetchHandler.mock.lastCall[1].signal).toBeInstanceOf(AbortSignal)
  })
})
