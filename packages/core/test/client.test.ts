import { createClient } from '@kit/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const spy = () => vi.fn(async () => new Response('ok'))
afterEach(() => vi.unstubAllGlobals())

describe('the fetch handler', () => {
  it('is called as a plain function, with no key that nobody set', async () => {
    const fetchHandler = spy()
    await createClient({ fetchHandler })(new URL('https://a.test/x'))
    expect(fetchHandler.mock.calls).toStrictEqual([['https://a.test/x', {}]])
    expect(fetchHandler.mock.contexts).toEqual([undefined])
  })

  it('is the global fetch of the moment by default', async () => {
    const client = createClient()
    vi.stubGlobal('fetch', async () => new Response('patched'))
    expect(await (await client('/x')).text()).toBe('patched')
  })

  it("gets a framework's options and none of the kit's", async () => {
    const fetchHandler = spy()
    const client = createClient({ plugins: [{ name: 'mine' }] })
    const theirs = { next: { tags: ['a'] }, cache: 'force-cache', cf: { cacheTtl: 5 } }
    await client('/x', {
      ...theirs,
      fetchHandler,
      mine: 1,
      hooks: {},
      throwOnHttpError: true,
      baseUrl: '/b',
    })
    expect(fetchHandler.mock.calls).toStrictEqual([['/b/x', theirs]])
  })

  it("gets the client's fetch options, under an extension's and the call's", async () => {
    const fetchHandler = spy()
    const client = createClient({
      fetchHandler,
      credentials: 'include',
      cache: 'reload',
      mode: 'cors',
    })
    await client.extend({ cache: 'no-store' })('/x', { mode: 'same-origin' })
    expect(fetchHandler.mock.calls[0][1]).toStrictEqual({
      credentials: 'include',
      cache: 'no-store',
      mode: 'same-origin',
    })
  })

  it('has its own response returned', async () => {
    const response = new Response('mine')
    expect(await createClient({ fetchHandler: async () => response })('/x')).toBe(response)
  })
})

describe('baseUrl', () => {
  it.each([
    ['https://a.test/v2', '/users', 'https://a.test/v2/users'],
    ['https://a.test/v2/', 'users?a=1#b', 'https://a.test/v2/users?a=1#b'],
    ['https://a.test/v2', '', 'https://a.test/v2'],
    ['https://a.test/v2', '?page=2', 'https://a.test/v2?page=2'],
    ['https://a.test', 'items:batchGet', 'https://a.test/items:batchGet'],
    ['https://a.test', '@b.test/x', 'https://a.test/@b.test/x'],
    ['https://a.test/v2', 'HTTP://b.test/x', 'HTTP://b.test/x'],
    ['/', '\\other.test/x', '/other.test/x'],
    ['/', '\t/other.test/x', '/other.test/x'],
    ['/api', '/users', '/api/users'],
  ])('%s with %j is %s', async (baseUrl, path, url) => {
    const fetchHandler = spy()
    await createClient({ baseUrl, fetchHandler })(path)
    expect(fetchHandler.mock.calls[0][0]).toBe(url)
  })

  it('cannot have a query', async () => {
    await expect(createClient({ baseUrl: 'https://a.test?k=1' })('/x')).rejects.toThrow(/baseUrl/)
  })

  it.each([
    ['https://api.example.com', '//other.test/x'],
    ['https://api.example.com', 'https://api.example.com.other.test'],
    ['https://api.example.com', 'https://api.example.com@other.test'],
    ['https://api.example.com', 'http://api.example.com/x'],
    ['https://api.example.com', 'https://api.example.com:8443/x'],
    ['app://mine', 'app://other/x'],
  ])("%s keeps the client's headers from %s", async (baseUrl, url) => {
    const fetchHandler = spy()
    const client = createClient({ baseUrl, fetchHandler, headers: { 'x-key': 'secret' } })
    await client(url, { headers: { own: '1' } })
    expect(fetchHandler.mock.calls[0][1].headers).toEqual({ own: '1' })
  })

  it("sends the client's headers to another spelling of its origin", async () => {
    const fetchHandler = spy()
    await createClient({ baseUrl: 'https://a.test/v2', fetchHandler, headers: { k: 'v' } })(
      'https://A.test:443/x',
    )
    expect(fetchHandler.mock.calls[0][1].headers).toEqual({ k: 'v' })
  })
})

describe('headers', () => {
  it.each([
    ['a record', { 'X-A': 'call' }],
    ['pairs', [['X-a', 'call']]],
    ['Headers', new Headers({ 'x-A': 'call' })],
  ])('merge from %s without regard to case', async (_name, headers) => {
    const fetchHandler = spy()
    await createClient({ fetchHandler, headers: { 'x-a': 'client', B: 'kept' } })('/x', { headers })
    expect(fetchHandler.mock.calls[0][1].headers).toEqual({ 'x-a': 'call', b: 'kept' })
  })

  it('are removed by undefined and joined when repeated', async () => {
    const fetchHandler = spy()
    const client = createClient({ fetchHandler, headers: { a: '1', b: '1' } })
    await client('/x', {
      headers: [
        ['A', undefined],
        ['b', '2'],
        ['B', '3'],
      ],
    })
    expect(fetchHandler.mock.calls[0][1].headers).toEqual({ b: '2, 3' })
  })

  it('survive a handler that changes its init', async () => {
    const seen = []
    const fetchHandler = async (_url, init) => {
      seen.push({ ...init.headers })
      init.headers.added = 'yes'
      return new Response()
    }
    const twice = {
      name: 'twice',
      wrap: (next) => (request) => next(request).then(() => next(request)),
    }
    await createClient({ fetchHandler, headers: { a: '1' }, plugins: [twice] })('/x')
    expect(seen).toEqual([{ a: '1' }, { a: '1' }])
  })
})

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('sends a Request, with init laid over it', async () => {
    const { url, requests } = await serve()
    const request = new Request(`${url}/x`, { method: 'POST', body: 'é', headers: { a: '1' } })
    await createClient({ fetchHandler, headers: { b: '2' } })(request, { method: 'put' })
    expect(requests).toMatchObject([{ method: 'PUT', body: 'é', headers: { a: '1', b: '2' } }])
  })

  it("gives FormData the runtime's boundary despite a default content type", async () => {
    const { url, requests } = await serve()
    const body = new FormData()
    body.set('a', '1')
    const client = createClient({ fetchHandler, headers: { 'content-type': 'application/json' } })
    await client(url, { method: 'POST', body })
    const [, boundary] = requests[0].headers['content-type'].match(/^multipart.*boundary=(.+)/)
    expect(requests[0].body).toContain(`--${boundary}`)
  })

  it('refuses a header with a line break without repeating it', async () => {
    const { url, requests } = await serve()
    const error = await rejection(
      createClient({ fetchHandler })(url, { headers: { token: 'secret\r\nx: 1' } }),
    )
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain('token')
    expect(error.stack).not.toContain('secret')
    expect(requests).toEqual([])
  })
})

describe('a Request input', () => {
  it('passes on only the settings that were chosen', async () => {
    const fetchHandler = spy()
    await createClient({ fetchHandler })(
      new Request('https://a.test/', { credentials: 'include', redirect: 'manual' }),
    )
    expect(fetchHandler.mock.calls[0][1]).toStrictEqual({
      credentials: 'include',
      redirect: 'manual',
      signal: expect.any(AbortSignal),
    })
  })

  it('can be aborted while its body is read', async () => {
    const controller = new AbortController()
    const init = {
      method: 'POST',
      body: new ReadableStream(),
      duplex: 'half',
      signal: controller.signal,
    }
    const call = createClient({ fetchHandler: spy() })(new Request('https://a.test/', init))
    controller.abort('enough')
    expect(await rejection(call)).toBe('enough')
  })
})
