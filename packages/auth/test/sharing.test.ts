import { AsyncLocalStorage } from 'node:async_hooks'
import { getEventListeners } from 'node:events'
import { AuthError, bearer } from '@kit/auth'
import { createClient } from '@kit/core'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** Accepts any token that begins with `new`, and answers with it. */
async function api(_url, { headers }) {
  const token = headers?.authorization?.slice('Bearer '.length)
  return new Response(token, { status: token?.startsWith('new') ? 200 : 401 })
}
const clientWith = (options, fetchHandler = api) =>
  createClient({ fetchHandler, plugins: [bearer({ token: () => 'old', ...options })] })
const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

describe('visitors', () => {
  const visitor = new AsyncLocalStorage()

  it.each([
    ['tokens', (name) => `old ${name}`, () => ({})],
    ['fetch handlers', () => 'old', () => ({ fetchHandler: (url, init) => api(url, init) })],
    ['cookies', () => 'old', (name) => ({ headers: { cookie: name } })],
    ['contexts and no token', () => undefined, () => ({})],
  ])('with different %s each get their own refresh', async (_what, tokenOf, initOf) => {
    const gate = deferred()
    const client = clientWith({
      token: () => tokenOf(visitor.getStore()),
      refresh: () => gate.promise.then(() => `new ${visitor.getStore()}`),
    })
    const calls = ['a', 'b', 'c'].map((name) =>
      visitor.run(name, async () => (await client('/', initOf(name))).text()),
    )
    await tick()
    gate.resolve()
    expect(await Promise.all(calls)).toEqual(['new a', 'new b', 'new c'])
  })

  it("with no token are not failed by another's refresh", async () => {
    const gate = deferred()
    const refresh = ({ url }) => (url === '/a' ? gate.promise : 'new b')
    const client = clientWith({ token: () => undefined, refresh })
    const [a, b] = [rejection(client('/a')), client('/b')]
    await tick()
    gate.reject(new Error('signed out'))
    expect(await a).toBeInstanceOf(AuthError)
    expect(await (await b).text()).toBe('new b')
  })

  it("do not inherit the successor of another's fixed token", async () => {
    let count = 0
    const client = clientWith({ token: 'old', refresh: () => `new ${++count}` })
    const inits = [{}, { fetchHandler: (...args) => api(...args) }, { headers: { cookie: 'c' } }]
    const seen = []
    for (const init of inits) seen.push(await (await client('/', init)).text())
    expect(seen).toEqual(['new 1', 'new 2', 'new 3'])
  })
})

it('refreshes once for one user who starts with no token', async () => {
  let token
  const gate = deferred()
  const refresh = vi.fn(async () => (token = await gate.promise))
  const client = clientWith({ token: () => token, refresh })
  const calls = Array.from({ length: 50 }, async () => (await client('/')).status)
  await tick()
  gate.resolve('new')
  expect(await Promise.all(calls)).toEqual(Array(50).fill(200))
  expect(refresh).toHaveBeenCalledOnce()
})

it('goes on with a refresh for later callers when the one who began it aborts', async () => {
  const gate = deferred()
  const refresh = vi.fn(() => gate.promise)
  const client = clientWith({ refresh })
  const [first, second] = [new AbortController(), new AbortController()]
  const leader = rejection(client('/', { signal: first.signal }))
  const waiter = rejection(client('/', { signal: second.signal }))
  await tick()
  first.abort('first')
  second.abort('second')
  expect([await leader, await waiter]).toEqual(['first', 'second'])

  const { signal } = new AbortController()
  const later = client('/', { signal })
  await tick(4000)
  expect(refresh.mock.calls[0][0].signal.aborted).toBe(false)
  gate.resolve('new')
  expect((await later).status).toBe(200)
  expect(refresh).toHaveBeenCalledOnce()
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort').length]).toEqual([0, 0])
})

it('ends a refresh that hangs, with an error for each caller', async () => {
  const refresh = vi.fn(async () => 'new').mockImplementationOnce(hang)
  const client = clientWith({ refresh })
  const calls = [rejection(client('/a')), rejection(client('/b'))]
  await tick(10_000)
  expect((await Promise.all(calls)).map(({ message, transient }) => [message, transient])).toEqual([
    ['No token within 10000 ms: GET /a', true],
    ['No token within 10000 ms: GET /b', true],
  ])
  expect(refresh.mock.calls[0][0].signal.aborted).toBe(true)
  expect((await client('/')).status).toBe(200)
})

it('outlives a refresh whose timers have died, as on Workers', async () => {
  const client = clientWith({ refresh: vi.fn(async () => 'new').mockImplementationOnce(hang) })
  client('/ended')
  await tick()
  vi.clearAllTimers()
  const during = client('/')
  await tick(10_001)
  expect((await during).status).toBe(401)
  expect((await client('/')).status).toBe(200)
})

it('reads a short 401 to its end during the refresh, so that it holds no slot', async () => {
  const drained = deferred()
  const body = new ReadableStream(
    { pull: (controller) => drained.resolve(controller.close()) },
    { highWaterMark: 0 },
  )
  const handler = vi.fn(api).mockResolvedValueOnce(new Response(body, { status: 401 }))
  const client = clientWith({ refresh: () => drained.promise.then(() => 'new') }, handler)
  expect((await client('/')).status).toBe(200)
})

it('neither holds nor waits for an endless 401, and releases it', async () => {
  const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(16_384)))
  const cancel = vi.fn()
  const refusal = new Response(new ReadableStream({ pull, cancel }), { status: 401 })
  const gate = deferred()
  const handler = vi.fn(api).mockResolvedValueOnce(refusal)
  const call = clientWith({ refresh: () => gate.promise }, handler)('/')
  await tick(1000)
  gate.resolve('new')
  expect((await call).status).toBe(200)
  expect(pull.mock.calls.length).toBeLessThan(10)
  expect(cancel).toHaveBeenCalledOnce()
})
