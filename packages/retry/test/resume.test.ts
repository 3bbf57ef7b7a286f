import { getEventListeners } from 'node:events'
import { createApi } from '@kit/api'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, NetworkError } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { progress } from '@kit/progress'
import { resume, retry, wholeBody } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { bytesOf, CUT, drain, fileHandler } from './file-server'

const URL = 'http://files.test/a'
const FILE = bytesOf(100)
const NOW = 'Sun, 20 Dec 2026 12:00:00 GMT'
const dated = (time) => ({
  etag: undefined,
  date: NOW,
  'last-modified': `Sun, 20 Dec 2026 ${time} GMT`,
})

const clientOf = ({ fetchHandler }, ...plugins) =>
  createClient({ fetchHandler, plugins: [resume({ delay: 0 }), ...plugins] })
const download = async (server, init, ...plugins) =>
  drain(await clientOf(server, ...plugins)(URL, init))
const whole = async (response) => new Uint8Array(await (await response).arrayBuffer())

describe('continues', () => {
  it('at the exact offset, under the first reply’s status and headers', async () => {
    const server = fileHandler(FILE, { after: 25 }, { after: 40 })
    const response = await clientOf(server)(URL, { headers: { authorization: 'a' } })
    expect(await drain(response)).toEqual({ bytes: FILE })
    expect([response.status, response.url]).toEqual([200, URL])
    expect(response.headers.get('content-length')).toBe('100')
    expect(server.requests.map(({ headers }) => headers)).toEqual([
      { authorization: 'a' },
      { authorization: 'a', range: 'bytes=25-', 'if-range': '"v1"' },
      { authorization: 'a', range: 'bytes=65-', 'if-range': '"v1"' },
    ])
  })

  it('by a date that is at least a minute old', async () => {
    const headers = dated('11:59:00')
    const server = fileHandler(FILE, { after: 25, headers }, { headers })
    expect(await download(server)).toEqual({ bytes: FILE })
    expect(server.requests[1].headers['if-range']).toBe(headers['last-modified'])
  })

  it('within the caller’s own range', async () => {
    const server = fileHandler(FILE, { after: 15 })
    const init = { headers: { Range: 'bytes=20-59' } }
    expect(await download(server, init)).toEqual({ bytes: FILE.slice(20, 60) })
    expect(server.ranges()).toEqual(['bytes=20-59', 'bytes=35-59'])
  })

  it('the whole file, when the server ignored the caller’s range', async () => {
    const server = fileHandler(FILE, { after: 15, ignoresRange: true })
    expect(await download(server, { headers: { range: 'bytes=20-59' } })).toEqual({ bytes: FILE })
  })

  it('a body of unknown length, and holds later parts to the length that it learns', async () => {
    const first = { after: 25, headers: { 'content-length': undefined } }
    expect(await download(fileHandler(FILE, first))).toEqual({ bytes: FILE })
    const grown = { headers: { 'content-range': 'bytes 35-99/101' } }
    expect(await download(fileHandler(FILE, first, { after: 10 }, grown))).toEqual({
      bytes: FILE.slice(0, 35),
      error: CUT,
    })
  })

  it.each([
    ['a server that sends less than it is asked for', [{ after: 25 }, { cap: 30 }, { cap: 30 }]],
    ['a reply that ends cleanly but early', [{ after: 25, ending: 'end' }]],
    ['a later reply that does', [{ after: 25 }, { after: 5, ending: 'end' }]],
    ['a cut before the first byte', [{ after: 0 }]],
    ['a cut after the last byte', [{ after: 100 }, { status: 416 }]],
    ['a passing failure', [{ after: 25 }, new TypeError('fetch failed'), { status: 503 }]],
    [
      'a redirect to another mirror with another signature',
      [
        { after: 25, redirectedTo: 'http://one.test/f?sig=1' },
        { redirectedTo: 'http://two.test/f?sig=2' },
      ],
    ],
  ])('through %s', async (_case, turns) => {
    const server = fileHandler(FILE, ...turns)
    expect(await download(server)).toEqual({ bytes: FILE })
    expect(server.requests.every(({ closed }, index) => closed || turns[index].stack)).toBe(true)
  })
})

describe('gives the original error and no other byte', () => {
  const broken = { bytes: FILE.slice(0, 25), error: CUT }

  it.each([
    ['no validator', { headers: { etag: undefined } }],
    ['a weak tag', { headers: { etag: 'W/"v1"' } }],
    ['a weak tag beside an old date', { headers: { ...dated('01:00:00'), etag: 'W/"v1"' } }],
    ['a recent date', { headers: dated('11:59:01') }],
    ['a date with no Date header', { headers: { ...dated('01:00:00'), date: undefined } }],
    ['a content coding', { headers: { 'content-encoding': 'gzip' } }],
    ['an error status', { status: 404 }],
    ['a 206 in several parts', { status: 206 }],
  ])('without asking, for %s', async (_case, turn) => {
    const server = fileHandler(FILE, { after: 25, ...turn })
    expect(await download(server)).toEqual(broken)
    expect(server.requests).toHaveLength(1)
  })

  it.each([{ method: 'POST' }, { resume: false }, { resume: { maxRequests: 0 } }])(
    'without asking, for %j',
    async (init) => {
      const server = fileHandler(FILE, { after: 25 })
      expect(await download(server, init)).toEqual(broken)
      expect(server.requests).toHaveLength(1)
    },
  )

  const ranged = (range, length) => ({
    headers: { 'content-range': range, 'content-length': length },
  })
  it.each([
    ['ignores Range', { ignoresRange: true }],
    ['has a changed file and ignores If-Range', { headers: { etag: '"v2"' } }],
    ['gives no validator', { headers: { etag: undefined } }],
    ['gives a weak one', { headers: { etag: 'W/"v1"' } }],
    ['sends a sign-in page', { status: 200, bytes: bytesOf(75, 9) }],
    ['sends an error page', { status: 403 }],
    ['cannot satisfy the range', { status: 416, ...ranged('bytes */25') }],
    ['starts early', ranged('bytes 24-99/100')],
    ['starts late', ranged('bytes 26-99/100')],
    ['has another length', ranged('bytes 25-99/101')],
    ['does not know the length', ranged('bytes 25-99/*')],
    ['runs past the length', ranged('bytes 25-100/100')],
    ['disagrees with itself', ranged('bytes 25-99/100', 100)],
    ['encodes the part', { headers: { 'content-encoding': 'br' } }],
    ['redirects to another file', { redirectedTo: 'http://files.test/b' }],
  ])('when the server %s', async (_case, turn) => {
    const server = fileHandler(FILE, { after: 25 }, turn)
    expect(await download(server)).toEqual(broken)
    expect(server.requests.map(({ closed }) => closed)).toEqual([true, true])
  })

  it('when a part is longer than its range', async () => {
    const turn = { bytes: FILE.slice(25), ...ranged('bytes 25-29/100') }
    const server = fileHandler(FILE, { after: 25 }, turn)
    expect(await download(server)).toEqual(broken)
    expect(server.requests.map(({ closed }) => closed)).toEqual([true, true])
  })

  it('to a whole read too', async () => {
    const server = fileHandler(FILE, { after: 25 }, { ignoresRange: true })
    expect(await rejection(whole(clientOf(server)(URL)))).toBe(CUT)
  })

  it('or a NetworkError where the body only ended early', async () => {
    const server = fileHandler(FILE, { after: 25, ending: 'end' }, { status: 404 })
    expect((await download(server)).error).toBeInstanceOf(NetworkError)
  })
})

describe('is bounded', () => {
  it.each([[{ after: 0 }], [{ status: 503 }], [new TypeError('fetch failed')]])(
    'by requests in a row that bring nothing: %j',
    async (turn) => {
      const server = fileHandler(FILE, { after: 25 }, ...Array(20).fill(turn))
      expect((await download(server, {}, retry({ delay: 0 }))).error).toBe(CUT)
      expect(server.requests).toHaveLength(5)
    },
  )

  it('in all, against a server that gives a byte at a time', async () => {
    const server = fileHandler(bytesOf(1000), ...Array(1000).fill({ after: 1 }))
    expect((await download(server)).error).toBe(CUT)
    expect(server.requests).toHaveLength(101)
  })

  it('and does not ask again after a bad certificate', async () => {
    const cause = Object.assign(new Error('expired'), { code: 'CERT_HAS_EXPIRED' })
    const server = fileHandler(FILE, { after: 25 }, new TypeError('fetch failed', { cause }))
    expect((await download(server)).error).toBe(CUT)
    expect(server.requests).toHaveLength(2)
  })

  it('and reads and asks only as its reader does', async () => {
    const server = fileHandler(FILE, { after: 10 })
    const reader = (await clientOf(server)(URL)).body.getReader()
    const given = async () => {
      await new Promise(setImmediate)
      return server.requests.map((request) => request.given)
    }
    expect(await given()).toEqual([0])
    await reader.read()
    expect(await given()).toEqual([10])
    await reader.read()
    expect(await given()).toEqual([10, 10])
    await reader.cancel()
    expect(server.requests[1].closed).toBe(true)
  })
})

describe('on the clock', () => {
  beforeEach(() => vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())
  const finish = async (work) => (await Promise.all([work, vi.runAllTimersAsync()]))[0]
  const stall = { after: 25, ending: 'stall' }

  it('backs off while nothing arrives, obeys Retry-After, and tells onResume', async () => {
    vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0)
    const busy = { status: 429, headers: { 'retry-after': '7' } }
    const server = fileHandler(FILE, { after: 25 }, { after: 0 }, busy)
    const onResume = vi.fn()
    const init = { resume: { delay: 200 }, hooks: { onResume } }
    expect(await finish(download(server, init))).toEqual({ bytes: FILE })
    expect(onResume.mock.calls.map(([, event]) => event)).toEqual(
      [200, 400, 7000].map((delay) => ({ loaded: 25, delay, error: CUT })),
    )
  })

  it('gives up on a Retry-After of more than 30 seconds', async () => {
    const server = fileHandler(FILE, { after: 25 }, { status: 503, headers: { 'retry-after': 31 } })
    expect((await finish(download(server))).error).toBe(CUT)
  })

  it.each([
    ['the caller aborts', (controller) => controller.abort('stop'), 'stop'],
    ['the reader cancels', (_controller, reader) => reader.cancel(), undefined],
  ])('sends no more and leaves nothing when %s during a wait', async (_case, end, outcome) => {
    const server = fileHandler(FILE, { after: 0 })
    const controller = new AbortController()
    const init = { signal: controller.signal, resume: { delay: 1000 } }
    const reader = (await clientOf(server)(URL, init)).body.getReader()
    const read = reader.read().then(({ value }) => value, String)
    await vi.advanceTimersByTimeAsync(10)
    expect(vi.getTimerCount()).toBe(1)
    await end(controller, reader)
    expect(await read).toBe(outcome)
    await vi.advanceTimersByTimeAsync(0)
    expect([vi.getTimerCount(), server.requests.length]).toEqual([0, 1])
    expect(getEventListeners(controller.signal, 'abort')).toEqual([])
  })

  it('continues a stream that goes idle, however long the whole takes', async () => {
    const server = fileHandler(FILE, stall, stall, stall)
    const limit = timeout(1000, { idle: 900 })
    expect(await finish(download(server, {}, limit))).toEqual({ bytes: FILE })
    expect(server.requests.every(({ closed }) => closed)).toBe(true)
  })

  it.each([
    ['alone', () => []],
    ['beneath dedupe', () => [dedupe({ window: 1000 })]],
    ['beneath the cache', () => [cache()]],
  ])('gives each part of a whole read its own timeout, %s', async (_case, plugins) => {
    const first = { ...stall, headers: { 'cache-control': 'max-age=60' } }
    const client = clientOf(fileHandler(FILE, first, stall), timeout(1000), ...plugins())
    const response = await vi.waitFor(() => client(URL))
    await vi.advanceTimersByTimeAsync(10)
    expect(await finish(whole(response))).toEqual(FILE)
  })

  it('gives the TimeoutError when a stalled read cannot go on', async () => {
    const server = fileHandler(FILE, stall, { status: 404 })
    const error = await finish(rejection(whole(clientOf(server, timeout(1000))(URL))))
    expect(error).toMatchObject({ name: 'TimeoutError', kind: 'attempt' })
  })

  it('ends at the deadline', async () => {
    const server = fileHandler(FILE, stall, stall, stall)
    const client = clientOf(server, timeout(1000), deadline(1500))
    expect(await finish(rejection(whole(client(URL))))).toMatchObject({ kind: 'deadline' })
    expect(server.requests.map(({ closed }) => closed)).toEqual([true, true])
  })
})

describe('with other plugins', () => {
  it.each([
    ['a known length', {}],
    ['an unknown length', { 'content-length': undefined }],
  ])('progress goes on from where it was, for %s', async (_case, headers) => {
    const server = fileHandler(FILE, { after: 20, headers }, { status: 503 }, { cap: 30 })
    const reports = []
    await download(server, {}, progress({ onDownload: (report) => reports.push(report) }))
    expect(reports.map(({ loaded }) => loaded / 10)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10])
    expect(reports.slice(3).every(({ total }) => total === 100)).toBe(true)
    expect(reports.filter(({ done }) => done)).toEqual([reports.at(-1)])
  })

  it('joined callers share one download, and the cache keeps all of it', async () => {
    const server = fileHandler(FILE, { after: 25, headers: { 'cache-control': 'max-age=60' } })
    const client = clientOf(server, cache(), dedupe())
    expect(await Promise.all([whole(client(URL)), whole(client(URL))])).toEqual([FILE, FILE])
    expect(await whole(client(URL))).toEqual(FILE)
    expect(server.ranges()).toEqual([undefined, 'bytes=25-'])
  })

  const readers = [
    ['wholeBody', (client) => whole(client.extend({ plugins: [wholeBody()] })(URL))],
    [
      'an API call',
      async (client) =>
        new Uint8Array((await createApi({ client }).get(URL, { parse: 'arrayBuffer' })).data),
    ],
  ]
  it.each(readers)('%s keeps what had arrived, and the breaker counts the cut', async (_, read) => {
    const server = fileHandler(FILE, { after: 25 }, { after: 25 })
    const isFailure = vi.fn()
    expect(await read(clientOf(server, retry(), circuitBreaker({ isFailure })))).toEqual(FILE)
    expect(server.ranges()).toEqual([undefined, 'bytes=25-', 'bytes=50-'])
    expect(isFailure.mock.calls[0][0].error).toBeInstanceOf(NetworkError)
  })

  it.each(readers)('%s starts afresh under retry when the file has changed', async (_, read) => {
    const bytes = bytesOf(100, 7)
    const changed = { ignoresRange: true, bytes, headers: { etag: '"v2"' } }
    const server = fileHandler(FILE, { after: 25 }, changed, changed)
    expect(await read(clientOf(server, retry({ delay: 0 })))).toEqual(bytes)
    expect(server.ranges()).toEqual([undefined, 'bytes=25-', undefined])
  })

  it('continues a body that wholeBody passed on as a stream', async () => {
    const server = fileHandler(FILE, { after: 60, headers: { 'content-length': undefined } })
    expect(await download(server, {}, wholeBody({ maxBytes: 15 }))).toEqual({ bytes: FILE })
  })
})

it('gives all of the file or a true start of it, whatever the server does', async () => {
  const other = { bytes: bytesOf(100, 5), headers: { etag: '"v2"' } }
  const turn = fc.oneof(
    fc.record({
      after: fc.nat(100),
      ending: fc.constantFrom('cut', 'end'),
      cap: fc.integer({ min: 1, max: 120 }),
    }),
    fc.constantFrom(other, { ignoresRange: true }, { status: 502 }, new TypeError('fetch failed')),
  )
  const endings = new Set()
  await fc.assert(
    fc.asyncProperty(fc.nat(99), fc.array(turn, { maxLength: 6 }), async (after, turns) => {
      const { bytes, error } = await download(fileHandler(FILE, { after }, ...turns))
      expect(bytes).toEqual(error ? FILE.slice(0, bytes.length) : FILE)
      endings.add(!error)
    }),
    { seed: 13, numRuns: 200 },
  )
  expect(endings.size).toBe(2)
})

it.each([
  [10, 'resume takes { retries, maxRequests, delay }'],
  [{ retries: 1.5 }, 'resume.retries must be a whole number'],
  [{ maxRequests: Infinity }, 'resume.maxRequests must be a number from 0'],
  [{ delay: -1 }, 'resume.delay must be a number from 0'],
])('refuses the options %j', async (options, message) => {
  expect(() => resume(options)).toThrow(message)
  await expect(clientOf(fileHandler(FILE))(URL, { resume: options })).rejects.toThrow(message)
})
