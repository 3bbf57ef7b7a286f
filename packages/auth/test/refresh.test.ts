import { Readable } from 'node:stream'
import { inspect } from 'node:util'
import { AuthError, apiKey, bearer, combineAuth } from '@kit/auth'
import { createClient, rebuildResponse } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'
import { deferred, handlers, rejection, serve } from '#test'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  /** The API accepts only the token `new`, and holds its answer to `/late` until told. */
  async function setUp(options = {}, wrap = (plugin) => plugin) {
    const late = deferred()
    const { url, requests } = await serve(async (req, res, { body }) => {
      const location = new URLSearchParams(req.url.slice(1)).get('to')
      if (location) return res.writeHead(303, { location }).end()
      if (req.url === '/late') await late.promise
      if (req.headers.authorization === 'Bearer new') res.end(body)
      else res.writeHead(401, { 'www-authenticate': 'Bearer' }).end('expired')
    })
    let token = 'old'
    const refresh = vi.fn(options.refresh ?? (async () => (token = 'new')))
    const plugins = [wrap(bearer({ token: () => token, ...options, refresh }))]
    const client = createClient({ baseUrl: url, fetchHandler, plugins })
    return { client, refresh, requests, late, url }
  }
  const arrived = (requests, count) =>
    vi.waitFor(() => expect(requests).toHaveLength(count), 10_000)

  it('answers fifty concurrent 401s with one refresh and fifty replays', async () => {
    const gate = deferred()
    const { client, refresh, requests } = await setUp({ refresh: () => gate.promise })
    const calls = Array.from({ length: 50 }, () => client('/'))
    await arrived(requests, 50)
    gate.resolve('new')
    expect((await Promise.all(calls)).map(({ status }) => status)).toEqual(Array(50).fill(200))
    expect(refresh).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ method: 'GET' }),
      'old',
    )
    expect(requests).toHaveLength(100)
  })

  it.each([
    ['saves', {}],
    ['only returns', { refresh: async () => 'new' }],
  ])('does not refresh again for a late 401, when refresh %s the token', async (_how, options) => {
    const { client, refresh, requests, late } = await setUp(options)
    const slow = client('/late')
    await arrived(requests, 1)
    await client('/')
    late.resolve()
    expect((await slow).status).toBe(200)
    expect(refresh).toHaveBeenCalledOnce()
  })

  it('returns a second 401', async () => {
    const { client, refresh, requests } = await setUp({ refresh: async () => 'also bad' })
    expect((await client('/')).status).toBe(401)
    expect([refresh.mock.calls.length, requests.length]).toEqual([1, 2])
  })

  it('returns the 401 whole when refresh gives no token', async () => {
    const { client, requests, url } = await setUp({ refresh: async () => null })
    const response = await client('/a')
    expect([response.status, response.url, await response.text()]).toEqual([
      401,
      `${url}/a`,
      'expired',
    ])
    expect(response.headers.get('www-authenticate')).toBe('Bearer')
    expect(requests).toHaveLength(1)
  })

  it('replays when refresh saves the token and returns nothing', async () => {
    let saved
    const refresh = async () => {
      saved = 'new'
    }
    const { client } = await setUp({ token: () => saved, refresh })
    expect((await client('/')).status).toBe(200)
  })

  it('keeps the successor of a fixed token', async () => {
    const { client, requests } = await setUp({ token: 'old' })
    await client('/')
    await client('/')
    const sent = requests.map(({ headers }) => headers.authorization)
    expect(sent).toEqual(['Bearer old', 'Bearer new', 'Bearer new'])
  })

  it('rejects with an AuthError when refresh throws, and tries again on the next call', async () => {
    const { client, refresh } = await setUp()
    const cause = new Error('bad refresh token hunter2')
    refresh.mockRejectedValueOnce(cause)
    const error = await rejection(client('/'))
    expect(error).toBeInstanceOf(AuthError)
    expect(error.cause).toBe(cause)
    expect(inspect(error) + JSON.stringify(error)).not.toContain('hunter2')
    expect((await client('/')).status).toBe(200)
  })

  it.each([
    { status: 303, location: '/login' },
    Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT' }),
  ])("lets a framework's redirect through (%#)", async (thrown) => {
    const { client } = await setUp({ refresh: () => Promise.reject(thrown) })
    expect(await rejection(client('/'))).toBe(thrown)
  })

  const form = new FormData()
  form.set('a', 'content')
  it.each([
    ['string', 'content'],
    ['bytes', new TextEncoder().encode('content')],
    ['Blob', new Blob(['content'])],
    ['URLSearchParams', new URLSearchParams({ a: 'content' })],
    ['FormData', form],
  ])('replays a %s body', async (_kind, body) => {
    const { client } = await setUp()
    expect(await (await client('/', { method: 'POST', body })).text()).toContain('content')
  })

  it('replays a Request', async () => {
    const { client, url } = await setUp()
    const response = await client(new Request(url, { method: 'POST', body: 'content' }))
    expect(await response.text()).toBe('content')
  })

  it('does not replay a stream, but refreshes for the next call', async () => {
    const { client, requests } = await setUp()
    const upload = () =>
      client('/', { method: 'POST', body: Readable.from([Buffer.from('x')]), duplex: 'half' })
    expect([(await upload()).status, (await upload()).status]).toEqual([401, 200])
    expect(requests).toHaveLength(2)
  })

  it('does not repeat a write whose 401 came after a redirect', async () => {
    const { client, requests } = await setUp()
    expect((await client('/?to=/receipt', { method: 'POST' })).status).toBe(401)
    expect(requests.map(({ method }) => method)).toEqual(['POST', 'GET'])
  })

  it('repeats a QUERY whose 401 came after a redirect, since it only reads', async () => {
    const refresh = vi.fn(() => 'new')
    const fetchHandler = async (url, { headers }) => {
      const status = headers.authorization === 'Bearer new' ? 200 : 401
      return rebuildResponse({ status, statusText: '', headers: [], url, redirected: true }, null)
    }
    const plugins = [bearer({ token: 'old', refresh })]
    const client = createClient({ baseUrl: 'https://api.test', fetchHandler, plugins })
    expect((await client('/', { method: 'QUERY', body: 'a' })).status).toBe(200)
  })

  it("does not refresh for another origin's 401, or for a call's own header", async () => {
    const other = await serve((_req, res) => res.writeHead(401).end())
    const { client, refresh } = await setUp()
    const own = { headers: { authorization: 'own' } }
    const calls = [client(other.url), client(`/?to=${other.url}`), client('/', own)]
    expect((await Promise.all(calls)).map(({ status }) => status)).toEqual([401, 401, 401])
    expect(refresh).not.toHaveBeenCalled()
  })

  it('keeps a combined key on the replay', async () => {
    const { client, requests } = await setUp({}, (own) => combineAuth(own, apiKey({ value: 'k' })))
    expect((await client('/')).status).toBe(200)
    expect(requests.map(({ headers }) => headers['x-api-key'])).toEqual(['k', 'k'])
  })

  it.each([
    ['at once', 'old', false],
    ['after an await', 'old', true],
    ['after an await, with no token', undefined, true],
  ])('survives a 401 for a call that refresh makes %s', async (_when, token, waits) => {
    const { client, refresh } = await setUp({
      token: () => token,
      timeout: waits ? 3000 : 600_000,
      async refresh() {
        if (waits) await Promise.resolve()
        return (await client('/session')).status === 401 ? 'new' : undefined
      },
    })
    expect((await client('/')).status).toBe(200)
    expect(refresh).toHaveBeenCalledOnce()
  })
})
