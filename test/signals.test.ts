// Between the kit's own plugins a signal is a plain object. Nobody else's code may ever see one.
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { whenPast, wrapFetch } from '@kit/core/plugin'
import { dedupe } from '@kit/dedupe'
import { nodeHandler } from '@kit/node'
import { recommended } from '@kit/preset'
import { retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { afterEach, expect, test, vi } from 'vitest'
import { hang, rejection, serve } from '#test'

afterEach(() => vi.unstubAllGlobals())

const failing = async () => new Response('', { status: 503 })
const own = (wrap, order = 1200) => ({ name: 'own', order, wrap })

// Each row gives `see` a request, or fetch's `init`, from somewhere beneath `deadline`.
test.each([
  ['a fetch handler', (see) => ({ fetchHandler: (_, init) => failing(see(init)) })],
  [
    'a wrapper that copies nodeHandler',
    (see) => ({ fetchHandler: Object.assign((_, init) => failing(see(init)), nodeHandler()) }),
  ],
  ['a plugin', (see) => ({ plugins: [own((next) => (request) => next(see(request)))] })],
  [
    'a plugin that calls timeout itself',
    (see) => ({ plugins: [own((next) => timeout(5000).wrap((request) => next(see(request))))] }),
  ],
  [
    'a plugin that calls dedupe itself',
    (see) => ({ plugins: [own((next) => dedupe().wrap((request) => next(see(request))))] }),
  ],
  [
    'a changed copy of a plugin',
    (see) => ({ plugins: [{ ...retry(), wrap: (next) => (request) => next(see(request)) }] }),
  ],
  ['a tap', (see) => ({ plugins: [own((next) => (it) => next(whenPast(it, 1300, see)), 1)] })],
  [
    'a wrapper of the handler',
    (see) => ({
      fetchHandler: nodeHandler(),
      plugins: [
        own((next) => (it) => next(wrapFetch(it, () => (_, init) => failing(see(init)))), 1),
      ],
    }),
  ],
  ['shouldRetry', (see) => ({ plugins: [retry({ shouldRetry: (it) => !see(it.request) })] })],
  ['delay', (see) => ({ plugins: [retry({ delay: (it) => +!see(it.request) })] })],
  ['isFailure', (see) => ({ plugins: [circuitBreaker({ isFailure: (it) => !see(it.request) })] })],
  ["the breaker's key", (see) => ({ plugins: [circuitBreaker({ key: (it) => see(it).url })] })],
  ["dedupe's key", (see) => ({ plugins: [dedupe({ key: (it) => see(it).url })] })],
  ['onDedupe', (see) => ({ hooks: { onDedupe: see } })],
  ['onRetry', (see) => ({ hooks: { onRetry: see } })],
  [
    'onCircuitOpen',
    (see) => ({ plugins: [circuitBreaker({ threshold: 1 })], hooks: { onCircuitOpen: see } }),
  ],
  [
    'onTimeout',
    (see) => ({ fetchHandler: hang, plugins: [timeout(1)], hooks: { onTimeout: see } }),
  ],
  [
    'an error',
    (see) => ({
      fetchHandler: () => Promise.reject(new TypeError('fetch failed')),
      plugins: [retry(0)],
      hooks: { onError: (_, error) => see(error.request) },
    }),
  ],
])('%s sees a real AbortSignal', async (_, options) => {
  const kinds = new Set()
  function see(holder) {
    kinds.add(holder.signal.constructor)
    return holder
  }
  const client = createClient({ fetchHandler: failing })
    .extend(recommended({ retry: { delay: 0 } }))
    .extend(options(see))
  await Promise.allSettled([client('http://127.0.0.1/'), client('http://127.0.0.1/')])
  expect([...kinds]).toEqual([AbortSignal])
})

test('a signal that became real late still aborts, with the reason', async () => {
  let signal: AbortSignal
  function onRetry(request) {
    signal = request.signal
    return hang()
  }
  const plugins = [deadline(30), retry()]
  const error = await rejection(
    createClient({ fetchHandler: failing, plugins, hooks: { onRetry } })('/'),
  )
  expect(error.kind).toBe('deadline')
  expect(signal.reason).toBe(error)
})

test('recommended() makes one signal for a call, and none on nodeHandler', async () => {
  const { url } = await serve()
  async function count(fetchHandler) {
    const client = createClient({ fetchHandler }).extend(recommended())
    // The first call opens a connection, which has a signal of its own.
    await (await client(url)).text()
    let made = 0
    vi.stubGlobal(
      'AbortController',
      class extends AbortController {
        number = ++made
      },
    )
    await (await client(url)).text()
    vi.unstubAllGlobals()
    return made
  }
  expect(await count(async () => new Response('ok'))).toBe(1)
  expect(await count(nodeHandler())).toBe(0)
})
