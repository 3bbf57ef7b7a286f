import { inspect } from 'node:util'
import { AuthError, oauth2 } from '@kit/auth'
import { createClient } from '@kit/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { deferred, handlers, hang, rejection, serve } from '#test'

afterEach(() => vi.useRealTimers())

const account = { clientId: 'app:1', clientSecret: 'hunter2 +é' }
const grant = (_req, res, { number }) =>
  res.end(JSON.stringify({ access_token: `t${number}`, token_type: 'Bearer', expires_in: 3600 }))

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function setUp(options = {}, answer = grant) {
    const revoked = new Set()
    const endpoint = await serve(answer)
    const api = await serve(({ headers }, res) => {
      const token = headers.authorization.slice('Bearer '.length)
      res.writeHead(revoked.has(token) ? 401 : 200).end(token)
    })
    const plugin = oauth2({ tokenUrl: endpoint.url, fetchHandler, ...account, ...options })
    const client = createClient({ baseUrl: api.url, fetchHandler, plugins: [plugin] })
    const call = async (init = {}) => (await client('/', init)).text()
    return { call, revoked, asked: endpoint.requests }
  }

  it('asks with a form, and the id and secret form-encoded in a Basic header', async () => {
    const { call, asked } = await setUp({ scope: ['a', 'b'], params: { audience: 'x&y' } })
    expect(await call()).toBe('t1')
    expect(asked[0]).toMatchObject({
      method: 'POST',
      body: 'grant_type=client_credentials&audience=x%26y&scope=a+b',
      headers: {
        authorization: `Basic ${btoa('app%3A1:hunter2+%2B%C3%A9')}`,
        'content-type': 'application/x-www-form-urlencoded',
      },
    })
  })

  it('can send the id and secret in the form', async () => {
    const { call, asked } = await setUp({ clientAuth: 'body' })
    await call()
    expect(asked[0].headers).not.toHaveProperty('authorization')
    expect(asked[0].body).toContain('client_id=app%3A1&client_secret=hunter2+%2B%C3%A9')
  })

  it('asks once for fifty calls, and once more when the token is revoked', async () => {
    const { call, revoked, asked } = await setUp()
    const fifty = () => Promise.all(Array.from({ length: 50 }, () => call()))
    expect(await fifty()).toEqual(Array(50).fill('t1'))
    revoked.add('t1')
    expect(await fifty()).toEqual(Array(50).fill('t2'))
    expect(asked).toHaveLength(2)
  })

  it("never asks through a visitor's handler, and keeps tenants apart", async () => {
    const { call } = await setUp({ clientId: ({ headers }) => headers.tenant })
    const own = vi.fn((url, init) => fetchHandler(url, init))
    const seen = []
    for (const tenant of 'aba') seen.push(await call({ headers: { tenant }, fetchHandler: own }))
    expect(seen).toEqual(['t1', 't2', 't1'])
    expect(own).toHaveBeenCalledTimes(3)
  })

  it.each([
    [401, '{"error":"invalid_client","error_description":"hunter2"}', 'invalid_client', false],
    [400, '{"error":"hunter2"}', undefined, false],
    [502, '<html>hunter2', undefined, true],
    [307, '', undefined, false],
    [200, 'access_token=hunter2', undefined, false],
    [200, 'null', undefined, false],
    [200, '{"access_token":"hunter2","token_type":"DPoP"}', undefined, false],
    [200, '{"access_token":"hunter2\\n"}', undefined, false],
  ])('makes an AuthError with no secret of %d %s', async (status, body, code, transient) => {
    const answer = (_req, res) => res.writeHead(status, { location: '/moved' }).end(body)
    const { call, asked } = await setUp({}, answer)
    const error = await rejection(call())
    expect(error).toBeInstanceOf(AuthError)
    expect([error.status, error.code, error.transient]).toEqual([status, code, transient])
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2')
    expect(asked).toHaveLength(1)
  })

  it.each([
    ['NetworkError', (req) => req.socket.destroy()],
    ['BodyLimitError', (_req, res) => res.write(Buffer.alloc(300_000))],
  ])('makes an AuthError of a %s', async (name, answer) => {
    const { call } = await setUp({ clientAuth: 'body' }, answer)
    const error = await rejection(call())
    expect([error.name, error.cause.name]).toEqual(['AuthError', name])
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
  })
})

describe('over time', () => {
  function setUp(lifetime, options = {}) {
    vi.useFakeTimers()
    let count = 0
    const endpoint = vi.fn(async () =>
      Response.json({ access_token: `t${++count}`, expires_in: lifetime }),
    )
    const tokenUrl = 'https://auth.example.com'
    const client = createClient({
      fetchHandler: async (_url, { headers }) => new Response(headers.authorization.slice(7)),
      plugins: [oauth2({ tokenUrl, fetchHandler: endpoint, ...account, ...options })],
    })
    return { endpoint, call: async (init = {}) => (await client('/', init)).text() }
  }

  it.each([
    [3600, 3_540_000],
    ['3600', 3_540_000],
    [10, 5000],
  ])('renews a token of %j seconds after %d ms', async (lifetime, due) => {
    const { call } = setUp(lifetime)
    await call()
    expect(vi.getTimerCount()).toBe(0)
    vi.advanceTimersByTime(due - 1)
    expect(await call()).toBe('t1')
    vi.advanceTimersByTime(1)
    expect(await call()).toBe('t2')
  })

  it('keeps a token that has no stated lifetime', async () => {
    const { call } = setUp(undefined)
    await call()
    vi.advanceTimersByTime(1e10)
    expect(await call()).toBe('t1')
  })

  it('uses the old token while renewal hangs or fails, but not once it has expired', async () => {
    const { call, endpoint } = setUp(3600)
    await call()
    endpoint.mockImplementation(hang)
    vi.advanceTimersByTime(3_550_000)
    const renewing = call()
    expect(await call()).toBe('t1')
    await vi.advanceTimersByTimeAsync(50_000)
    expect(await renewing).toBe('t1')
    const expired = rejection(call())
    await vi.advanceTimersByTimeAsync(10_000)
    expect(await expired).toMatchObject({ name: 'AuthError', transient: true })
    expect(endpoint.mock.calls.slice(1).map(([, init]) => init.signal.aborted)).toEqual([
      true,
      true,
    ])
  })

  it('serves the others when the first caller aborts', async () => {
    const { call, endpoint } = setUp(3600)
    const reply = deferred()
    endpoint.mockReturnValueOnce(reply.promise)
    const controller = new AbortController()
    const [first, second] = [rejection(call({ signal: controller.signal })), call()]
    await vi.advanceTimersByTimeAsync(0)
    controller.abort('stop')
    expect(await first).toBe('stop')
    reply.resolve(Response.json({ access_token: 'shared' }))
    expect(await second).toBe('shared')
  })

  it('keeps the tokens of the 1,000 accounts used last', async () => {
    const { call } = setUp(3600, { clientId: ({ headers }) => headers.tenant })
    const as = (tenant) => call({ headers: { tenant } })
    for (let tenant = 1; tenant <= 1001; tenant++) await as(tenant)
    expect([await as(2), await as(1), await as(2)]).toEqual(['t2', 't1002', 't2'])
  })
})

it.each([
  { tokenUrl: '/token' },
  { clientSecret: '' },
  { clientAuth: 'jwt' },
  { scope: [1] },
  { renewBefore: -1 },
  { timeout: 0 },
])('refuses %j when the plugin is made', (bad) => {
  const make = () => oauth2({ tokenUrl: 'https://auth.example.com', ...account, ...bad })
  expect(make).toThrow(`oauth2.${Object.keys(bad)[0]}`)
})
