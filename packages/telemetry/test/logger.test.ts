import { apiKey, bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe, latest } from '@kit/dedupe'
import { poll } from '@kit/poll'
import { hedge } from '@kit/retry'
import { logger, requestId } from '@kit/telemetry'
import { deadline } from '@kit/timeout'
import pino from 'pino'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, hang, rejection, serve } from '#test'
import { quickRetry, statuses } from './replies'

const ok = async () => new Response('ok')

function logged(settings, plugins = [], options = {}) {
  const lines = []
  const log = pino({ base: null, timestamp: false }, { write: (l) => lines.push(JSON.parse(l)) })
  const client = createClient({ ...settings, plugins: [...plugins, logger({ log, ...options })] })
  return { client, lines }
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('writes one record for a call of three attempts', async () => {
    const { url, requests } = await serve(statuses(503, 503))
    const { client, lines } = logged({ fetchHandler }, [quickRetry(), requestId()])
    expect(await (await client(`${url}/a`)).text()).toBe('ok')
    expect(lines).toEqual([
      {
        level: 30,
        msg: `GET ${url}/a 200`,
        method: 'GET',
        url: `${url}/a`,
        status: 200,
        attempts: 3,
        duration: expect.any(Number),
        requestId: requests[0].headers['x-request-id'],
      },
    ])
  })

  it('keeps secrets out of the record of a network error', async () => {
    const { url } = await serve((req) => req.socket.destroy())
    const { client, lines } = logged({ fetchHandler, baseUrl: url }, [apiKey({ value: 'hush' })])
    await rejection(client('/a?code=hush', { method: 'POST', body: 'hush' }))
    expect(lines).toMatchObject([{ level: 50, error: { name: 'NetworkError' } }])
    expect(JSON.stringify(lines)).not.toContain('hush')
  })

  it('tells a miss, a joined call and a hit apart', async () => {
    const { url, requests } = await serve()
    const { client, lines } = logged({ fetchHandler }, [cache({ ttl: 60_000 }), dedupe()])
    const read = async () => (await client(url)).text()
    await Promise.all([read(), read()])
    await read()
    expect(requests).toHaveLength(1)
    expect(lines.map((line) => [line.cache, line.attempts, !!line.deduped]).sort()).toEqual([
      ['hit', 0, false],
      ['miss', 0, true],
      ['miss', 1, false],
    ])
  })
})

describe('attempts', () => {
  it.each([
    ['a replay with a new token', () => bearer({ token: 'a', refresh: () => 'b' }), statuses(401)],
    ['a hedge', () => hedge({ delay: 1 }), (_req, res, { number }) => number > 1 && res.end()],
    ['a poll', () => poll({ interval: 1, until: ({ attempt }) => attempt === 2 }), statuses()],
  ])('counts %s', async (_name, plugin, answer) => {
    const { url, requests } = await serve(answer)
    const { client, lines } = logged({ baseUrl: url }, [plugin()])
    await client('/')
    expect([lines[0].attempts, requests.length]).toEqual([2, 2])
  })

  it('leaves out a retry whose wait was cut short, and times the whole call', async () => {
    vi.useFakeTimers()
    const fetchHandler = async () =>
      new Response('', { status: 503, headers: { 'retry-after': '5' } })
    const { client, lines } = logged({ fetchHandler }, [quickRetry()])
    const controller = new AbortController()
    const failure = rejection(client('/', { signal: controller.signal }))
    await vi.advanceTimersByTimeAsync(7000)
    controller.abort()
    await failure
    expect(lines).toMatchObject([{ attempts: 2, duration: 7000, cancelled: true, level: 30 }])
  })

  it('leaves out one that an open circuit refused', async () => {
    const { url } = await serve(statuses(503))
    const { client, lines } = logged({}, [circuitBreaker({ threshold: 1 })])
    await client(url)
    await rejection(client(url))
    expect(lines[1]).toMatchObject({ attempts: 0, error: { name: 'CircuitOpenError' } })
  })

  it('is 0 for a call that was aborted from the start', async () => {
    const { client, lines } = logged({ fetchHandler: ok })
    await rejection(client('/', { signal: AbortSignal.abort('hush') }))
    expect(lines).toMatchObject([{ attempts: 0, cancelled: true, error: { name: '_OTHER' } }])
  })
})

it.each([
  [304, 30],
  [404, 40],
  [500, 50],
])('logs a %i at level %i, thrown or not', async (status, level) => {
  const { client, lines } = logged({ fetchHandler: async () => new Response(null, { status }) })
  await client('/')
  await client('/', { throwOnHttpError: true }).catch(() => {})
  expect(lines).toMatchObject([
    { status, level },
    { status, level },
  ])
})

it('takes a deadline for a failure and a superseded call for a cancelled one', async () => {
  const { client, lines } = logged({ fetchHandler: hang }, [deadline(5), latest()])
  await Promise.all([1, 2].map(() => rejection(client('/', { latest: true }))))
  expect(lines.map(({ level, error }) => [level, error.name])).toEqual([
    [30, 'SupersededError'],
    [50, 'TimeoutError'],
  ])
})

it.each([
  ['https://me:p@ss@a.test/x#hush', 'https://REDACTED:REDACTED@a.test/x'],
  ['https:me:hush@a.test/x', 'https:REDACTED:REDACTED@a.test/x'],
  ['//me:hush@a.test', '//REDACTED:REDACTED@a.test'],
  ['/users/@me?page=2&q=hush&token=hush', '/users/@me?page=2&q=REDACTED&token=REDACTED'],
  ['/x?hush', '/x?REDACTED'],
  ['data:text/plain,hush', 'data:REDACTED'],
])('shows %s as %s', async (url, shown) => {
  const { client, lines } = logged({ fetchHandler: ok }, [], { showQuery: ['page', 'token'] })
  await client(url)
  expect(lines[0].url).toBe(shown)
})

it('leaves out the message of an error that is not the kit’s', async () => {
  const { client, lines } = logged({})
  const error = await rejection(client('/hush'))
  expect(error.message).toContain('hush')
  expect(lines[0].error).toEqual({ name: 'TypeError' })
})

it('writes to the console by default, with the URL as plain text on one line', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  const client = createClient({ fetchHandler: ok, plugins: [logger()] })
  await client('/%c\nb')
  await client('/quiet', { logger: false })
  expect(info.mock.calls).toEqual([
    ['%s', 'GET /%c%0Ab 200', expect.objectContaining({ status: 200 })],
  ])
})

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('Disk full'))],
  ['hangs', hang],
])('fails no call when the logger %s', async (_name, write) => {
  let writes = 0
  const log = () => ++writes && write()
  const client = createClient({ fetchHandler: ok, plugins: [logger({ log })] })
  expect((await client('/')).status).toBe(200)
  expect(await rejection(client('/', { signal: AbortSignal.abort('mine') }))).toBe('mine')
  expect(writes).toBe(2)
})

it('still runs the hooks that it listens to', async () => {
  const { url } = await serve(statuses(503))
  const hooks = { onRetry: vi.fn(), onRequestId: vi.fn() }
  await logged({ hooks }, [quickRetry(), requestId()]).client(url)
  expect(hooks.onRetry).toHaveBeenCalledOnce()
  expect(hooks.onRequestId).toHaveBeenCalledOnce()
})

it('refuses bad options', () => {
  expect(() => logger(pino())).toThrow('logger({ log })')
  expect(() => logger({ log: { info() {} } })).toThrow('info, warn and error')
  expect(() => logger({ showQuery: 'page' })).toThrow('showQuery')
})
