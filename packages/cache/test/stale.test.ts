import { circuitBreaker } from '@kit/circuit-breaker'
import { timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'
import { FRESH, fakeClock, setup, status, URL } from './support'

const control = (value) => ({ 'cache-control': `max-age=60, ${value}` })
const reset = () => Promise.reject(new TypeError('fetch failed'))

async function staleEntry(headers, options, others) {
  const wait = fakeClock()
  const parts = setup(headers, options, others)
  await parts.read()
  await wait(70)
  return { ...parts, wait }
}

describe('stale-while-revalidate', () => {
  it.each([
    [control('stale-while-revalidate=30'), {}],
    [FRESH, { staleWhileRevalidate: 30_000 }],
  ])('under %j and %j serves twenty callers with one refresh', async (headers, options) => {
    const { origin, read, sent, wait } = await staleEntry(headers, options)
    const reply = deferred()
    origin.reply = () => reply.promise
    const controller = new AbortController()
    const calls = Array.from({ length: 20 }, () => read({ signal: controller.signal }))
    expect(new Set(await Promise.all(calls))).toEqual(new Set(['stale 1']))
    controller.abort()
    reply.resolve(headers)
    await wait(0)
    expect(await read()).toBe('hit 2')
    expect([sent.length, vi.getTimerCount()]).toEqual([2, 0])
    await wait(90)
    expect(await read()).toBe('miss 3')
  })

  it('gives up a refresh that hangs, and tries another after one that fails', async () => {
    const { origin, read, sent, wait } = await staleEntry(FRESH, { staleWhileRevalidate: 1e6 })
    for (const reply of [hang, reset, () => status(503), FRESH]) {
      origin.reply = reply
      expect(await read()).toBe('stale 1')
      await wait(30)
    }
    expect(sent[1].signal.aborted).toBe(true)
    expect(await read()).toBe('hit 5')
  })

  it('refreshes the whole entry for a caller that wants part of it', async () => {
    const { read, sent, wait } = await staleEntry(control('stale-while-revalidate=30'))
    await read({ headers: { range: 'bytes=0-0', 'if-none-match': '"x"' } })
    await wait(0)
    expect(sent[1].headers).toEqual({})
  })
})

describe('stale-if-error', () => {
  it.each([
    ['a 503', () => status(503), 'fwd=stale; fwd-status=503'],
    ['a network error', reset, 'fwd=stale'],
    ['a timeout', hang, 'fwd=stale'],
  ])('covers %s', async (_name, reply, forwarding) => {
    const { client, origin, wait } = await staleEntry(control('stale-if-error=30'), {}, [
      timeout(1000),
    ])
    origin.reply = reply
    const call = client(URL)
    await wait(1)
    const response = await call
    expect(response.headers.get('cache-status')).toBe(`kit; ${forwarding}; detail=stale-if-error`)
    expect(await response.text()).toBe('1')
  })

  it('covers an open circuit, until the window ends', async () => {
    const { origin, read, sent, wait } = await staleEntry(FRESH, { staleIfError: 11_000 }, [
      circuitBreaker(),
    ])
    origin.reply = reset
    for (let call = 0; call < 50; call++) expect(await read()).toBe('stale 1')
    expect(sent.length).toBeLessThan(50)
    await wait(1)
    expect((await rejection(read())).name).toBe('CircuitOpenError')
  })

  it.each([
    [control('must-revalidate'), {}, {}],
    [control('no-cache'), {}, {}],
    [control('proxy-revalidate'), { shared: true }, {}],
    [FRESH, {}, { cache: 'no-cache' }],
    [FRESH, {}, { cache: 'reload' }],
  ])('serves nothing stale under %j, %j and %j', async (headers, options, init) => {
    const windows = { staleIfError: 1e6, staleWhileRevalidate: 1e6, ...options }
    const { origin, read } = await staleEntry({ ...headers, etag: '"a"' }, windows)
    origin.reply = reset
    expect((await rejection(read(init))).name).toBe('NetworkError')
  })

  it('hides neither a 404 nor an abort', async () => {
    const { origin, read } = await staleEntry(FRESH, { staleIfError: 1e6 })
    const controller = new AbortController()
    origin.reply = () => hang(controller.abort('stop'))
    expect(await rejection(read({ signal: controller.signal }))).toBe('stop')
    origin.reply = () => status(404, {}, 'gone')
    expect(await read()).toBe('miss gone')
  })
})
