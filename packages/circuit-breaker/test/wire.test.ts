import { CircuitOpenError, circuitBreaker } from '@kit/circuit-breaker'
import { createClient, HttpError, NetworkError } from '@kit/core'
import { retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

// Only the breaker's clock is faked: sockets and timeouts keep real time.
beforeEach(() => vi.useFakeTimers({ toFake: ['performance'] }))
afterEach(() => vi.useRealTimers())

function answer(req, res) {
  const [, status, endless] = req.url.split('/')
  if (status === 'reset') req.socket.destroy()
  else if (status !== 'hang') res.writeHead(Number(status))[endless ? 'write' : 'end']('body')
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function start(options, ...plugins) {
    const { url, requests } = await serve(answer)
    const client = createClient({
      baseUrl: url,
      fetchHandler,
      plugins: [circuitBreaker({ threshold: 1, ...options }), ...plugins],
    })
    return { client, requests, state: () => client.circuit.state(url) }
  }

  it('gives the call that trips it its own response, and sends no more', async () => {
    const { client, requests } = await start()
    const error = await rejection(client('/503', { throwOnHttpError: true }))
    expect(error).toBeInstanceOf(HttpError)
    expect(await error.response.text()).toBe('body')
    await expect(client('/200')).rejects.toThrow(CircuitOpenError)
    expect(requests).toHaveLength(1)
  })

  it('counts a reset connection', async () => {
    const { client, state } = await start()
    await expect(client('/reset')).rejects.toThrow(NetworkError)
    expect(state()).toBe('open')
  })

  it('counts a timeout but not a deadline', async () => {
    const { client, state } = await start({}, timeout(20), deadline(20))
    expect((await rejection(client('/hang', { timeout: false }))).kind).toBe('deadline')
    await new Promise(setImmediate)
    expect(state()).toBe('closed')
    expect((await rejection(client('/hang', { deadline: false }))).kind).toBe('attempt')
    expect(state()).toBe('open')
  })

  it('counts each attempt of retry, and ends the retries', async () => {
    const { client, requests } = await start({ threshold: 2 }, retry({ retries: 9, delay: 0 }))
    await expect(client('/503')).rejects.toThrow(CircuitOpenError)
    expect(requests).toHaveLength(2)
  })

  it('sends one probe for a burst after the cool-down', async () => {
    const { client, requests, state } = await start()
    await client('/503')
    vi.advanceTimersByTime(30_000)
    const results = await Promise.allSettled(Array.from({ length: 50 }, () => client('/200')))
    expect(results.filter(({ reason }) => reason instanceof CircuitOpenError)).toHaveLength(49)
    expect(requests).toHaveLength(2)
    expect(state()).toBe('closed')
  })

  it('has the place of an aborted probe free by the time its caller hears', async () => {
    const { client, requests, state } = await start({}, timeout(20_000))
    await client('/503')
    vi.advanceTimersByTime(30_000)
    const controller = new AbortController()
    const probe = rejection(client('/hang', { signal: controller.signal }))
    await vi.waitFor(() => expect(requests).toHaveLength(2), 20_000)
    controller.abort()
    await probe
    await client('/200')
    expect(state()).toBe('closed')
  })

  it('keeps the new state and drops the response when a hook throws', async () => {
    const { client, requests, state } = await start()
    const fail = () => {
      throw new Error('bug')
    }
    const hooks = { onCircuitOpen: fail, onCircuitClose: fail }
    await expect(client('/503/endless', { hooks })).rejects.toThrow('bug')
    expect(state()).toBe('open')
    vi.advanceTimersByTime(30_000)
    await expect(client('/200/endless', { hooks })).rejects.toThrow('bug')
    expect(state()).toBe('closed')
    await vi.waitFor(
      () => expect(requests.map(({ closed }) => closed)).toEqual([true, true]),
      20_000,
    )
  })

  it('drops the response when the caller aborts during a hook', async () => {
    const { client, requests, state } = await start()
    const controller = new AbortController()
    const hooks = { onCircuitOpen: () => new Promise(() => controller.abort('stop')) }
    expect(await rejection(client('/503/endless', { hooks, signal: controller.signal }))).toBe(
      'stop',
    )
    expect(state()).toBe('open')
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 20_000)
  })
})
