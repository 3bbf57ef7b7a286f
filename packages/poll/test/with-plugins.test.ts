import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { poll } from '@kit/poll'
import { retry } from '@kit/retry'
import { deadline } from '@kit/timeout'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, hang, serve } from '#test'

afterEach(() => vi.useRealTimers())

const count = (_req, res, { number }) => res.end(`${number}`)
const second = { until: ({ attempt }) => attempt === 2 }
const text = async (call) => (await call).text()

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const clientWith = (plugin) =>
    createClient({ fetchHandler, plugins: [plugin, poll({ interval: 0 })] })

  describe.each([
    ['cache', () => cache({ ttl: 60_000 })],
    ['dedupe', () => dedupe({ window: 60_000 })],
  ])('with %s', (_plugin, make) => {
    async function primed() {
      const { url } = await serve(count)
      const client = clientWith(make())
      await text(client(url))
      expect(await text(client(url))).toBe('1')
      return { url, client }
    }

    it('sends every round to the server', async () => {
      const { url, client } = await primed()
      expect(await text(client(url, { poll: second }))).toBe('3')
    })

    it('lets a polled write make earlier reads stale', async () => {
      const { url, client } = await primed()
      expect(await text(client(url, { method: 'POST', poll: second }))).toBe('3')
      expect(await text(client(url))).toBe('4')
    })
  })

  it('keeps a POST that dedupe may share out of its window', async () => {
    const { url } = await serve(count)
    const client = clientWith(dedupe({ window: 60_000, methods: ['POST'] }))
    const until = async ({ response }) => (await response.text()) === '3'
    expect(await text(client(url, { method: 'POST', poll: { until, maxAttempts: 3 } }))).toBe('3')
  })

  it('gives each round its own retries', async () => {
    const { url } = await serve((_req, res, { number }) =>
      res.writeHead(number % 2 ? 503 : 200).end(`${number}`),
    )
    const client = clientWith(retry({ retries: 1, delay: 0 }))
    expect(await text(client(url, { poll: second }))).toBe('4')
  })
})

it('gives each round its own deadline, which covers a read in until', async () => {
  vi.useFakeTimers()
  const fetchHandler = vi
    .fn(async () => new Response('done'))
    .mockImplementationOnce(hang)
    .mockImplementationOnce(async () => new Response(new ReadableStream()))
  const seen = []
  async function until({ response, error }) {
    seen.push(error?.kind ?? (await response.text().catch((failure) => `read ${failure.kind}`)))
    return seen.at(-1) === 'done'
  }
  const onTimeout = vi.fn()
  const client = createClient({ fetchHandler, plugins: [deadline(100), poll({ until })] })
  const call = client('/job', { hooks: { onTimeout } })
  await vi.runAllTimersAsync()
  expect(await text(call)).toBe('done')
  expect(seen).toEqual(['deadline', 'read deadline', 'done'])
  expect(onTimeout).toHaveBeenCalledTimes(2)
})

it('puts a signal in every init, which turns off memoisation in Next', async () => {
  const fetchHandler = vi.fn(async () => new Response())
  await createClient({ fetchHandler, plugins: [poll({ ...second, interval: 0 })] })('/job')
  const init = { signal: expect.any(AbortSignal) }
  expect(fetchHandler.mock.calls.map((call) => call[1])).toEqual([init, init])
})
