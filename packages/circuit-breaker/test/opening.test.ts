import { inspect } from 'node:util'
import { CircuitOpenError, circuitBreaker } from '@kit/circuit-breaker'
import { KitError, NetworkError } from '@kit/core'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { hang, rejection } from '#test'
import { ORIGIN, setup } from './upstream'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe('failures in a row', () => {
  it('opens on the fifth for 30 seconds, and says when to try again', async () => {
    const { client, send, state, fetchHandler, onCircuitOpen } = setup()
    await send(500, 502, 503, 504)
    expect(state()).toBe('closed')
    expect((await client('/599')).status).toBe(599)
    const retryAt = Date.now() + 30_000
    expect(onCircuitOpen.mock.calls).toEqual([[expect.anything(), { key: ORIGIN, retryAt }]])
    expect(vi.getTimerCount()).toBe(0)

    vi.advanceTimersByTime(10_000)
    const error = await rejection(client('/200'))
    expect(error).toBeInstanceOf(CircuitOpenError)
    expect(error).toMatchObject({ key: ORIGIN, retryAt, retryAfter: 20_000 })
    expect(error.transient).toBeFalsy()
    expect(fetchHandler).toHaveBeenCalledTimes(5)
  })

  it.each([200, 404, 429])('starts again after a %i', async (status) => {
    const { send, state } = setup({ threshold: 2 })
    await send(500, status, 500)
    expect(state()).toBe('closed')
  })

  it('is left as it is by aborts, refusals and malformed requests', async () => {
    const isFailure = vi.fn()
    const { client, send, state, hold } = setup({ threshold: 2, isFailure })
    await send(500)
    const controller = new AbortController()
    const { call } = hold({ signal: controller.signal })
    controller.abort()
    await rejection(call)
    const refuse = (next) => (request) =>
      request.url.endsWith('/refused') ? Promise.reject(new KitError('No', request)) : next(request)
    await rejection(
      client.extend({ plugins: [{ name: 'refuse', order: 1100, wrap: refuse }] })('/refused'),
    )
    await rejection(client('/200', { headers: { a: 'line\nbreak' } }))
    expect(state()).toBe('closed')
    expect(isFailure).toHaveBeenCalledTimes(1)
    await send(500)
    expect(state()).toBe('open')
  })
})

describe('failureRate', () => {
  it('waits for the minimum of calls', async () => {
    const { send, state } = setup({ failureRate: 0.5, threshold: 4 })
    await send(500, 500, 500)
    expect(state()).toBe('closed')
    await send(500)
    expect(state()).toBe('open')
  })

  it('opens at the rate, counting successes from before the first failure', async () => {
    const { send, state } = setup({ failureRate: 0.5, threshold: 2 })
    await send(200, 200, 500, 200, 500)
    expect(state()).toBe('closed')
    await send(500)
    expect(state()).toBe('open')
  })

  it('is never opened by a success', async () => {
    const { send, state } = setup({ failureRate: 0.5, threshold: 3 })
    await send(500, 500, 200)
    expect(state()).toBe('closed')
  })

  it.each([
    [900, 'open'],
    [1000, 'closed'],
  ])('after a gap of %i ms in a window of 1000 is %s', async (gap, expected) => {
    const { send, state } = setup({ failureRate: 1, threshold: 2, window: 1000 })
    await send(500)
    vi.advanceTimersByTime(gap)
    await send(500)
    expect(state()).toBe(expected)
  })

  it('starts with an empty window after recovery', async () => {
    const { send, state } = setup({ failureRate: 0.5, threshold: 2, reset: 10 })
    await send(500, 500)
    vi.advanceTimersByTime(10)
    await send(200, 500)
    expect(state()).toBe('closed')
  })
})

describe('isFailure', () => {
  it('overrides the default unless it returns undefined', async () => {
    const isFailure = async ({ response }) => ({ 429: true, 501: false })[response.status]
    const { send, state } = setup({ threshold: 2, isFailure })
    await send(501, 501, 429)
    expect(state()).toBe('closed')
    await send(500)
    expect(state()).toBe('open')
  })

  it('counts an error that it excuses as neither failure nor success', async () => {
    const { client, send, state } = setup({ threshold: 2, isFailure: ({ error }) => !error })
    await send(500)
    const fetchHandler = () => Promise.reject(new TypeError('fetch failed'))
    await expect(client('/', { fetchHandler })).rejects.toThrow(NetworkError)
    expect(state()).toBe('closed')
    await send(500)
    expect(state()).toBe('open')
  })
})

describe('keys', () => {
  it('keeps origins apart, and shares each with extended clients', async () => {
    const { client, send } = setup({ threshold: 1 })
    await send(500)
    await expect(client.extend({ fetchHandler: hang })('/other')).rejects.toThrow(CircuitOpenError)
    expect((await client(`${ORIGIN}:8443/200`)).status).toBe(200)
  })

  it('takes a key of your own, and never prints it', async () => {
    const { client } = setup({ threshold: 1, key: ({ headers }) => headers.tenant })
    await client('/500', { headers: { tenant: 'secret' } })
    const error = await rejection(client('/200?secret', { headers: { tenant: 'secret' } }))
    expect(error.key).toBe('secret')
    expect(inspect(error) + JSON.stringify(error)).not.toContain('secret')
    expect(client.circuit.state('secret')).toBe('open')
    expect((await client('/200', { headers: { tenant: 'b' } })).status).toBe(200)
    await expect(client('/200')).rejects.toThrow('key must be a string')
  })
})

describe('client.circuit', () => {
  it('lists what is not closed, and resets one circuit or all', async () => {
    const { client, send } = setup({ threshold: 2, reset: 1000 })
    const other = 'https://b.example.com'
    await send(500, 500)
    vi.advanceTimersByTime(1000)
    for (const origin of [other, other, 'https://c.example.com']) await client(`${origin}/500`)
    expect(client.circuit.tripped()).toEqual([
      { key: ORIGIN, state: 'half-open', retryAt: Date.now() },
      { key: other, state: 'open', retryAt: Date.now() + 1000 },
    ])
    expect(client.circuit.state(`${other}/any/path`)).toBe('open')
    client.circuit.reset(`${other}/any/path`)
    expect(client.circuit.tripped()).toMatchObject([{ key: ORIGIN }])
    client.circuit.reset()
    expect(client.circuit.tripped()).toEqual([])
  })
})

it('sends a call that turns it off, without counting it', async () => {
  const { client, send, state } = setup({ threshold: 1 })
  await client('/500', { circuitBreaker: false })
  expect(state()).toBe('closed')
  await send(500)
  expect((await client('/200', { circuitBreaker: false })).status).toBe(200)
  expect(state()).toBe('open')
})

it.each([
  { threshold: 0 },
  { threshold: 1.5 },
  { reset: 0 },
  { reset: '30s' },
  { failureRate: 50 },
  { window: 0, failureRate: 0.5 },
  { window: 1000 },
  { probes: 0 },
  { probes: 1001 },
  { key: 'origin' },
  { isFailure: [500] },
])('refuses %o by name', (options) => {
  expect(() => circuitBreaker(options)).toThrow(new RegExp(`^${Object.keys(options)[0]} `))
})
