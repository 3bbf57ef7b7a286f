import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { createClient, HttpError, KitError, NetworkError } from '@kit/core'
import { describe, expect, it } from 'vitest'
import { handlers, rejection, serve } from '#test'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const client = createClient({ fetchHandler })

  it('resolves a 404 unless told to throw', async () => {
    const { url } = await serve((_req, res) => res.writeHead(404).end('gone'))
    expect((await client(url)).status).toBe(404)
    const error = await rejection(client(`${url}/x?a=1`, { throwOnHttpError: true }))
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({
      name: 'HttpError',
      status: 404,
      message: `HTTP 404: GET ${url}/x`,
    })
    expect(await error.response.text()).toBe('gone')
  })

  it('does not throw for a 304', async () => {
    const { url } = await serve((_req, res) => res.writeHead(304).end())
    expect((await client(url, { throwOnHttpError: true })).status).toBe(304)
  })

  it('makes a NetworkError of a reset', async () => {
    const { url } = await serve((req) => req.socket.resetAndDestroy())
    const error = await rejection(client(url))
    expect(error).toBeInstanceOf(NetworkError)
    expect(error.message).toBe(`Network error ECONNRESET: GET ${url}`)
    expect(error.cause).toBeInstanceOf(Error)
  })

  it.each([
    ['a status', (_req, res) => res.writeHead(500, { 'set-cookie': 'SECRET' }).end('SECRET')],
    ['a reset', (req) => req.socket.destroy()],
  ])('prints no header, body or query for %s', async (_kind, answer) => {
    const { url } = await serve(answer)
    const init = {
      method: 'POST',
      body: 'SECRET',
      headers: { key: 'SECRET' },
      throwOnHttpError: true,
    }
    const error = await rejection(client(`${url}/x?key=SECRET#SECRET`, init))
    expect(error.request.headers.key).toBe('SECRET')
    const printed = [
      inspect(error, { depth: 9, showHidden: true }),
      JSON.stringify(error),
      error.stack,
    ]
    expect(printed.join()).not.toContain('SECRET')
  })

  it.each([
    ['a relative URL', () => ['/x']],
    ['a malformed URL', () => ['http://[']],
    ['an unknown scheme', () => ['htp://127.0.0.1']],
    ['a bad header name', (url) => [url, { headers: { 'a b': '1' } }]],
    ['a header beyond Latin-1', (url) => [url, { headers: { a: '日本' } }]],
    ['a GET with a body', (url) => [url, { body: 'x' }]],
  ])('lets the error for %s pass as it is', async (_kind, args) => {
    const { url } = await serve()
    expect(await rejection(client(...args(url)))).toBeInstanceOf(TypeError)
  })
})

const failWith = (error, url = '/x') =>
  rejection(createClient({ fetchHandler: () => Promise.reject(error) })(url))

it("lets a framework's control-flow error pass", async () => {
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT' })
  expect(await failWith(redirect)).toBe(redirect)
})

it.each([new TypeError('fetch failed'), 'text', undefined, Object.create(null)])(
  'makes a NetworkError of %o, on a relative URL too',
  async (cause) => {
    const error = await failWith(cause)
    expect(error).toBeInstanceOf(NetworkError)
    expect(error.cause).toBe(cause)
  },
)

it('leaves user info out of a message', () => {
  const error = new KitError('Failed', { method: 'GET', url: 'https://me:p@ss@a.test/@x?q=@' })
  expect(error.message).toBe('Failed: GET https://a.test/@x')
})

describe('instanceof', () => {
  const request = { method: 'GET', url: '/x' }

  it('holds between the ESM and CJS copies', () => {
    const cjs = createRequire(import.meta.url)('../dist/index.cjs')
    expect(cjs.KitError).not.toBe(KitError)
    const error = new cjs.NetworkError(request, 'cause')
    expect([KitError, NetworkError, HttpError].map((type) => error instanceof type)).toEqual([
      true,
      true,
      false,
    ])
    expect(new NetworkError(request, 'cause')).toBeInstanceOf(cjs.NetworkError)
  })

  it('does not hold for look-alikes or for subclasses', () => {
    class Mine extends NetworkError {}
    expect(new NetworkError(request)).not.toBeInstanceOf(Mine)
    expect(new Mine(request)).toBeInstanceOf(NetworkError)
    for (const value of [null, 1, new DOMException('', 'NetworkError')]) {
      expect(value instanceof NetworkError || value instanceof KitError).toBe(false)
    }
  })
})
