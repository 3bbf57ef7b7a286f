import { gzipSync } from 'node:zlib'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, NetworkError } from '@kit/core'
import { concurrency } from '@kit/limit'
import { hedge, retry, wholeBody } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { bytesOf, CUT, drain, fileHandler } from './file-server'

const URL = 'http://files.test/a'
const FILE = bytesOf(100)
const UNSIZED = { 'content-length': undefined }

const clientOf = ({ fetchHandler }, ...plugins) =>
  createClient({ fetchHandler, plugins: [retry({ delay: 0 }), wholeBody(), ...plugins] })

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const zipped = gzipSync('the whole reply')
  it.each([
    ['of a stated length', { 'content-length': 15 }, Buffer.from('the whole reply')],
    ['in chunks', {}, Buffer.from('the whole reply')],
    ['that is compressed', { 'content-encoding': 'gzip', 'content-length': zipped.length }, zipped],
  ])('repeats a read whose body %s is cut', async (_case, headers, body) => {
    const { url, requests } = await serve((req, res, { number }) => {
      res.writeHead(200, { ...headers, 'x-try': number })
      if (number > 1) res.end(body)
      else res.write(body.subarray(0, 12), () => req.socket.destroy())
    })
    const response = await clientOf({ fetchHandler })(url)
    expect([response.url, response.headers.get('x-try')]).toEqual([`${url}/`, '2'])
    expect([await response.text(), requests.length]).toEqual(['the whole reply', 2])
  })

  it('hands over an event stream at once', async () => {
    const { url, requests } = await serve((_req, res) =>
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
    )
    for await (const chunk of (await clientOf({ fetchHandler })(url)).body) {
      expect(`${Buffer.from(chunk)}`).toBe('data: 1\n\n')
      break
    }
    expect(requests).toHaveLength(1)
  })
})

it('does not repeat a write, unless it has a key', async () => {
  const server = fileHandler(FILE, { after: 5 }, { after: 5 })
  const error = await rejection(clientOf(server)(URL, { method: 'POST' }))
  expect(error).toBeInstanceOf(NetworkError)
  expect([error.cause, server.requests.length]).toEqual([CUT, 1])
  const keyed = { method: 'POST', retry: { idempotencyKey: true } }
  expect(await drain(await clientOf(server)(URL, keyed))).toEqual({ bytes: FILE })
})

it('lets the breaker count cut bodies', async () => {
  const server = fileHandler(FILE, { after: 5 }, { after: 5 })
  const error = await rejection(clientOf(server, circuitBreaker({ threshold: 2 }))(URL))
  expect([error.name, server.requests.length]).toEqual(['CircuitOpenError', 2])
})

it.each([
  ['an error status', { status: 404 }, {}],
  ['a length over maxBytes', {}, { wholeBody: { maxBytes: 99 } }],
  ['lines of JSON', { headers: { 'content-type': 'application/x-ndjson' } }, {}],
  ['a stream that was asked for', {}, { headers: { accept: 'text/event-stream, */*' } }],
  ['a call that turns it off', {}, { wholeBody: false }],
])('reads nothing of %s', async (_case, turn, init) => {
  const server = fileHandler(FILE, turn)
  const response = await clientOf(server)(URL, init)
  expect(server.requests[0].given).toBe(0)
  expect(await drain(response)).toEqual({ bytes: FILE })
})

it('passes on a body that proves larger, with all of its bytes or its error', async () => {
  const server = fileHandler(FILE, { headers: UNSIZED }, { headers: UNSIZED, after: 50 })
  const call = () => clientOf(server)(URL, { wholeBody: { maxBytes: 20 } })
  const response = await call()
  expect(server.requests[0].given).toBe(30)
  expect(await drain(response)).toEqual({ bytes: FILE })
  expect(await drain(await call())).toEqual({ bytes: FILE.slice(0, 50), error: CUT })
  await (await call()).body.cancel()
})

it('reads a body of exactly maxBytes whole', async () => {
  const server = fileHandler(FILE, { after: 100 })
  await clientOf(server)(URL, { wholeBody: { maxBytes: 100 } })
  expect(server.requests).toHaveLength(2)
})

describe('on the clock', () => {
  beforeEach(() => vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())
  const stall = { after: 25, ending: 'stall' }

  it('repeats a read whose body stalls', async () => {
    const server = fileHandler(FILE, stall)
    const call = clientOf(server, timeout(1000))(URL)
    await vi.runAllTimersAsync()
    expect(await drain(await call)).toEqual({ bytes: FILE })
    expect(server.requests[0].closed).toBe(true)
  })

  it('times a larger body as any stream, once it has passed it on', async () => {
    const server = fileHandler(FILE, { ...stall, headers: UNSIZED })
    const client = clientOf(server, timeout(1000, { idle: 5000 }))
    const response = await client(URL, { wholeBody: { maxBytes: 15 } })
    expect(vi.getTimerCount()).toBe(0)
    const [{ error }] = await Promise.all([drain(response), vi.runAllTimersAsync()])
    expect([error.kind, server.requests[0].closed]).toEqual(['idle', true])
  })

  it('frees the connection and the slot on abort, though the handler ignores the signal', async () => {
    const server = fileHandler(FILE, stall)
    const client = clientOf(server, concurrency({ max: 1 }))
    const controller = new AbortController()
    const first = rejection(client(URL, { signal: controller.signal }))
    const second = client(URL)
    await vi.advanceTimersByTimeAsync(10)
    controller.abort('stop')
    expect([await first, (await second).status]).toEqual(['stop', 200])
    expect(server.requests.map(({ closed }) => closed)).toEqual([true, true])
  })

  it('does not hedge a reply that has its headers', async () => {
    const server = fileHandler(FILE, stall)
    const call = clientOf(server, hedge({ delay: 100 }), timeout(1000))(URL)
    await vi.advanceTimersByTimeAsync(999)
    expect(server.requests).toHaveLength(1)
    await vi.runAllTimersAsync()
    expect((await call).status).toBe(200)
  })
})

it.each([
  [1024, 'wholeBody takes { maxBytes }'],
  [{ maxBytes: '1mb' }, 'wholeBody.maxBytes must be a number from 0'],
])('refuses the options %j', async (options, message) => {
  expect(() => wholeBody(options)).toThrow(message)
  await expect(clientOf(fileHandler(FILE))(URL, { wholeBody: options })).rejects.toThrow(message)
})
