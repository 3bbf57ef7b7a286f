import { Readable } from 'node:stream'
import { circuitBreaker } from '@kit/circuit-breaker'
import { NetworkError } from '@kit/core'
import { concurrency, rateLimit } from '@kit/limit'
import { poll } from '@kit/poll'
import { hedge, resume, retry, wholeBody } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { clientOf, fakeHosts, finish, pass, statesOf, text } from './hosts'

const POST = { method: 'POST', body: 'order' }

describe('with retry', () => {
  it('adds hosts to attempts, and does not multiply them', async () => {
    const options = { plugins: [retry(3)], threshold: 99 }
    const { client, trail } = fakeHosts({ a: 503, b: 'reset', c: 502 }, options)
    expect((await finish(client('/'))).status).toBe(502)
    expect(trail()).toBe('abc' + 'a' + 'b' + 'c')
  })

  it('adds nothing once every host is left out', async () => {
    const options = { plugins: [retry(2)], threshold: 1 }
    const { client, trail } = fakeHosts({ a: 503, b: 503, c: 503 }, options)
    await client('/', { retry: false })
    trail()
    await finish(client('/'))
    expect(trail()).toBe('abc')
  })

  it('does not multiply them when a retried answer is no failure either', async () => {
    const { client, trail } = fakeHosts({ a: 503, b: 429 }, { plugins: [retry(3)], threshold: 99 })
    await finish(client('/'))
    expect(trail()).toBe('ab' + 'a' + 'b' + 'a')
  })

  it.each([429, 404])('sends the retry of a %i to another host, and blames none', async (a) => {
    const plugins = [retry({ retryOn: [a] })]
    const { client } = fakeHosts({ a, b: 200 }, { plugins, threshold: 1 })
    expect([await text(finish(client('/'))), statesOf(client)]).toEqual(['b', ['up', 'up']])
  })

  it('retries on the one healthy host, and not on one that is left out', async () => {
    const { client, modes, trail } = fakeHosts({ a: 'reset', b: 200 }, { plugins: [retry(1)] })
    for (let call = 0; call < 3; call++) await client('/')
    trail()
    modes.b = 503
    await finish(client('/'))
    expect(trail()).toBe('bb')
  })

  it('repeats a write that one host never got and the next refused with a 429', async () => {
    const { client, trail } = fakeHosts({ a: 'refuse', b: 429, c: 200 }, { plugins: [retry()] })
    expect([await text(finish(client('/', POST))), trail()]).toEqual(['c', 'abc'])
  })

  it("moves a write under retry's idempotency key", async () => {
    const plugins = [retry({ idempotencyKey: true })]
    const { client, fetchHandler } = fakeHosts({ a: 'reset', b: 200 }, { plugins })
    expect(await text(client('/', POST))).toBe('b')
    const [first, second] = fetchHandler.mock.calls.map(([, init]) => init.headers)
    expect([first, second]).toEqual([{ 'idempotency-key': expect.any(String) }, first])
  })
})

describe('with hedge', () => {
  it('hedges on another host, and leaves out a host that is overtaken again and again', async () => {
    const { client, trail } = fakeHosts({ a: 'hold', b: 200 }, { plugins: [hedge({ delay: 100 })] })
    const onHostDown = vi.fn()
    for (let call = 0; call < 3; call++)
      expect(await text(finish(client('/', { hooks: { onHostDown } })))).toBe('b')
    expect(await text(client('/', { method: 'POST' }))).toBe('b')
    expect([trail(), onHostDown.mock.calls.length]).toEqual(['abababb', 1])
    expect(client.hostHealth).toMatchObject([{ state: 'down', inFlight: 0 }, { state: 'up' }])
  })

  it('takes the abort of a hedge that lost to the first request for no failure', async () => {
    const options = { plugins: [hedge({ delay: 100 })], threshold: 1 }
    const { client, held } = fakeHosts({ a: 'hold', b: 'hold' }, options)
    const call = text(client('/'))
    await pass(100)
    held[0].resolve(200)
    expect(await finish(call)).toBe('a')
    expect(client.hostHealth).toMatchObject(Array(2).fill({ state: 'up', inFlight: 0 }))
  })

  it('moves a failed hedge on, but not to the host that its twin is waiting for', async () => {
    const options = { plugins: [hedge({ delay: 100 })] }
    const { client, held, trail } = fakeHosts({ a: 'hold', b: 503, c: 503 }, options)
    const call = text(client('/'))
    await pass(100)
    held[0].resolve(200)
    expect([await call, trail()]).toEqual(['a', 'abc'])
  })
})

describe('with a host that hangs', () => {
  it.each([
    ['concurrency', () => concurrency({ max: 1 })],
    ['rateLimit', () => rateLimit({ limit: 10 })],
  ])('moves the writes that are still queued in %s, once it is left out', async (_name, limit) => {
    const options = { plugins: [timeout(50), limit()], threshold: 2 }
    const { client, trail } = fakeHosts({ a: 'hold', b: 200 }, options)
    const calls = Array.from({ length: 6 }, () =>
      text(client('/', { method: 'POST' })).catch(({ name }) => name),
    )
    const outcomes = await finish(Promise.all(calls))
    const sent = trail()
    expect(outcomes).toEqual([...sent].map((host) => (host === 'a' ? 'TimeoutError' : 'b')))
    // A slot is freed just before the failure that leaves the host out is counted.
    expect(sent).toMatch(/^aaa?b+$/)
  })

  it('sends what is queued when no other host is up', async () => {
    const options = { plugins: [timeout(50), concurrency({ max: 1 })], threshold: 1 }
    const { client, trail } = fakeHosts({ a: 'hold' }, options)
    const calls = Array.from({ length: 4 }, () => client('/').catch(({ name }) => name))
    expect(await finish(Promise.all(calls))).toEqual(Array(4).fill('TimeoutError'))
    expect(trail()).toBe('aaaa')
  })

  it('moves a read on at the timeout, but not a write, and then leaves the host out', async () => {
    const { client, trail } = fakeHosts(
      { a: 'hold', b: 200 },
      { plugins: [timeout(50)], threshold: 2 },
    )
    expect(await text(finish(client('/')))).toBe('b')
    expect((await finish(client('/', POST))).name).toBe('TimeoutError')
    expect([await text(client('/', POST)), trail()]).toEqual(['b', 'ab' + 'a' + 'b'])
  })

  it('stops at the deadline, which is no failure of the host', async () => {
    const options = { plugins: [deadline(50)], threshold: 1 }
    const { client, trail } = fakeHosts({ a: 'hold', b: 200 }, options)
    expect((await finish(client('/'))).kind).toBe('deadline')
    expect([trail(), statesOf(client)]).toEqual(['a', ['up', 'up']])
  })
})

describe('with circuitBreaker', () => {
  it('takes even a stream past an open circuit', async () => {
    const plugins = [circuitBreaker({ threshold: 1 })]
    const { client, trail } = fakeHosts({ a: 503, b: 200 }, { plugins, threshold: 2 })
    await client('/')
    expect(client.circuit.tripped()).toMatchObject([{ key: 'https://a.test' }])
    expect(await text(client('/', { method: 'POST', body: Readable.from(['file']) }))).toBe('b')
    expect([trail(), statesOf(client)]).toEqual(['abb', ['up', 'up']])
  })

  it('gives a real failure before an open circuit, and an outage when all are open', async () => {
    const plugins = [circuitBreaker({ threshold: 1 })]
    const { client, modes } = fakeHosts({ a: 200, b: 'refuse' }, { plugins })
    await rejection(client('https://b.test/'))
    modes.a = 'refuse'
    expect((await rejection(client('/'))).name).toBe('NetworkError')
    expect(await rejection(client('/'))).toMatchObject({ name: 'CircuitOpenError', outage: true })
  })
})

describe('with a full queue', () => {
  const plugins = () => [concurrency({ max: 1, maxQueue: 0 })]

  it('spills a write over to the next host, and blames none', async () => {
    const { client, trail } = fakeHosts(
      { a: 'hold', b: 'hold' },
      { plugins: plugins(), threshold: 1 },
    )
    void client('/', POST)
    void client('/', POST)
    await pass()
    expect((await rejection(client('/', POST))).name).toBe('QueueFullError')
    expect([trail(), statesOf(client)]).toEqual(['ab', ['up', 'up']])
  })

  it('does not spill over to a host that is left out', async () => {
    const { client, trail } = fakeHosts({ a: 503, b: 'hold' }, { plugins: plugins(), threshold: 1 })
    void client('/')
    await pass()
    expect([(await rejection(client('/'))).name, trail()]).toEqual(['QueueFullError', 'ab'])
  })
})

it('keeps a poll on the host that answered, and moves it each time that host fails', async () => {
  const options = { plugins: [poll({ interval: 10 })], strategy: 'leastLoad' }
  const { client, modes, trail } = fakeHosts({ a: 200, b: 200 }, options)
  function until({ attempt }) {
    Object.assign(modes, { a: attempt === 2 ? 503 : 200, b: attempt === 4 ? 503 : 200 })
    return attempt === 5
  }
  await finish(client('/', { poll: { until } }))
  expect(trail()).toBe('a' + 'a' + 'ab' + 'b' + 'ba')
})

it('takes a body that is cut further in for a failure after the request has left', async () => {
  const cutting = {
    name: 'cutting',
    order: 1250,
    wrap: (next) => async (request) => {
      const response = await next(request)
      if (request.url.includes('a.test')) throw new NetworkError(request, new Error('terminated'))
      return response
    },
  }
  const { client, trail } = fakeHosts({ a: 200, b: 200 }, { plugins: [cutting], threshold: 2 })
  expect(await text(client('/'))).toBe('b')
  expect((await rejection(client('/', POST))).name).toBe('NetworkError')
  expect([trail(), statesOf(client)]).toEqual(['aba', ['down', 'up']])
})

describe('with a host that cuts its bodies', () => {
  /** The first host gives each reply's headers, and only the first two bytes of the file. */
  function cutting(...plugins) {
    const asked = []
    async function fetchHandler(url, { headers: { range } = {} }) {
      const isBad = url.includes('a.test')
      asked.push(`${isBad ? 'a' : 'b'} ${range ?? 'all'}`)
      const start = Number(/\d/.exec(range ?? '0'))
      const chunks = ['whole'.slice(start, isBad ? 2 : 5)].filter(Boolean)
      function pull(output) {
        if (chunks.length) output.enqueue(new TextEncoder().encode(chunks.pop()))
        else if (isBad) output.error(new TypeError('terminated'))
        else output.close()
      }
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
        status: range ? 206 : 200,
        headers: { etag: '"1"', ...(range && { 'content-range': `bytes ${start}-4/5` }) },
      })
    }
    const client = clientOf(['https://a.test', 'https://b.test'], { fetchHandler, plugins })
    return { client, asked }
  }

  it('resumes on another host once the first brings no new byte', async () => {
    const { client, asked } = cutting(resume({ delay: 0 }))
    expect(await text(client('/'))).toBe('whole')
    expect(asked).toEqual(['a all', 'a bytes=2-', 'b bytes=2-'])
  })

  it('starts afresh on another host under wholeBody', async () => {
    const { client, asked } = cutting(wholeBody())
    expect([await text(client('/')), asked]).toEqual(['whole', ['a all', 'b all']])
  })
})
