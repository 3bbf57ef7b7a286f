import { setImmediate as nextTurn } from 'node:timers/promises'
import { createApi, request } from '@kit/api'
import { createClient, HttpError, NetworkError } from '@kit/core'
import { latest } from '@kit/dedupe'
import { describe, expect, it, vi } from 'vitest'
import { handlers, hang, rejection, serve } from '#test'

const reply = (data, status) => async () => Response.json(data, { status })
const notFound = reply({ code: 'gone' }, 404)

describe('a failure', () => {
  it('rejects by default', async () => {
    await expect(request('/', { fetchHandler: notFound, defaultResponse: [] })).rejects.toThrow(
      HttpError,
    )
  })

  it.each([
    ['softFail', null],
    ['defaultResponse', []],
  ])('resolves under %s', async (strategy, data) => {
    const result = await request('/', { fetchHandler: notFound, strategy, defaultResponse: [] })
    expect(result).toMatchObject({ data, status: 404, cancelled: false })
    expect(result.error.data).toEqual({ code: 'gone' })
  })

  it('has status 0 when there is no response', async () => {
    const result = await request('/', {
      fetchHandler: () => Promise.reject(new Error('down')),
      strategy: 'softFail',
    })
    expect([result.status, [...result.headers], result.response]).toEqual([0, [], undefined])
    expect(result.error).toBeInstanceOf(NetworkError)
  })

  it('never settles under silent, and leaves no timer', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval'] })
    const [settled, onError] = [vi.fn(), vi.fn()]
    request('/', { fetchHandler: notFound, strategy: 'silent', onError }).then(settled, settled)
    while (!onError.mock.calls.length) await nextTurn()
    await nextTurn()
    expect([settled.mock.calls, vi.getTimerCount()]).toEqual([[], 0])
    vi.useRealTimers()
  })

  it('reaches onError and the logger', async () => {
    const [first, second, logger] = [vi.fn(), vi.fn(), { warn: vi.fn(), error: vi.fn() }]
    const api = createApi({ fetchHandler: notFound, onError: first, logger })
    const error = await rejection(api.get('/', { onError: [second] }))
    for (const spy of [first, second, logger.error])
      expect(spy).toHaveBeenCalledExactlyOnceWith(error)
    expect(logger.warn).not.toHaveBeenCalled()
  })

  it('is marked as cancelled when the caller aborted', async () => {
    const controller = new AbortController()
    const call = request('/', {
      fetchHandler: hang,
      strategy: 'softFail',
      signal: controller.signal,
    })
    controller.abort()
    expect(await call).toMatchObject({ cancelled: true, error: controller.signal.reason })
  })

  it("still rejects when it is a mistake in the program or a framework's redirect", async () => {
    const redirect = Object.assign(new Error(), { digest: 'NEXT_REDIRECT' })
    const api = createApi({ strategy: 'softFail', fetchHandler: () => Promise.reject(redirect) })
    expect(await rejection(api.get('/'))).toBe(redirect)
    await expect(api.post('/', { body: { big: 1n } })).rejects.toThrow(TypeError)
    await expect(api.get('/', { strategy: 'soft' })).rejects.toThrow('strategy must be')
    await expect(api.get('/', { maxBytes: -1 })).rejects.toThrow('maxBytes must be')
  })
})

describe('a success', () => {
  it('gets defaultResponse only when it is empty', async () => {
    const empty = async () => new Response(null, { status: 204 })
    expect((await request('/', { fetchHandler: empty, defaultResponse: [] })).data).toEqual([])
    expect((await request('/', { fetchHandler: reply(null), defaultResponse: [] })).data).toBeNull()
  })

  it.each([
    [{ data: [1] }, [1]],
    [
      { data: [1], meta: 2 },
      { data: [1], meta: 2 },
    ],
    [null, null],
  ])('is flattened from %j', async (body, data) => {
    expect((await request('/', { fetchHandler: reply(body), flattenResponse: true })).data).toEqual(
      data,
    )
  })

  it('can be changed by hooks, in place or by copy', async () => {
    const { data } = await request('/a', {
      fetchHandler: async (url, { headers }) => Response.json([url, headers.x]),
      onRequest: [
        (sent) => ({ ...sent, url: '/b' }),
        (sent) => Object.assign(sent.headers, { x: 'set' }),
      ],
      onResponse: [
        (result) => result.data.push('pushed'),
        async (result) => ({ ...result, data: result.data.join() }),
      ],
    })
    expect(data).toBe('/b,set,pushed')
  })
})

describe.each(handlers)('a superseded call on %s', (_name, fetchHandler) => {
  async function typeAhead(options) {
    const { url, requests } = await serve(
      (req, res) => req.url.endsWith('ab') && res.end('["new"]'),
    )
    const client = createClient({ fetchHandler, baseUrl: url, plugins: [latest()] })
    const api = createApi({
      client,
      defaultResponse: [],
      ...options,
      endpoints: { search: { path: '/s', latest: true } },
    })
    const older = api.search({ params: { q: 'a' } }).catch((thrown) => ({ thrown }))
    await vi.waitFor(() => expect(requests).toHaveLength(1))
    expect((await api.search({ params: { q: 'ab' } })).data).toEqual(['new'])
    return older
  }

  it('gives defaultResponse and is no failure', async () => {
    const onError = vi.fn()
    expect(await typeAhead({ onError })).toMatchObject({ data: [], error: null, cancelled: true })
    expect(onError).not.toHaveBeenCalled()
  })

  it('rejects with rejectCancelled', async () => {
    expect((await typeAhead({ rejectCancelled: true })).thrown.name).toBe('SupersededError')
  })
})
