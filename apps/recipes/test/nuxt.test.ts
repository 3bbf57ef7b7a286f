import { CircuitOpenError } from '@kit/circuit-breaker'
import { HttpError } from '@kit/core'
import { createFetch, ofetch } from 'ofetch'
import { expect, it } from 'vitest'
import { rejection, serve } from '#test'
import { clientFor } from '../src/nuxt'

const json = async (call) => (await call).json()

it('retries a 503, and ofetch adds no attempt of its own', async () => {
  const { url, requests } = await serve((_req, res) => res.writeHead(503).end())
  expect(await rejection(clientFor(ofetch, url, {})('/news'))).toBeInstanceOf(HttpError)
  expect(requests).toHaveLength(2)
})

it("gives a relative URL to the fetch beneath, which Nuxt's server answers itself", async () => {
  const $fetch = createFetch({ fetch: async (url, init) => Response.json([url, init.headers]) })
  const client = clientFor($fetch, '/api', { cookie: 'session=a' })
  expect(await json(client('/me'))).toEqual(['/api/me', { cookie: 'session=a' }])
})

it('gives 100 visitors at once their own data, by one request each', async () => {
  const { url, requests } = await serve((req, res) =>
    res.setHeader('cache-control', 'private, max-age=60').end(JSON.stringify(req.headers.cookie)),
  )
  const cookies = Array.from({ length: 100 }, (_, index) => `session=${index}`)
  function render(cookie) {
    const client = clientFor(ofetch, url, { cookie })
    return Promise.all([json(client('/me')), json(client('/me'))])
  }
  for (const _round of ['from the server', 'from the cache']) {
    expect(await Promise.all(cookies.map(render))).toEqual(cookies.map((own) => [own, own]))
    expect(requests).toHaveLength(100)
  }
})

it("keeps the visitor's cookie from another origin", async () => {
  const [api, other] = [await serve(), await serve()]
  await clientFor(ofetch, api.url, { cookie: 'session=a' })(other.url)
  expect(other.requests[0].headers).not.toHaveProperty('cookie')
})

it('shares the breaker between visitors', async () => {
  const { url, requests } = await serve((_req, res) => res.writeHead(503).end())
  const visit = (name) =>
    rejection(clientFor(ofetch, url, { cookie: `session=${name}` })('/me', { retry: false }))
  for (const name of 'abcde') await visit(name)
  expect(await visit('f')).toBeInstanceOf(CircuitOpenError)
  expect(requests).toHaveLength(5)
})
