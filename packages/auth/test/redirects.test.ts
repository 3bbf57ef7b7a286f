import { Readable } from 'node:stream'
import { apiKey, bearer, combineAuth } from '@kit/auth'
import { createClient } from '@kit/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const to = (location, status = 302) => `/?${new URLSearchParams({ status, location })}`

function redirectAsAsked(req, res) {
  const { status = 200, location } = Object.fromEntries(new URLSearchParams(req.url.slice(1)))
  res.writeHead(Number(status), location ? { location } : {}).end('done')
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function setUp(make = () => apiKey({ name: 'x-shop', value: 'k' })) {
    const [api, other] = [await serve(redirectAsAsked), await serve(redirectAsAsked)]
    const client = createClient({ baseUrl: api.url, fetchHandler, plugins: [make(other.url)] })
    return { api, other, client }
  }
  const keys = ({ requests }) => requests.map(({ headers }) => headers['x-shop'])

  it('keeps the key on its own origin', async () => {
    const { api, client } = await setUp()
    const response = await client(to('/end'))
    expect([response.redirected, response.url]).toEqual([true, `${api.url}/end`])
    expect(await response.text()).toBe('done')
    expect(keys(api)).toEqual(['k', 'k'])
    expect((await client('/end')).redirected).toBe(false)
  })

  it('follows a Location in raw UTF-8', async () => {
    const { api, client } = await setUp()
    await client(to(Buffer.from('/café').toString('latin1')))
    expect(api.requests[1].url).toBe('/caf%C3%A9')
  })

  it('does not let the key follow to another origin, as it would unaided', async () => {
    const { other, client } = await setUp()
    expect((await client(to(other.url))).redirected).toBe(true)
    await client(to(other.url), { auth: false, headers: { 'x-shop': 'unaided' } })
    expect(keys(other)).toEqual([undefined, 'unaided'])
  })

  it('does not bring the key back when another origin redirects to the API', async () => {
    const { api, other, client } = await setUp()
    await client(to(other.url + to(`${api.url}/admin`)))
    expect(keys(api)).toEqual(['k', undefined])
  })

  it('takes the key to a listed origin, but not a cookie', async () => {
    const { other, client } = await setUp((url) => apiKey({ value: 'k', origins: [url] }))
    await client(to(other.url), { headers: { cookie: 'a=b', accept: 'text/csv' } })
    expect(other.requests[0].headers).toMatchObject({ 'x-api-key': 'k', accept: 'text/csv' })
    expect(other.requests[0].headers).not.toHaveProperty('cookie')
  })

  it.each(['first', 'last'])('drops every combined credential, the keys %s', async (place) => {
    const plugins = [apiKey({ name: 'x-a', value: 'S3' }), apiKey({ name: 'x-b', value: 'S3' })]
    plugins[place === 'first' ? 'push' : 'unshift'](bearer({ token: 'S3' }))
    const { api, other, client } = await setUp(() => combineAuth(...plugins))
    await client(to(to(other.url)))
    const count = ({ headers }) => Object.values(headers).filter((v) => v.includes('S3')).length
    expect([...api.requests, ...other.requests].map(count)).toEqual([3, 3, 0])
  })

  it.each([
    [301, 'POST', 'GET'],
    [302, 'POST', 'GET'],
    [302, 'PUT', 'PUT'],
    [303, 'PUT', 'GET'],
    [307, 'POST', 'POST'],
    [308, 'POST', 'POST'],
  ])('follows a %d of a %s with a %s', async (status, method, expected) => {
    const { api, client } = await setUp()
    await client(to('/end', status), { method, body: 'x', headers: { 'content-type': 'a/b' } })
    const { method: sent, body, headers } = api.requests[1]
    expect([sent, body, headers['content-type']]).toEqual(
      expected === 'GET' ? ['GET', '', undefined] : [expected, 'x', 'a/b'],
    )
  })

  it("obeys the caller's redirect mode, and returns a 302 with no location", async () => {
    const { api, client } = await setUp()
    expect((await client(to('/end'), { redirect: 'manual' })).status).toBe(302)
    await rejection(client(to('/end'), { redirect: 'error' }))
    expect((await client(to(''))).status).toBe(302)
    expect(api.requests).toHaveLength(3)
  })

  it('refuses to send a stream twice, or to leave HTTP', async () => {
    const { client } = await setUp()
    const upload = { method: 'POST', body: Readable.from([Buffer.from('x')]), duplex: 'half' }
    await expect(client(to('/end', 307), upload)).rejects.toThrow('stream body')
    await expect(client(to('data:,x'))).rejects.toThrow('HTTP URL')
    await expect(client(to('http://['))).rejects.toThrow('HTTP URL')
  })

  it('stops a loop after 20 redirects, and releases each', async () => {
    const { url, requests } = await serve((_req, res) =>
      res.writeHead(302, { location: '/' }).write('never ends'),
    )
    const client = createClient({ baseUrl: url, fetchHandler, plugins: [apiKey({ value: 'k' })] })
    await expect(client('/')).rejects.toThrow('More than 20 redirects')
    expect(requests).toHaveLength(21)
    await vi.waitFor(() => expect(requests.every(({ closed }) => closed)).toBe(true), 10_000)
  })
})

it("follows a relative URL's redirects through a framework's fetch", async () => {
  const [api, other] = [await serve(redirectAsAsked), await serve()]
  const client = createClient({
    fetchHandler: (url, init) => fetch(new URL(url, api.url), init),
    plugins: [combineAuth(apiKey({ value: 'k' }), bearer({ token: 't' }))],
  })
  await client(to(api.url + to(other.url)))
  const seen = [...api.requests, ...other.requests].map(({ headers }) => headers['x-api-key'])
  expect(seen).toEqual(['k', 'k', undefined])
})

it('leaves redirects to a runtime that guards headers as browsers do', async () => {
  vi.stubGlobal(
    'Request',
    class {
      headers = new Headers()
    },
  )
  onTestFinished(() => vi.unstubAllGlobals())
  const fetchHandler = vi.fn(async () => new Response())
  await createClient({ fetchHandler, plugins: [apiKey({ value: 'k' })] })('/a')
  expect(fetchHandler.mock.calls).toEqual([['/a', { headers: { 'x-api-key': 'k' } }]])
})
