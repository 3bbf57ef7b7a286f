import { createClient } from '@kit/core'
import { recordOf, withOwnRecord, wrapFetch } from '@kit/core/plugin'
import { describe, expect, it } from 'vitest'
import { handlers, serve } from '#test'

async function recordAfter(options, url, init) {
  let record
  const onComplete = (request) => {
    record = recordOf(request)
  }
  await createClient(options)(url, { ...init, hooks: { onComplete } }).catch(() => {})
  return record
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it.each([
    ['POST', '/201', 1],
    ['POST', '/429', 0],
    ['POST', '/503', 1],
    ['POST', '/303/429', 1],
    ['POST', '/reset', 1],
    ['GET', '/200', 0],
  ])('counts %s %s as %i that may be applied', async (method, path, maybeApplied) => {
    const { url } = await serve((req, res) => {
      const [, status, location] = req.url.split('/')
      if (status === 'reset') req.socket.destroy()
      else res.writeHead(Number(status), location ? { location: `/${location}` } : {}).end()
    })
    const init = { method, headers: { 'Idempotency-Key': 'k' } }
    expect(await recordAfter({ fetchHandler }, url + path, init)).toMatchObject({
      attempts: 1,
      maybeApplied,
      idempotencyKey: 'k',
    })
  })
})

it.each([
  ['https://a.test/orders/1', 1],
  ['https://a.test/orders?q=a%20b', 0],
])('finds a redirect to %s where the response does not report one', async (url, maybeApplied) => {
  const fetchHandler = async () => ({ status: 429, url })
  const record = await recordAfter({ fetchHandler }, 'https://a.test/orders?q=a b#top', {
    method: 'POST',
  })
  expect(record.maybeApplied).toBe(maybeApplied)
})

it.each([
  ['is aborted', { signal: AbortSignal.abort() }],
  ['has a header with a line break', { headers: { a: '\n' } }],
])('counts no attempt for a call that %s', async (_name, init) => {
  const fetchHandler = async () => new Response()
  expect(await recordAfter({ fetchHandler }, '/', init)).toMatchObject({ attempts: 0 })
})

it("counts a plugin's own requests, unless they have a record of their own", async () => {
  const wrap = (next) => async (request) => {
    await next(withOwnRecord(request))
    await next({ ...request, url: '/other' })
    return next(request)
  }
  const options = { fetchHandler: async () => new Response(), plugins: [{ name: 'three', wrap }] }
  expect((await recordAfter(options, '/')).attempts).toBe(2)
})

it.each([
  ['replaces the options', (request) => ({ ...request, options: {} })],
  ['copies field by field', (request) => Object.fromEntries(Object.entries(request))],
])('keeps the record when a hook %s', async (_name, transformRequest) => {
  const options = { fetchHandler: async () => new Response(), hooks: { transformRequest } }
  expect((await recordAfter(options, '/')).attempts).toBe(1)
})

it('nests the wrappers of the fetch handler as their plugins are nested', async () => {
  const adding = (name, order) => ({
    name,
    order,
    wrap: (next) => (it) => next(wrapFetch(it, (send) => (url) => send(`${url}/${name}`))),
  })
  const plugins = [adding('inner', 2), adding('outer', 1)]
  const client = createClient({ fetchHandler: async (url) => new Response(url), plugins })
  expect(await (await client('/a')).text()).toBe('/a/outer/inner')
})

it('wraps the fetch handler out of sight of the plugins further in', async () => {
  const fetchHandler = async (url) => new Response(url)
  const seen = []
  const plugins = [
    {
      name: 'outer',
      wrap: (next) => (it) => next(wrapFetch(it, (send) => (url) => send(`${url}!`))),
    },
    { name: 'inner', wrap: (next) => (it) => seen.push(it.fetchHandler) && next(it) },
  ]
  expect(await (await createClient({ fetchHandler, plugins })('/a')).text()).toBe('/a!')
  expect(seen).toEqual([fetchHandler])
})
