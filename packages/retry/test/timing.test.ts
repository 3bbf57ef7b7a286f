import { createClient, NetworkError } from '@kit/core'
import { retry } from '@kit/retry'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { hang, rejection } from '#test'

beforeEach(() => vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const unavailable = (headers) => async () => new Response(null, { status: 503, headers })

/** The time between each attempt and the next. */
async function gaps(options, headers) {
  const times = []
  const fetchHandler = () => {
    times.push(Date.now())
    return unavailable(headers)()
  }
  const call = createClient({ fetchHandler, plugins: [retry(options)] })('/x')
  await vi.runAllTimersAsync()
  await call
  return times.slice(1).map((time, index) => time - times[index])
}

describe('waits', () => {
  it('grow up to maxDelay', async () => {
    expect(await gaps({ jitter: false })).toEqual([200, 400, 800])
    expect(await gaps({ jitter: 0, backoff: 10, maxDelay: 5000 })).toEqual([200, 2000, 5000])
  })

  it('are cut at random by the jitter', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(0.5)
    expect(await gaps({})).toEqual([150, 300, 600])
    expect(await gaps({ jitter: true })).toEqual([100, 200, 400])
  })

  it('come from a function', async () => {
    const delay = ({ attempt, response }) => attempt * response.status
    expect(await gaps({ delay, maxDelay: 1200 })).toEqual([503, 1006, 1200])
  })

  it('obey Retry-After', async () => {
    expect(await gaps({ retries: 1 }, { 'retry-after': '7' })).toEqual([7000])
  })

  it.each(['-3', 'soon', ''])('ignore Retry-After: %j', async (value) => {
    expect(await gaps({ retries: 1, jitter: 0 }, { 'retry-after': value })).toEqual([200])
  })

  it.each(['31', '9'.repeat(400)])(
    'are not begun for a Retry-After beyond maxDelay',
    async (value) => {
      expect(await gaps({}, { 'retry-after': value })).toEqual([])
    },
  )

  it('are reported to onRetry', async () => {
    const onRetry = vi.fn()
    await Promise.all([
      createClient({
        fetchHandler: unavailable(),
        plugins: [retry({ retries: 2, jitter: 0 })],
        hooks: { onRetry },
      })('/x'),
      vi.runAllTimersAsync(),
    ])
    expect(
      onRetry.mock.calls.map(([{ url }, { attempt, delay, response }]) => [
        url,
        attempt,
        delay,
        response.status,
      ]),
    ).toEqual([
      ['/x', 1, 200, 503],
      ['/x', 2, 400, 503],
    ])
  })

  it.each([{}, { shouldRetry: hang }])('end on abort and leave no timer', async (options) => {
    const controller = new AbortController()
    const fetchHandler = vi.fn(unavailable())
    const call = rejection(
      createClient({ fetchHandler, plugins: [retry(options)] })('/x', {
        signal: controller.signal,
      }),
    )
    await vi.advanceTimersByTimeAsync(1)
    controller.abort('stop')
    expect(await call).toBe('stop')
    await vi.advanceTimersByTimeAsync(0)
    expect(vi.getTimerCount()).toBe(0)
    expect(fetchHandler).toHaveBeenCalledOnce()
  })
})

it("leaves a quota's reset to a delay function", async () => {
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1500' }
  const delay = ({ response }) => Number(response.headers.get('x-ratelimit-reset'))
  expect(await gaps({ retries: 1, delay }, headers)).toEqual([1500])
})

describe('the budget', () => {
  it('keeps retries for failures when quota refusals have spent theirs', async () => {
    const fetchHandler = vi.fn(async (url) => new Response(null, { status: Number(url.slice(1)) }))
    const budget = { ratio: 0, perSecond: 0.1 }
    const client = createClient({ fetchHandler, plugins: [retry({ budget })] })
    for (const url of ['/429', '/503']) await Promise.all([client(url), vi.runAllTimersAsync()])
    expect(fetchHandler.mock.calls.map(([url]) => url)).toEqual(['/429', '/429', '/503', '/503'])
  })

  function setUp(budget) {
    const hooks = { onRetry: vi.fn(), onRetryRefused: vi.fn() }
    const client = createClient({
      fetchHandler: unavailable(),
      hooks,
      plugins: [retry({ retries: 1, delay: 0, budget })],
    })
    /** How many of `calls` failing calls are retried. */
    async function retried(calls, url = 'https://a.test') {
      hooks.onRetry.mockClear()
      const all = Array.from({ length: calls }, () => client.extend({})(url))
      await vi.advanceTimersByTimeAsync(1)
      await Promise.all(all)
      return hooks.onRetry.mock.calls.length
    }
    return { client, hooks, retried }
  }

  it('allows 20% of calls plus 100, and reports the rest', async () => {
    const { hooks, retried } = setUp()
    expect(await retried(1000)).toBe(300)
    expect(hooks.onRetryRefused).toHaveBeenCalledTimes(700)
  })

  it('is separate for each origin and comes back as the window slides', async () => {
    const { retried } = setUp({ ratio: 0, perSecond: 1 })
    expect(await retried(20)).toBe(10)
    expect(await retried(20, 'https://b.test')).toBe(10)
    vi.advanceTimersByTime(8000)
    expect(await retried(20)).toBe(0)
    vi.advanceTimersByTime(2000)
    expect(await retried(20)).toBe(10)
  })

  it('is shared by the origins past its bound', async () => {
    const { retried } = setUp({ ratio: 0, perSecond: 0.1, window: 100_000 })
    let total = 0
    for (let host = 0; host < 1050; host++) total += await retried(1, `https://${host}.test`)
    expect(total).toBe(1010)
  })

  it('can be lifted', async () => {
    expect(await setUp(false).retried(500)).toBe(500)
  })

  it('leaves a failure that was never retried its own error', async () => {
    const { client } = setUp({ ratio: 0, perSecond: 0 })
    const call = client('/x', { fetchHandler: () => Promise.reject(new Error('down')) })
    expect(await rejection(call)).toBeInstanceOf(NetworkError)
  })
})
