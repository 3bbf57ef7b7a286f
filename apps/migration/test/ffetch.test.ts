import * as ffetch from '@fetchkit/ffetch'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, HttpError, NetworkError, pending } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { deferred, hang, serve } from '#test'
import { inTurn, never, ok, reset, status } from './support/answers'
import { after, respond } from './support/clock'
import { both, bothTimed } from './support/ffetch'
import { count, errorName, sentBody, settle, sides } from './support/observe'

const times = (side) => side.times
const ended = (side) => side.ended
const outcome = ({ value, error }) => value?.status ?? error.name
const calling = (init) => (client, url) => client(url, init)
const ONE_RETRY = { retries: 1, retryDelay: 1 }
const oneRetry = (more) => ({ plugins: [retry({ retries: 1, delay: 1, ...more })] })

/** Makes `total` calls one after another, and gives the status or error name of each. */
const inSequence = (total) => async (client, url) => {
  const outcomes = []
  while (outcomes.length < total) outcomes.push(outcome(await settle(() => client(url))))
  return outcomes
}

describe('timeouts', () => {
  it('has none by default, where ffetch has five seconds', async () => {
    expect(sides(await bothTimed(hang), ended)).toEqual([5000, undefined])
  })

  it('covers all attempts with deadline', async () => {
    const run = await bothTimed(
      () => after(400, respond(503)()),
      { timeout: 1000, retries: 5, retryDelay: 0 },
      { plugins: [deadline(1000), retry({ retries: 5, delay: 0 })] },
    )
    expect(sides(run, (side) => side.times.length)).toEqual([3, 3])
    expect(run.kit.ended).toBe(1000)
  })

  it('rejects at the deadline during a wait, where ffetch gives the last response', async () => {
    const run = await bothTimed(
      respond(503),
      { timeout: 1000, retries: 1, retryDelay: 3000 },
      { plugins: [deadline(1000), retry({ delay: () => 3000 })] },
    )
    expect(sides(run, ended)).toEqual([3000, 1000])
    expect(sides(run, outcome)).toEqual([503, 'TimeoutError'])
  })

  it("takes a call's limit as deadline, and ignores timeout without that plugin", async () => {
    const run = (init) => bothTimed(hang, {}, { plugins: [deadline(5000)] }, calling(init))
    expect(sides(await run({ timeout: 100 }), ended)).toEqual([100, 5000])
    expect(sides(await run({ timeout: 100, deadline: 100 }), ended)).toEqual([100, 100])
    expect(sides(await run({ timeout: 0, deadline: false }), ended)).toEqual([undefined, undefined])
  })

  it('rejects with a TimeoutError and runs onTimeout, which ffetch does not on Node', async () => {
    const [old, kit] = [{ onTimeout: vi.fn() }, { onTimeout: vi.fn() }]
    const run = await both(
      never,
      { timeout: 20, hooks: old },
      { plugins: [deadline(20)], hooks: kit },
    )
    expect(sides(run, errorName)).toEqual(['RetryLimitError', 'TimeoutError'])
    expect([old.onTimeout.mock.calls.length, kit.onTimeout.mock.calls.length]).toEqual([0, 1])
  })

  it('does not cut a stream that is read after the limit', async () => {
    // As fetch does, the handler fails the body when its signal aborts.
    const fetchHandler = async (input, init) => {
      const { signal } = init ?? input
      const start = (stream) => {
        signal.addEventListener('abort', () => stream.error(signal.reason))
        after(2000).then(() => signal.aborted || stream.close())
      }
      return new Response(new ReadableStream({ start }))
    }
    const read = async (client, url) =>
      (await client(url, { fetchHandler })).body.getReader().read()
    const run = await bothTimed(hang, { timeout: 1000 }, { plugins: [deadline(1000)] }, read)
    expect(sides(run, errorName)).toEqual(['TimeoutError', undefined])
    expect(sides(run, ended)).toEqual([1000, 2000])
  })
})

describe('retries', () => {
  it('retries three times once the plugin is listed, and ffetch never by default', async () => {
    const run = await bothTimed(respond(503), {}, { plugins: [retry()] })
    expect(sides(run, (side) => side.times.length)).toEqual([1, 4])
  })

  it('starts from a wait of 200 ms, and ffetch from 400', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(0)
    const run = await bothTimed(
      respond(503),
      { retries: 2 },
      { plugins: [retry({ retries: 2, jitter: false })] },
    )
    expect(sides(run, times)).toEqual([
      [0, 400, 1200],
      [0, 200, 600],
    ])
  })

  it('doubles a delay, unless backoff is 1 and jitter is off', async () => {
    const run = (more) =>
      bothTimed(
        respond(503),
        { retries: 2, retryDelay: 100 },
        {
          plugins: [retry({ retries: 2, delay: 100, jitter: false, ...more })],
        },
      )
    expect(sides(await run(), times)).toEqual([
      [0, 100, 200],
      [0, 100, 300],
    ])
    expect(sides(await run({ backoff: 1 }), times)).toEqual(Array(2).fill([0, 100, 200]))
  })

  it.each([
    ['a number', 100],
    ['a function', () => 100],
  ])('lets Retry-After win over a delay that is %s', async (_name, delay) => {
    const answer = respond(503, { 'retry-after': '2' })
    const run = await bothTimed(answer, { retries: 1, retryDelay: delay }, oneRetry({ delay }))
    expect(sides(run, times)).toEqual([
      [0, 100],
      [0, 2000],
    ])
  })

  it('gives up at a Retry-After beyond maxDelay', async () => {
    const answer = respond(503, { 'retry-after': '60' })
    const run = await bothTimed(answer, { retries: 1, timeout: 0 }, oneRetry())
    expect(sides(run, times)).toEqual([[0, 60_000], [0]])
  })

  it("ignores a call's retries, and takes its retry", async () => {
    const run = (init) => both(status(503), ONE_RETRY, oneRetry(), calling(init))
    expect(sides(await run({ retries: 0 }), count)).toEqual([1, 2])
    expect(sides(await run({ retries: 0, retry: 0 }), count)).toEqual([1, 1])
  })

  it.each([
    [408, 1, 2],
    [425, 1, 2],
    [429, 2, 2],
    [500, 2, 2],
    [501, 2, 1],
    [502, 2, 2],
    [503, 2, 2],
    [504, 2, 2],
    [520, 2, 1],
  ])('after a %i, ffetch has sent %i requests and the kit %i', async (code, old, kit) => {
    expect(sides(await both(status(code), ONE_RETRY, oneRetry()), count)).toEqual([old, kit])
  })

  it('repeats a POST with no body only when methods lists it', async () => {
    const post = calling({ method: 'POST' })
    const run = (more) => both(status(503), ONE_RETRY, oneRetry(more), post)
    expect(sides(await run({ shouldRetry: () => true }), count)).toEqual([2, 1])
    expect(sides(await run({ methods: ['POST'] }), count)).toEqual([2, 2])
  })

  it.each(['PUT', 'DELETE'])(
    'repeats a %s with a body, which ffetch cannot send twice',
    async (method) => {
      const run = await both(status(503), ONE_RETRY, oneRetry(), calling({ method, body: 'a' }))
      expect(sides(run, count)).toEqual([1, 2])
    },
  )

  it('gives shouldRetry the same fields, with a plain request', async () => {
    const shouldRetry = vi.fn(() => false)
    await both(status(503), { retries: 1, shouldRetry }, oneRetry({ shouldRetry }))
    const [[old], [kit]] = shouldRetry.mock.calls
    const shared = { attempt: 1, response: expect.any(Response), error: undefined }
    expect([old, kit]).toMatchObject([shared, shared])
    expect([old.request instanceof Request, kit.request instanceof Request]).toEqual([true, false])
  })

  it('keeps the default when shouldRetry gives undefined, and awaits a promise', async () => {
    const run = (shouldRetry) =>
      both(status(503), { ...ONE_RETRY, shouldRetry }, oneRetry({ shouldRetry }))
    expect(sides(await run(() => undefined), count)).toEqual([1, 2])
    expect(sides(await run(async () => false), count)).toEqual([2, 1])
  })

  it('rejects when the last attempt throws, where ffetch gives an earlier response', async () => {
    const run = await both(inTurn(status(503), reset), ONE_RETRY, oneRetry())
    expect(sides(run, outcome)).toEqual([503, 'RetryLimitError'])
  })

  it('gives onRetry an object, with an attempt that counts from 1', async () => {
    const hooks = { onRetry: vi.fn() }
    await both(status(503), { ...ONE_RETRY, hooks }, { ...oneRetry({ jitter: false }), hooks })
    const [old, kit] = hooks.onRetry.mock.calls.map((call) => call.slice(1))
    expect(old).toEqual([0, undefined, expect.any(Response)])
    expect(kit).toEqual([
      { attempt: 1, delay: 1, error: undefined, response: expect.any(Response) },
    ])
  })
})

describe('errors', () => {
  it('gives a NetworkError where ffetch on Node gives a RetryLimitError', async () => {
    const run = await both(reset)
    expect(run.old.error).toBeInstanceOf(ffetch.RetryLimitError)
    expect(run.kit.error).toBeInstanceOf(NetworkError)
  })

  it('gives a RetryLimitError with a cause after retries in both', async () => {
    const run = await both(reset, ONE_RETRY, oneRetry())
    expect(sides(run, errorName)).toEqual(['RetryLimitError', 'RetryLimitError'])
    expect(sides(run, ({ error }) => error.cause.name)).toEqual(['TypeError', 'NetworkError'])
  })

  it("rejects with the signal's reason in place of an AbortError class", async () => {
    const run = await both(ok, {}, {}, calling({ signal: AbortSignal.abort('stop') }))
    expect(run.old.error).toBeInstanceOf(ffetch.AbortError)
    expect(run.kit.error).toBe('stop')
  })

  it('keeps the name AbortError for an abort with no reason', async () => {
    const run = await both(ok, {}, {}, calling({ signal: AbortSignal.abort() }))
    expect(sides(run, errorName)).toEqual(['AbortError', 'AbortError'])
  })

  it('resolves a 404 by default in both', async () => {
    expect(sides(await both(status(404)), outcome)).toEqual([404, 404])
  })

  it("has an HttpError's response in response, not in cause", async () => {
    const options = { throwOnHttpError: true }
    const { old, kit } = await both(status(404), options, options)
    expect([old.error.name, old.error.cause.status]).toEqual(['HttpError', 404])
    expect(kit.error).toBeInstanceOf(HttpError)
    expect([kit.error.response.status, kit.error.status, kit.error.cause]).toEqual([
      404,
      404,
      undefined,
    ])
  })
})

describe('the circuit', () => {
  const OPEN = 'CircuitOpenError'
  const breaking = (threshold, answer, act, more) => {
    const circuit = { threshold, reset: 60_000 }
    return both(answer, { circuit, ...more }, { plugins: [circuitBreaker(circuit)], ...more }, act)
  }
  const values = (run) => sides(run, ({ value }) => value)

  it('opens after 500s in separate calls, which ffetch forgets', async () => {
    expect(values(await breaking(2, status(500), inSequence(3)))).toEqual([
      [500, 500, 500],
      [500, 500, OPEN],
    ])
  })

  it('counts a network error once, and ffetch twice', async () => {
    expect(sides(await breaking(4, reset, inSequence(5)), count)).toEqual([2, 4])
  })

  it('does not count a 429, unless isFailure does', async () => {
    expect(values(await breaking(1, status(429), inSequence(2)))).toEqual([
      [429, OPEN],
      [429, 429],
    ])
    const isFailure = ({ response }) => response?.status === 429 || undefined
    const plugins = [circuitBreaker({ threshold: 1, isFailure })]
    expect((await both(status(429), {}, { plugins }, inSequence(2))).kit.value).toEqual([429, OPEN])
  })

  it('does not count an abort', async () => {
    const act = async (client, url) => {
      await settle(() => client(url, { signal: AbortSignal.abort() }))
      return client(url)
    }
    expect(sides(await breaking(1, ok, act), outcome)).toEqual([OPEN, 200])
  })

  it('counts a timeout, but not a deadline', async () => {
    const circuit = { threshold: 1, reset: 60_000 }
    const run = (limit) =>
      bothTimed(
        hang,
        { circuit, timeout: 100 },
        { plugins: [circuitBreaker(circuit), limit] },
        inSequence(2),
      )
    expect(sides(await run(deadline(100)), (side) => side.times.length)).toEqual([1, 2])
    expect(sides(await run(timeout(100)), (side) => side.times.length)).toEqual([1, 1])
  })

  it('stops the retries of a call when it opens', async () => {
    const circuit = { threshold: 2, reset: 60_000 }
    const plugins = [circuitBreaker(circuit), retry({ retries: 3, delay: 1 })]
    const run = await both(status(500), { circuit, retries: 3, retryDelay: 1 }, { plugins })
    expect(sides(run, count)).toEqual([4, 2])
    expect(sides(run, outcome)).toEqual([500, OPEN])
  })

  it('has a circuit for each origin, unless key is constant', async () => {
    const healthy = await serve(ok)
    const act = (client, url) => settle(() => client(url)).then(() => client(healthy.url))
    expect(sides(await breaking(1, reset, act), outcome)).toEqual([OPEN, 200])
    const plugins = [circuitBreaker({ threshold: 1, key: () => 'all' })]
    expect(outcome((await both(reset, {}, { plugins }, act)).kit)).toBe(OPEN)
  })

  it('has circuit.state for circuitOpen', async () => {
    const act = async (client, url) => {
      await settle(() => client(url))
      return client.circuitOpen ?? client.circuit.state(url)
    }
    expect(values(await breaking(1, reset, act))).toEqual([true, 'open'])
  })

  it('lets one probe through after reset and runs onCircuitClose, unlike ffetch', async () => {
    const circuit = { threshold: 1, reset: 1000 }
    const hooks = { onCircuitClose: vi.fn() }
    const run = await bothTimed(
      (number) =>
        number === 1 ? Promise.reject(new TypeError('fetch failed')) : after(10, respond()()),
      { circuit, hooks },
      { plugins: [circuitBreaker(circuit)], hooks },
      async (client, url) => {
        await settle(() => client(url))
        await after(2000)
        return (await Promise.all([0, 1].map(() => settle(() => client(url))))).map(outcome)
      },
    )
    expect(values(run)).toEqual([
      [200, 200],
      [200, OPEN],
    ])
    expect(hooks.onCircuitClose.mock.calls.map(([request]) => request instanceof Request)).toEqual([
      false,
    ])
  })

  it('runs onCircuitOpen when it opens, and not for each refused call', async () => {
    const hooks = { onCircuitOpen: vi.fn() }
    await breaking(1, status(500), inSequence(3), { hooks })
    const fromOld = hooks.onCircuitOpen.mock.calls.map(([request]) => request instanceof Request)
    expect(fromOld).toEqual([true, true, true, false])
  })
})

describe('shared calls', () => {
  const pair =
    (first, second = first) =>
    (client, url) =>
      Promise.all([client(url, first), client(url, second)])
  const shared = (act, old, kit) =>
    both(ok, { dedupe: true, ...old }, { plugins: [dedupe(kit)] }, act)

  it('gives each caller a response, and ffetch gives all the same one', async () => {
    const run = await shared(pair())
    expect(sides(run, count)).toEqual([1, 1])
    expect(sides(run, ({ value: [a, b] }) => a === b)).toEqual([true, false])
  })

  it('keeps calls with different headers apart', async () => {
    const as = (authorization) => ({ headers: { authorization } })
    const act = pair(as('ada'), as('bob'))
    expect(sides(await shared(act), count)).toEqual([1, 2])
    expect(sides(await shared(act, {}, { key: ({ url }) => url }), count)).toEqual([1, 1])
  })

  it('shares a POST only when methods lists it', async () => {
    const posts = pair({ method: 'POST', body: 'a' })
    expect(sides(await shared(posts), count)).toEqual([1, 2])
    expect(sides(await shared(posts, {}, { methods: ['POST'] }), count)).toEqual([1, 1])
  })

  it('is turned off for a call by false in both', async () => {
    expect(sides(await shared(pair({ dedupe: false })), count)).toEqual([2, 2])
  })

  it('is not turned on by a call without the plugin', async () => {
    expect(sides(await both(ok, {}, {}, pair({ dedupe: true })), count)).toEqual([1, 2])
  })

  it('takes key for dedupeHashFn', async () => {
    const act = (client, url) => Promise.all([client(`${url}/a`), client(`${url}/b`)])
    const key = ({ method }) => method
    expect(sides(await shared(act, { dedupeHashFn: key }, { key }), count)).toEqual([1, 1])
  })

  it('runs the hooks of a call that joins another', async () => {
    const hooks = { after: vi.fn() }
    await shared(pair({ hooks }))
    expect(hooks.after.mock.calls.map(([request]) => request instanceof Request)).toEqual([
      true,
      false,
      false,
    ])
  })

  it('lets a joined call abort by itself', async () => {
    const act = async (client, url) => {
      const controller = new AbortController()
      const calls = [client(url), client(url, { signal: controller.signal })]
      after(10).then(() => controller.abort())
      return (await Promise.all(calls.map((call) => settle(() => call)))).map(outcome)
    }
    const run = await bothTimed(
      () => after(100, respond()()),
      { dedupe: true },
      { plugins: [dedupe()] },
      act,
    )
    expect(sides(run, ({ value }) => value)).toEqual([
      [200, 200],
      [200, 'AbortError'],
    ])
  })

  it('sends a joined call by itself after maxWait, which dedupeTTL does not', async () => {
    const old = { dedupe: true, dedupeTTL: 1000, dedupeSweepInterval: 100, timeout: 0 }
    const run = await bothTimed(hang, old, { plugins: [dedupe({ maxWait: 1000 })] }, pair())
    expect(sides(run, times)).toEqual([[0], [0, 1000]])
  })
})

describe('pending calls', () => {
  /** Runs `act(client)` while the server holds a call, and lets the server answer afterwards. */
  function whileHeld(act) {
    let arrived
    const answer = (_req, res) => arrived.resolve(res)
    return both(answer, {}, { plugins: [pending()] }, async (client, url) => {
      arrived = deferred()
      const call = settle(() => client(url))
      const res = await arrived.promise
      const seen = act(client)
      res.end()
      return { seen, ended: outcome(await call) }
    })
  }

  it('lists requests, with no promise or controller', async () => {
    const { old, kit } = await whileHeld((client) => [...client.pendingRequests])
    expect(old.value.seen.map(Object.keys)).toEqual([['promise', 'request', 'controller']])
    expect(kit.value.seen).toMatchObject([{ method: 'GET' }])
    expect(kit.value.seen[0].promise ?? kit.value.seen[0].controller).toBeUndefined()
  })

  it("rejects them at abortAll, which leaves ffetch's calls running", async () => {
    const run = await whileHeld((client) => client.abortAll())
    expect(sides(run, ({ value }) => value.ended)).toEqual([200, 'AbortError'])
  })
})

describe('hooks', () => {
  const NAMES = ['before', 'after', 'onAbort', 'onError', 'onComplete']

  async function trace(answer, old = {}, kit = old, act = undefined) {
    const logs = [[], []]
    const [oldHooks, kitHooks] = logs.map((log) =>
      Object.fromEntries(NAMES.map((name) => [name, () => void log.push(name)])),
    )
    await both(answer, { ...old, hooks: oldHooks }, { ...kit, hooks: kitHooks }, act)
    return logs.map((log) => log.join())
  }

  it('runs the same hooks for a success, once however many attempts it took', async () => {
    const seen = await trace(inTurn(status(503), ok), ONE_RETRY, oneRetry())
    expect(seen).toEqual(Array(2).fill('before,after,onComplete'))
  })

  it('runs the same hooks for a network error', async () => {
    expect(await trace(reset)).toEqual(Array(2).fill('before,onError,onComplete'))
  })

  it('runs onError for an HttpError, which ffetch does not', async () => {
    expect(await trace(status(500), { throwOnHttpError: true })).toEqual([
      'before,after,onComplete',
      'before,after,onError,onComplete',
    ])
  })

  it('runs onAbort once, and ffetch twice', async () => {
    const seen = await trace(ok, {}, {}, calling({ signal: AbortSignal.abort() }))
    expect(seen.map((log) => log.match(/onAbort/g).length)).toEqual([2, 1])
  })

  it('runs onError and onComplete once, and ffetch with a circuit twice', async () => {
    const circuit = { threshold: 5, reset: 1000 }
    expect(await trace(reset, { circuit }, { plugins: [circuitBreaker(circuit)] })).toEqual([
      'before,onError,onComplete,onError,onComplete',
      'before,onError,onComplete',
    ])
  })

  it.each(['transformResponse', 'after', 'onComplete'])(
    'fails the call when %s throws',
    async (name) => {
      const hooks = { [name]: () => Promise.reject(new RangeError('A mistake')) }
      expect(sides(await both(ok, { hooks }, { hooks }), outcome)).toEqual([200, 'RangeError'])
    },
  )

  it("runs a call's hook after the client's, which ffetch replaces", async () => {
    const seen = []
    const level = (name) => ({ hooks: { before: () => void seen.push(name) } })
    await both(ok, level('old'), level('kit'), calling(level('call')))
    expect(seen).toEqual(['call', 'kit', 'call'])
  })

  it('gives transformResponse the request first', async () => {
    const run = await both(
      ok,
      {
        hooks: {
          transformResponse: (response) => new Response(null, { status: response.status + 1 }),
        },
      },
      {
        hooks: {
          transformResponse: (_request, response) =>
            new Response(null, { status: response.status + 1 }),
        },
      },
    )
    expect(sides(run, outcome)).toEqual([201, 201])
  })

  it('changes a request by spreading a plain record', async () => {
    const run = await both(
      ok,
      {
        hooks: { transformRequest: (request) => new Request(request, { headers: { 'x-a': '1' } }) },
      },
      { hooks: { transformRequest: (request) => ({ ...request, headers: { 'x-a': '1' } }) } },
    )
    expect(sides(run, (side) => side.sent.headers['x-a'])).toEqual(['1', '1'])
  })

  it('fails a hook that treats the request as a Request', async () => {
    for (const hooks of [
      { transformRequest: (request) => new Request(request) },
      { before: (request) => request.headers.set('x-a', '1') },
    ])
      expect(sides(await both(ok, { hooks }, { hooks }), outcome)).toEqual([200, 'TypeError'])
  })
})

describe('the fetch handler', () => {
  it('gets a URL and options in place of a Request', async () => {
    const fetchHandler = vi.fn(async () => new Response())
    await both(ok, { fetchHandler }, { fetchHandler })
    expect(fetchHandler.mock.calls).toEqual([
      [expect.any(Request)],
      [expect.any(String), expect.any(Object)],
    ])
  })

  it('can be given a Request by a wrapper', async () => {
    const handler = (request) => fetch(request)
    const fetchHandler = (url, init) => handler(new Request(url, init))
    const run = await both(
      ok,
      { fetchHandler: handler },
      { fetchHandler },
      calling({ method: 'PUT', body: 'a' }),
    )
    expect(sides(run, sentBody)).toEqual(['a', 'a'])
  })
})

describe('createClient', () => {
  it('is a named export, with no default one', async () => {
    expect(ffetch.default).toBe(ffetch.createClient)
    expect(await import('@kit/core')).toMatchObject({ createClient })
    expect((await import('@kit/core')).default).toBeUndefined()
  })
})
