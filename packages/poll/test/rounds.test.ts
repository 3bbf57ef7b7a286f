import { getEventListeners } from 'node:events'
import { createClient, NetworkError } from '@kit/core'
import { PollLimitError, poll } from '@kit/poll'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { hang, rejection } from '#test'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const never = () => false
const third = ({ attempt }) => attempt === 3

function setUp(options, answer = () => new Response('pending')) {
  const times = []
  const fetchHandler = vi.fn(async () => answer(times.push(Date.now())))
  const client = createClient({ fetchHandler, plugins: [poll(options)] })
  /** Runs a call to its end, and gives its response or error. */
  async function run(init) {
    const outcome = client('https://api.example.com/job?key=secret', init).catch((error) => error)
    await vi.runAllTimersAsync()
    return outcome
  }
  const gaps = () => times.slice(1).map((time, index) => time - times[index])
  return { client, run, fetchHandler, gaps }
}

describe('which calls are polled', () => {
  it('leaves a call with no until untouched', async () => {
    const { run, fetchHandler } = setUp()
    await run({ poll: { interval: 5 } })
    expect(fetchHandler.mock.calls).toEqual([[expect.any(String), {}]])
  })

  it.each([
    [{}, 3],
    [{ poll: false }, 1],
    [{ poll: { until: undefined } }, 3],
    [{ poll: { until: () => true } }, 1],
    [{ method: 'POST' }, 1],
    [{ method: 'PUT' }, 1],
    [{ method: 'DELETE' }, 1],
    [{ method: 'POST', poll: true }, 3],
    [{ method: 'POST', poll: { interval: 1 } }, 3],
  ])('under a default until, sends %o %i times', async (init, count) => {
    const { run, fetchHandler } = setUp({ until: third })
    expect((await run(init)).status).toBe(200)
    expect(fetchHandler).toHaveBeenCalledTimes(count)
  })

  it('refuses a stream body before sending it', async () => {
    const { run, fetchHandler } = setUp({ until: third })
    const error = await run({ method: 'POST', body: new ReadableStream(), poll: true })
    expect(error.message).toMatch(/body is a stream/)
    expect(fetchHandler).not.toHaveBeenCalled()
  })
})

describe('waits', () => {
  it.each([
    [undefined, '', [1000, 1000]],
    [({ attempt }) => attempt * 10, '', [10, 20]],
    [50, '3', [3000, 3000]],
    [50, '0', [50, 50]],
    [50, '-3', [50, 50]],
    [50, 'soon', [50, 50]],
  ])('with interval %s and Retry-After "%s" are %j', async (interval, asked, expected) => {
    const answer = () => new Response(null, { status: 202, headers: { 'retry-after': asked } })
    const { run, gaps } = setUp({ until: third, interval }, answer)
    await run()
    expect(gaps()).toEqual(expected)
  })

  it.each([
    ['the interval', { until: never }],
    ['until', { until: hang }],
    ['onPoll', { until: never }, { onPoll: hang }],
    ['the request', { until: never }, {}, hang],
  ])('in %s end on abort and leave nothing', async (_name, options, hooks, answer) => {
    const { client, fetchHandler } = setUp(options, answer)
    const controller = new AbortController()
    const error = rejection(client('/job', { signal: controller.signal, hooks }))
    await vi.advanceTimersByTimeAsync(10)
    controller.abort('stop')
    expect(await error).toBe('stop')
    expect(vi.getTimerCount()).toBe(0)
    expect(getEventListeners(controller.signal, 'abort')).toEqual([])
    expect(fetchHandler).toHaveBeenCalledOnce()
  })
})

describe('the end', () => {
  const offline = () => Promise.reject(new TypeError('fetch failed'))

  it('is a PollLimitError after 100 rounds, with what until read', async () => {
    const { run, gaps } = setUp({ until: async ({ response }) => !(await response.text()) })
    const error = await run()
    expect(error).toBeInstanceOf(PollLimitError)
    expect(error).toMatchObject({ attempts: 100, kind: 'maxAttempts' })
    expect(error.message).toBe(
      'Polling gave up at round 100 (maxAttempts): GET https://api.example.com/job',
    )
    expect(await error.response.text()).toBe('pending')
    expect(gaps()).toHaveLength(99)
  })

  it('may be the last round allowed, or any round under Infinity', async () => {
    expect((await setUp({ until: third, maxAttempts: 3 }).run()).ok).toBe(true)
    const until = ({ attempt }) => attempt === 101
    expect((await setUp({ until, maxAttempts: Infinity }).run()).ok).toBe(true)
  })

  it('comes at once when Retry-After is too long', async () => {
    const answer = () => new Response('', { headers: { 'retry-after': '99999999999' } })
    const error = await setUp({ until: never }, answer).run()
    expect(error).toMatchObject({ attempts: 1, kind: 'maxRetryAfter' })
  })

  it('carries the error of the last round', async () => {
    expect(await setUp({ until: third }, offline).run()).toBeInstanceOf(NetworkError)
    const error = await setUp({ until: never, maxAttempts: 2 }, offline).run()
    expect(error.cause).toBeInstanceOf(NetworkError)
  })

  it('is not brought on by a network error or a bad status, which onPoll sees', async () => {
    const answer = (n) => (n === 1 ? offline() : new Response('', { status: n === 2 ? 404 : 200 }))
    const seen = []
    const onPoll = (_request, { response, error }) => seen.push(error?.name ?? response.status)
    const { run } = setUp({ until: ({ response }) => response?.ok }, answer)
    expect((await run({ hooks: { onPoll }, throwOnHttpError: true })).ok).toBe(true)
    expect(seen).toEqual(['NetworkError', 404, 200])
  })

  it("comes at once on a framework's control-flow error", async () => {
    const redirect = Object.assign(new Error(), { digest: 'NEXT_REDIRECT' })
    const until = vi.fn()
    expect(await setUp({ until }, () => Promise.reject(redirect)).run()).toBe(redirect)
    expect(until).not.toHaveBeenCalled()
  })

  it('may be an opaque response', async () => {
    const opaque = Response.error()
    expect(await setUp({ until: third }, () => opaque).run()).toBe(opaque)
  })
})

describe('options', () => {
  it.each([
    ['until', true],
    ['interval', -1],
    ['interval', 2 ** 31],
    ['maxAttempts', 0],
    ['maxAttempts', 1.5],
    ['maxRetryAfter', Number.NaN],
    ['maxBytes', '1'],
  ])('refuses %s: %s', async (name, value) => {
    expect(() => poll({ [name]: value })).toThrow(`poll.${name}`)
    expect((await setUp().run({ poll: { [name]: value } })).message).toContain(`poll.${name}`)
  })

  it('refuses a bare interval or function, and an interval function with no result', async () => {
    expect(() => poll(1000)).toThrow('takes an object')
    expect((await setUp().run({ poll: never })).message).toContain('takes an object')
    expect((await setUp({ until: never, interval() {} }).run()).message).toContain('poll.interval')
  })
})
