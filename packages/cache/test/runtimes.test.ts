import { cache } from '@kit/cache'
import { describe, expect, it, vi } from 'vitest'
import { enterNextRender, hang, rejection } from '#test'
import { createPendingWork } from '../src/pending-work'
import { FRESH, fakeClock, setup, status, text, URL } from './support'

describe('Cloudflare Workers', () => {
  it('uses no timer or random value when made at module scope', () => {
    fakeClock()
    const random = vi.spyOn(crypto, 'getRandomValues')
    cache()
    expect([vi.getTimerCount(), random.mock.calls]).toEqual([0, []])
    random.mockRestore()
  })

  it("hands a refresh to that call's waitUntil", async () => {
    const wait = fakeClock()
    const { read } = setup(FRESH, { staleWhileRevalidate: 60_000 })
    await read()
    await wait(60)
    const waitUntil = vi.fn()
    expect(await read({ caching: { waitUntil } })).toBe('stale 1')
    await waitUntil.mock.calls[0][0]
    expect(await read()).toBe('hit 2')
  })

  it('forgets the task of a request that has ended', async () => {
    const wait = fakeClock()
    const tasks = createPendingWork(1000)
    const work = tasks.add('a', hang())
    expect(tasks.get('a')).toBe(work)
    await wait(1)
    expect(tasks.get('a')).toBeUndefined()
  })
})

describe('Next', () => {
  it('passes on every call that has next, and adds no signal', async () => {
    const { client, sent } = setup()
    const init = { next: { revalidate: 60 }, cache: 'force-cache' }
    await text(client(URL, init))
    await text(client(URL, { ...init, caching: {} }))
    const expected = { ...init, url: URL, method: 'GET', headers: {} }
    expect(sent).toEqual([1, 2].map((number) => ({ ...expected, number })))
  })

  it('answers in a render only the calls that ask for it', async () => {
    const { client, read, sent } = setup()
    enterNextRender()
    expect([await read({ caching: {} }), await read({ caching: {} })]).toEqual(['miss 1', 'hit 1'])
    await text(client(URL))
    expect(sent).toHaveLength(2)
  })

  it('lets a write that has next invalidate', async () => {
    const { client, read } = setup()
    await read()
    await client(URL, { method: 'PUT', next: { revalidate: 0 } })
    expect(await read()).toBe('miss 3')
  })

  it('does not hide a control-flow error behind a stale entry', async () => {
    const { origin, read } = setup({}, { staleIfError: 60_000 })
    await read()
    const error = Object.assign(new Error('dynamic'), { digest: 'DYNAMIC_SERVER_USAGE' })
    origin.reply = () => Promise.reject(error)
    expect(await rejection(read())).toBe(error)
  })
})

describe('SvelteKit', () => {
  it.each([
    [FRESH, 1],
    [{}, 0],
  ])('with %j gets no header and touches body %i times', async (headers, touches) => {
    const response = status(200, headers, 'ok')
    response.headers.get = () => expect.unreachable()
    let touched = 0
    const proxy = new Proxy(response, {
      get(target, key) {
        if (key === 'body') touched++
        return typeof target[key] === 'function' ? target[key].bind(target) : target[key]
      },
    })
    const { client } = setup()
    expect(await text(client('/items', { fetchHandler: async () => proxy }))).toBe('ok')
    expect(touched).toBe(touches)
  })
})

it('in React Native needs neither streams nor crypto, and gives text as text', async () => {
  const head = { status: 200, statusText: '', url: URL, redirected: false }
  const { read } = setup(() => ({
    ...head,
    headers: new Headers(FRESH),
    blob: async () => new Blob(['é€']),
  }))
  const Native = Response
  const bodies = []
  vi.stubGlobal('crypto', undefined)
  vi.stubGlobal('Response', function Streamless(body, init) {
    bodies.push(body)
    return new Native(body, init)
  })
  const init = { headers: { authorization: 'a' } }
  expect([await read(init), await read(init)]).toEqual(['miss é€', 'hit é€'])
  expect(bodies.at(-1)).toBe('é€')
})

it('under CORS causes no preflight, and allows for a hidden Vary', async () => {
  const wait = fakeClock()
  const { read, sent } = setup({ ...FRESH, etag: '"a"' })
  vi.stubGlobal('location', new globalThis.URL('https://app.example.com/'))
  await read()
  expect([await read(), await read({ headers: { accept: 'text/csv' } })]).toEqual([
    'hit 1',
    'miss 2',
  ])
  await wait(60)
  await read()
  expect(sent[2].headers).toEqual({})
})
