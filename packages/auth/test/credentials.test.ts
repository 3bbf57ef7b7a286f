import { inspect } from 'node:util'
import { apiKey, basic, bearer, combineAuth } from '@kit/auth'
import { createClient } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'
import { handlers, hang, rejection, serve } from '#test'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function setUp(plugin) {
    const { url, requests } = await serve()
    const client = createClient({ baseUrl: url, fetchHandler, plugins: [plugin] })
    const send = (path = '/', init = {}, through = client) =>
      through(path, init).then(() => requests.at(-1))
    return { client, send }
  }

  it('sends a key in x-api-key, or in the header named', async () => {
    const plain = await setUp(apiKey({ value: 'k' }))
    expect((await plain.send()).headers['x-api-key']).toBe('k')
    const named = await setUp(apiKey({ name: 'X-Shop', value: 'k' }))
    expect((await named.send()).headers['x-shop']).toBe('k')
  })

  it.each([
    ['/a', '/a?api_key=a%26b%3D%23%20%C3%A9'],
    ['/a?', '/a?api_key=a%26b%3D%23%20%C3%A9'],
    ['/a?q=x+y,z&flag#top?x', '/a?q=x+y,z&flag&api_key=a%26b%3D%23%20%C3%A9'],
    ['/a?api_key=own', '/a?api_key=own'],
  ])('adds an encoded key to the query of %s', async (path, expected) => {
    const { send } = await setUp(apiKey({ in: 'query', value: 'a&b=# é' }))
    expect((await send(path)).url.replace(/\?$/, '')).toBe(expected)
  })

  it.each([
    ['zoë', 'пароль:🔑'],
    ['key', ''],
  ])('sends the Basic credentials of %s as UTF-8', async (username, password) => {
    const { send } = await setUp(basic({ username, password: async () => password }))
    const expected = Buffer.from(`${username}:${password}`).toString('base64')
    expect((await send()).headers.authorization).toBe(`Basic ${expected}`)
  })

  it('asks for a value on every call, and goes without a token when there is none', async () => {
    const { send } = await setUp(bearer({ token: async ({ headers }) => headers.user }))
    expect((await send('/', { headers: { user: 'a' } })).headers.authorization).toBe('Bearer a')
    expect((await send('/', { headers: { user: 'b' } })).headers.authorization).toBe('Bearer b')
    expect((await send()).headers).not.toHaveProperty('authorization')
  })

  it("keeps a call's own header", async () => {
    for (const plugin of [
      bearer({ token: 't' }),
      basic({ username: 'u', password: 'p' }),
      apiKey({ name: 'Authorization', value: 'k' }),
    ]) {
      const { send } = await setUp(plugin)
      const { headers } = await send('/', { headers: { Authorization: 'own' } })
      expect(headers.authorization).toBe('own')
    }
  })

  it('replaces one auth plugin with another through extend', async () => {
    const { client, send } = await setUp(apiKey({ value: 'k' }))
    const { headers } = await send('/', {}, client.extend({ plugins: [bearer({ token: 't' })] }))
    expect([headers['x-api-key'], headers.authorization]).toEqual([undefined, 'Bearer t'])
  })

  it('sends two credentials that are combined, and neither with auth: false', async () => {
    const { send } = await setUp(combineAuth(apiKey({ value: 'k' }), bearer({ token: 't' })))
    const both = ({ headers }) => [headers['x-api-key'], headers.authorization]
    expect(both(await send())).toEqual(['k', 'Bearer t'])
    expect(both(await send('/', { auth: false }))).toEqual([undefined, undefined])
  })
})

it('lists what it set in the secrets of a copy of the request', async () => {
  const seen = []
  const spy = (order) => ({
    name: `spy${order}`,
    order,
    wrap: (next) => (request) => {
      seen.push(request)
      return next(request)
    },
  })
  const auth = combineAuth(
    apiKey({ name: 'X-Shop', value: 'k' }),
    apiKey({ in: 'query', name: 'AppId', value: 'q' }),
    bearer({ token: 't' }),
  )
  const fetchHandler = async () => new Response()
  await createClient({ fetchHandler, plugins: [spy(501), auth, spy(499)] })('/a')
  expect(seen[0]).toEqual({ ...seen[0], url: '/a', headers: {}, init: {}, secrets: [] })
  expect(seen[1].secrets).toEqual(['x-shop', 'AppId', 'authorization'])
})

it('aborts while a value is awaited', async () => {
  const controller = new AbortController()
  const value = vi.fn(hang)
  const client = createClient({ fetchHandler: hang, plugins: [apiKey({ value })] })
  const call = rejection(client('/', { signal: controller.signal }))
  await vi.waitFor(() => expect(value).toHaveBeenCalled())
  controller.abort('stop')
  expect(await call).toBe('stop')
})

it.each([
  ['apiKey.value', () => apiKey({ value: undefined })],
  ['apiKey.value', () => apiKey({ value: '' })],
  ['apiKey.in', () => apiKey({ in: 'cookie', value: 'k' })],
  ['apiKey.name', () => apiKey({ name: 'x key', value: 'k' })],
  ['basic.username', () => basic({ username: 'a:b', password: '' })],
  ['basic.password', () => basic({ username: 'a' })],
  ['bearer.token', () => bearer({ token: undefined })],
  ['bearer.refresh', () => bearer({ token: 't', refresh: 'r' })],
  ['bearer.timeout', () => bearer({ token: 't', timeout: 2 ** 31 })],
  ['combineAuth', () => combineAuth({ name: 'retry' })],
])('refuses a bad %s when the plugin is made (%#)', (option, make) => {
  expect(make).toThrow(option)
})

it.each([
  ['apiKey.value', apiKey({ value: () => undefined })],
  ['basic.username', basic({ username: () => 'hunter2:', password: '' })],
  ['bearer.token', bearer({ token: () => ({ token: 'hunter2' }) })],
  ['Header authorization', bearer({ token: () => 'hunter2\r\nx: y' })],
])('refuses a bad %s from a function, without repeating it', async (cause, plugin) => {
  const { message } = await rejection(createClient({ fetchHandler: hang, plugins: [plugin] })('/'))
  expect(message).toContain(cause)
  expect(message).not.toContain('hunter2')
})

it.each(['username', 'password'])('refuses a control character in a Basic %s', async (option) => {
  const valid = { username: 'é', password: '😀' }
  const message = `basic.${option} cannot contain a line break`
  expect(() => basic({ ...valid, [option]: 'text\n' })).toThrow(message)
  const plugins = [basic({ ...valid, [option]: () => 'text\x7f' })]
  const client = createClient({ plugins, fetchHandler: async () => new Response() })
  await expect(client('/')).rejects.toThrow(message)
})

it('keeps a key in the query out of the error for a URL that fetch refuses', async () => {
  const client = createClient({ plugins: [apiKey({ in: 'query', value: 'S3CRET' })] })
  const error = await client('/orders').catch((thrown) => thrown)
  expect(error).toBeInstanceOf(TypeError)
  expect(error.message).toContain('/orders')
  expect(inspect(error)).not.toContain('S3CRET')
})
