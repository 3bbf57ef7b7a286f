import { afterEach, describe, expect, it, vi } from 'vitest'
import { enterNextRender, rejection } from '#test'
import { encode, manual, texts, URL } from './support'

// Workers stops running a request's code when that request ends. Here its host falls silent.
const hosts = vi.hoisted(() => [])
vi.mock('@kit/core/plugin', async (original) => {
  const real = await original()
  function createOwner() {
    const owner = real.createOwner()
    const { run } = owner
    const state = { ended: false }
    hosts.push(state)
    return Object.assign(owner, { run: (task) => state.ended || run(task) })
  }
  return { ...real, createOwner }
})

afterEach(() => {
  vi.useRealTimers()
  hosts.length = 0
})

describe('waiting on another caller', () => {
  it.each([
    ['is overdue', false, 5000],
    ['has lost its host', true, 1000],
  ])('sends its own request when the first %s', async (_name, ended, wait) => {
    vi.useFakeTimers()
    const { client, sent } = manual({ maxWait: 5000 })
    client(URL)
    hosts[0].ended = ended
    const joined = client(URL)
    await vi.advanceTimersByTimeAsync(wait - 1)
    expect(sent).toHaveLength(1)
    await vi.advanceTimersByTimeAsync(1)
    sent[1].reply('own')
    expect(await texts([joined])).toEqual(['own'])
    client(URL)
    expect(sent).toHaveLength(3)
    expect(vi.getTimerCount()).toBe(0)
  })

  it('does not join a request older than maxWait', async () => {
    vi.useFakeTimers()
    const { client, sent } = manual({ maxWait: 5000 })
    client(URL)
    await vi.advanceTimersByTimeAsync(5000)
    client(URL)
    expect(sent).toHaveLength(2)
  })

  it('finishes a body from its own request when the host ends midway', async () => {
    vi.useFakeTimers()
    const { client, sent } = manual()
    client(URL)
    const joined = texts([client(URL)])
    sent[0].stream().enqueue(encode('ab'))
    await vi.advanceTimersByTimeAsync(0)
    hosts[0].ended = true
    await vi.advanceTimersByTimeAsync(2000)
    sent[1].reply(encode('abcd'))
    expect(await joined).toEqual(['abcd'])
  })

  it('answers from the window without the host', async () => {
    const { client, sent } = manual({ window: 60_000 })
    const first = texts([client(URL)])
    sent[0].reply('kept')
    await first
    hosts[0].ended = true
    expect(await texts([client(URL)])).toEqual(['kept'])
  })
})

describe('Next', () => {
  it('passes on next and cache, and adds no signal', () => {
    const { client, sent } = manual()
    const init = { next: { revalidate: 60 }, cache: 'force-cache' }
    client(URL, init)
    expect(sent[0].init).toEqual(init)
  })

  it.each([
    ['one render', {}, false, {}, 1],
    ['two renders', {}, true, {}, 2],
    ['two renders that ask for caching', {}, true, { caching: {} }, 1],
    ['one render, with tags', {}, false, { next: { tags: ['a'] } }, 2],
    ['one render with Cache Components', { cacheComponentsEnabled: true }, false, {}, 2],
  ])('sends what Next must see of two calls in %s', (_, render, isApart, init, count) => {
    const { client, sent } = manual()
    const withCaching = client.extend({ plugins: [{ name: 'caching' }] })
    enterNextRender(render)
    withCaching(URL, init)
    if (isApart) enterNextRender()
    withCaching(URL, init)
    expect(sent).toHaveLength(count)
  })

  it('keeps a control-flow error to the call that raised it', async () => {
    const { client, sent } = manual()
    const calls = [client(URL), client(URL)]
    const error = Object.assign(new Error('dynamic'), { digest: 'DYNAMIC_SERVER_USAGE' })
    sent[0].reject(error)
    expect(await rejection(calls[0])).toBe(error)
    await vi.waitFor(() => sent[1].reply('own'))
    expect(await texts([calls[1]])).toEqual(['own'])
  })
})

describe('SvelteKit', () => {
  it.each([
    [1, 0],
    [2, 1],
  ])('with %i callers gets no header and touches body %i times', async (count, touches) => {
    const response = new Response('ok', { headers: { 'x-id': '7' } })
    response.headers.get = () => expect.unreachable()
    let touched = 0
    const proxy = new Proxy(response, {
      get(target, key) {
        if (key === 'body') touched++
        const value = target[key]
        return typeof value === 'function' ? value.bind(target) : value
      },
    })
    const { client, sent } = manual()
    const { signal } = new AbortController()
    const calls = Array.from({ length: count }, () => client(URL, { signal }))
    sent[0].resolve(proxy)
    expect(await texts(calls)).toEqual(Array(count).fill('ok'))
    expect(touched).toBe(touches)
  })
})

it('shares the body of a React Native response, which has no stream', async () => {
  const { client, sent } = manual()
  const calls = [client(URL), client(URL)]
  const head = { ok: true, status: 200, statusText: '', url: URL, headers: new Headers() }
  sent[0].resolve({ ...head, blob: async () => new Blob(['héllo']) })
  expect(await texts(calls)).toEqual(['héllo', 'héllo'])
})
