import { inspect } from 'node:util'
import { createClient, KitError } from '@kit/core'
import { describe, expect, it } from 'vitest'
import { handlers, rejection, serve } from '#test'

/** All that a logger finds if it follows `cause` by itself. */
function printed(error) {
  return error ? `${inspect(error)} ${error.message} ${error.stack} ${printed(error.cause)}` : ''
}

describe.each(handlers)('an error from %s', (_name, fetchHandler) => {
  it.each([
    ['user info', (url) => url.replace('//', '//me:SECRET@')],
    ['user info that is normalised', (url) => url.replace('http://', 'HTTP://me:a SECRET@')],
    ['a slash in a password', (url) => url.replace('//', '//me:a/SECRET@')],
    ['a # in a password', (url) => url.replace('//', '//me:SECRET#a@')],
    ['the query of a relative URL', () => '/items?q=a b&key=SECRET'],
    ['the query of a malformed URL', () => 'http://[/?key=SECRET'],
    ['the query of an unknown scheme', () => 'htp://127.0.0.1/?key=SECRET'],
    ['the query of a reset request', (url) => `${url}?q=a b&key=SECRET`],
    ['the query of a redirect', (url) => `${url}/loop`],
  ])('does not show %s', async (_kind, makeUrl) => {
    const { url } = await serve((req, res) =>
      req.url.startsWith('/loop')
        ? res.writeHead(302, { location: '/loop?key=SECRET' }).end()
        : req.socket.destroy(),
    )
    const error = await rejection(createClient({ fetchHandler })(makeUrl(url)))
    expect(error).toBeInstanceOf(Error)
    expect(printed(error)).not.toContain('SECRET')
  })
})

it('keeps what helps: the class, the code and the rest of the URL', async () => {
  const error = await rejection(createClient()('/items?key=SECRET'))
  expect(error).toBeInstanceOf(TypeError)
  expect([error.message, error.cause.code]).toEqual([
    'Failed to parse URL from /items',
    'ERR_INVALID_URL',
  ])
})

it('does not show a header value that the handler refuses', async () => {
  const fetchHandler = async (_url, { headers }) => {
    throw new TypeError(`${headers.token} is not a legal HTTP header value`)
  }
  const error = await rejection(
    createClient({ fetchHandler })('/', { headers: { token: 'SECRET…' } }),
  )
  expect(error.message).toBe('*** is not a legal HTTP header value')
  expect(printed(error)).not.toContain('SECRET')
})

it('does not show a reply that cannot be parsed', async () => {
  const { url } = await serve((req) =>
    req.socket.end('HTTP/1.1 200 OK\r\na\x01: b\r\nset-cookie: SECRET\r\n\r\n'),
  )
  expect(printed(await rejection(createClient()(url)))).not.toContain('SECRET')
})

it("leaves a framework's redirect as it is", async () => {
  const digest = 'NEXT_REDIRECT;replace;/sign-in?to=/items'
  const fetchHandler = () => Promise.reject(Object.assign(new Error('NEXT_REDIRECT'), { digest }))
  expect((await rejection(createClient({ fetchHandler })('/items'))).digest).toBe(digest)
})

it.each([
  ['https://a.test:8443/@me', 'https://a.test:8443/@me'],
  ['https://[::1]:8443/@me', 'https://[::1]:8443/@me'],
  ['https://me:a/b?c@a.test/x?q=1', 'https://a.test/x'],
])('names %s as %s', (url, shown) => {
  expect(new KitError('Failed', { method: 'GET', url }).message).toBe(`Failed: GET ${shown}`)
})
