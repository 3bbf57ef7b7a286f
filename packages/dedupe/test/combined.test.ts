import { createClient, pending } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { deadline, TimeoutError, timeout } from '@kit/timeout'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { encode, manual, texts, URL } from './support'

afterEach(() => vi.useRealTimers())

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('shares one series of retries, even after its first caller has gone', async () => {
    const { url, requests } = await serve((_req, res, { number }) =>
      res.writeHead(number < 3 ? 503 : 200).end(`${number}`),
    )
    const plugins = [retry({ delay: 1 }), timeout(20_000), dedupe()]
    const first = new AbortController()
    const hooks = { onRetry: () => first.abort('gone') }
    const client = createClient({ fetchHandler, plugins, hooks })
    const gone = rejection(client(url, { signal: first.signal }))
    expect(await texts([client(url), client(url)])).toEqual(['3', '3'])
    expect(await gone).toBe('gone')
    expect(requests).toHaveLength(3)
  })

  it.each([
    ['attempt', () => timeout(60_000)],
    ['deadline', () => deadline(60_000)],
    ['idle', () => timeout(600_000, { idle: 60_000 })],
  ])('ends a stalled json() at the %s limit', async (kind, limit) => {
    const { url, requests } = await serve((_req, res) => res.write('{'))
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const client = createClient({ fetchHandler, plugins: [dedupe(), limit()] })
    const responses = await Promise.all([client(url), client(url)])
    const errors = Promise.all(responses.map((response) => rejection(response.json())))
    await vi.advanceTimersByTimeAsync(130_000)
    for (const error of await errors) {
      expect(error).toBeInstanceOf(TimeoutError)
      expect(error.kind).toBe(kind)
    }
    vi.useRealTimers()
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
    expect(requests).toHaveLength(1)
  })
})

it("ends only its own call at a caller's deadline, before or after the headers", async () => {
  vi.useFakeTimers()
  const { client, sent } = manual({}, [deadline(9000), timeout(9000)])
  const early = rejection(client(URL, { deadline: 100 }))
  const late = rejection(texts([client(URL, { deadline: 500 })]))
  const patient = texts([client(URL)])
  await vi.advanceTimersByTimeAsync(100)
  const output = sent[0].stream()
  await vi.advanceTimersByTimeAsync(400)
  expect(await Promise.all([early, late])).toMatchObject([{ ms: 100 }, { ms: 500 }])
  output.enqueue(encode('ok'))
  output.close()
  expect(await patient).toEqual(['ok'])
  expect(sent).toHaveLength(1)
  await vi.advanceTimersByTimeAsync(0)
  expect(vi.getTimerCount()).toBe(0)
})

it('does not cut a quiet stream, even after a whole read of it was aborted', async () => {
  vi.useFakeTimers()
  const { client, sent } = manual({}, [timeout(1000)])
  const controller = new AbortController()
  const whole = rejection(texts([client(URL, { signal: controller.signal })]))
  const call = client(URL)
  const output = sent[0].stream()
  const chunk = (await call).body.getReader().read()
  await vi.advanceTimersByTimeAsync(500)
  controller.abort()
  await whole
  await vi.advanceTimersByTimeAsync(120_000)
  output.enqueue(encode('event'))
  expect((await chunk).value).toEqual(encode('event'))
  expect(sent).toHaveLength(1)
})

it('times the second request of a caller who fell behind', async () => {
  vi.useFakeTimers()
  const onTimeout = vi.fn()
  const { client, sent } = manual({ maxBytes: 1 }, [timeout(1000)])
  const calls = [client(URL), client(URL, { hooks: { onTimeout } })]
  const output = sent[0].stream()
  for (const part of ['ab', 'cd']) output.enqueue(encode(part))
  output.close()
  await texts([calls[0]])
  const error = rejection(texts([calls[1]]))
  await vi.advanceTimersByTimeAsync(0)
  sent[1].stream()
  await vi.advanceTimersByTimeAsync(1000)
  expect(await error).toBeInstanceOf(TimeoutError)
  expect(onTimeout).toHaveBeenCalledOnce()
  expect(sent[1].cancelled).toBe(true)
})

it('ends the shared request on abortAll', async () => {
  const { client, sent } = manual({}, [pending()])
  const errors = Promise.all([rejection(client(URL)), rejection(client(URL))])
  client.abortAll('out')
  expect(await errors).toEqual(['out', 'out'])
  expect(sent[0].init.signal.reason).toBe('out')
})
