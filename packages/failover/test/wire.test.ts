// What real connections do, and which of their failures let a write move on.

import { Readable } from 'node:stream'
import { recordOf } from '@kit/core/plugin'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import {
  ALSO_DEAD,
  clientOf,
  DEAD,
  failure,
  fakeHosts,
  named,
  shuttingDown,
  statesOf,
  text,
} from './hosts'
import { untrusted } from './untrusted'

const POST = { method: 'POST', body: 'order' }
const redirecting = (status, location) =>
  serve((req, res) =>
    req.url === '/orders' ? res.writeHead(status, { location }).end('moved') : res.end('done'),
  )

/** Hooks that note the call's record as it ends. */
function recording() {
  const record = {}
  return { record, hooks: { onComplete: (request) => Object.assign(record, recordOf(request)) } }
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('serves every call by itself while a host is dead', async () => {
    const client = clientOf([DEAD, await named('b')], { fetchHandler })
    for (const method of ['POST', 'GET', 'PATCH', 'PUT', 'POST'])
      expect(await text(client('/', { method }))).toBe('b')
    expect(statesOf(client)).toEqual(['down', 'up'])
  })

  it('moves a refused write whole, and counts it once as maybe applied', async () => {
    const b = await serve()
    const { record, hooks } = recording()
    const client = clientOf([DEAD, ALSO_DEAD, `${b.url}/v2`], { fetchHandler, hooks })
    await client('/orders?at=1', { ...POST, headers: { 'x-team': 'a' } })
    expect(b.requests).toMatchObject([
      { ...POST, url: '/v2/orders?at=1', headers: { 'x-team': 'a' } },
    ])
    expect(record).toMatchObject({ attempts: 3, maybeApplied: 1 })
  })

  it('says that a write which every host refused was not applied', async () => {
    const { record, hooks } = recording()
    const error = await rejection(clientOf([DEAD, ALSO_DEAD], { fetchHandler, hooks })('/', POST))
    expect(error.message).toBe(`Network error ECONNREFUSED: POST ${ALSO_DEAD.url}/`)
    expect(record).toMatchObject({ attempts: 2, maybeApplied: 0 })
  })

  it.each([
    ['a reset', (_req, res) => res.destroy()],
    ['a 503', (_req, res) => res.writeHead(503).end()],
  ])('after %s, moves only what is safe to repeat', async (_fault, answer) => {
    const b = await named('b')
    const client = clientOf([await serve(answer), b], { fetchHandler, threshold: 9 })
    await client('/', POST).catch(() => {})
    expect(b.requests).toEqual([])
    expect(await text(client('/', { ...POST, headers: { 'Idempotency-Key': '1' } }))).toBe('b')
    expect(await text(client('/', { ...POST, method: 'PUT' }))).toBe('b')
  })

  it.each([302, 303, 307])('takes no refusal after a %i for proof', async (status) => {
    const [a, b] = [await redirecting(status, DEAD.url), await serve()]
    const { record, hooks } = recording()
    const error = await rejection(clientOf([a, b], { fetchHandler, hooks })('/orders', POST))
    expect(error.message).toContain('ECONNREFUSED')
    expect([b.requests, record.maybeApplied]).toEqual([[], 1])
  })

  it('takes none for proof when the host redirects to itself and shuts down', async () => {
    const a = await shuttingDown((_req, res) => res.writeHead(303, { location: '/7' }).end())
    const b = await serve()
    const error = await rejection(clientOf([a, b], { fetchHandler })('/orders', POST))
    expect(error.message).toContain('ECONNREFUSED')
    expect([a.requests, b.requests]).toEqual([['POST'], []])
  })

  it.each([
    ['POST', 301],
    ['POST', 303],
    ['POST', 307],
    ['PATCH', 302],
    ['PATCH', 303],
    ['PATCH', 308],
  ])("follows a %s's %i as fetch does", async (method, status) => {
    const a = await redirecting(status, '/done?x=1')
    const client = clientOf([a, DEAD], { fetchHandler })
    const headers = { authorization: 'secret', 'content-type': 'text/csv' }
    const seen = []
    for (const failover of [false, undefined]) {
      const response = await client('/orders', { method, body: 'a,b', headers, failover })
      const { method: used, url, body, headers: got } = a.requests.at(-1)
      const facts = [response.url, response.redirected, await response.text()]
      seen.push([...facts, used, url, body, got.authorization, body && got['content-type']])
    }
    expect(seen[1]).toEqual(seen[0])
    expect(seen[1].slice(0, 3)).toEqual([`${a.url}/done?x=1`, true, 'done'])
  })

  it("keeps credentials from another origin that a write's redirect names", async () => {
    const other = await serve()
    const client = clientOf([DEAD, await redirecting(307, other.url)], { fetchHandler })
    const headers = { authorization: 'secret', cookie: 'secret', 'x-api-key': 'secret' }
    await client('/orders', { ...POST, headers })
    expect(other.requests).toMatchObject([POST])
    expect(Object.values(other.requests[0].headers)).not.toContain('secret')
  })

  it.each(['data:,text', 'http://', DEAD.url.replace('//', '//ada:hunter2@')])(
    "fails a write's redirect to a bad target (%#), and does not blame the host",
    async (location) => {
      const client = clientOf([await redirecting(303, location), DEAD], {
        fetchHandler,
        threshold: 1,
      })
      const error = await rejection(client('/orders', POST))
      expect([error.name, statesOf(client)]).toEqual(['NetworkError', ['up', 'up']])
      expect(error.cause.message).not.toContain('hunter2')
    },
  )

  it("keeps the caller's redirect mode, which is proof enough", async () => {
    const client = clientOf([DEAD, await redirecting(303, '/done')], { fetchHandler })
    expect((await client('/orders', { ...POST, redirect: 'manual' })).status).toBe(303)
    const error = await rejection(client('/orders', { ...POST, redirect: 'error' }))
    expect([error.name, statesOf(client)[1]]).toEqual(['NetworkError', 'up'])
  })

  it('blames no host for a redirect loop, or for a failing origin that it redirects to', async () => {
    const [cdn, b] = [await named('cdn', 503), await serve()]
    const a = await serve((req, res) =>
      res.writeHead(302, { location: req.url === '/loop' ? '/loop' : cdn.url }).end(),
    )
    const client = clientOf([a, b], { fetchHandler, threshold: 1 })
    await rejection(client('/loop'))
    expect(await text(client('/file'))).toBe('cdn')
    expect([b.requests, statesOf(client)]).toEqual([[], ['up', 'up']])
  })

  it('never sends a stream twice, and sends the next one to a healthy host', async () => {
    const b = await serve()
    const client = clientOf([DEAD, b], { fetchHandler, threshold: 1 })
    const upload = () => client('/', { method: 'PUT', body: Readable.from([Buffer.from('file')]) })
    expect((await rejection(upload())).name).toBe('NetworkError')
    await upload()
    expect(b.requests).toMatchObject([{ body: 'file' }])
  })

  it('moves a write past a bad certificate, and leaves that host out', async () => {
    const client = clientOf([await untrusted(), await named('b')], { fetchHandler, threshold: 1 })
    expect([await text(client('/', POST)), statesOf(client)]).toEqual(['b', ['down', 'up']])
  })

  it('moves a read past a host that speaks no TLS', async () => {
    const a = (await serve()).url.replace('http:', 'https:')
    const client = clientOf([a, await named('b')], { fetchHandler, threshold: 1 })
    expect([await text(client('/')), statesOf(client)]).toEqual(['b', ['down', 'up']])
  })

  it('closes the failure that it drops, and gives a readable one if there is no better', async () => {
    const a = await serve((_req, res) => res.writeHead(503).write('endless'))
    expect(await text(clientOf([a, await named('b')], { fetchHandler })('/'))).toBe('b')
    await vi.waitFor(() => expect(a.requests[0].closed).toBe(true), 20_000)
    expect(await text(clientOf([await named('a', 503), DEAD], { fetchHandler })('/'))).toBe('a')
  })

  it('closes every request on an abort, and sends no more', async () => {
    const controller = new AbortController()
    const a = await serve((_req, res) => res.writeHead(503).write('endless'))
    const [b, c] = [await serve(() => controller.abort('left')), await serve()]
    const client = clientOf([a, b, c], { fetchHandler, threshold: 1 })
    expect(await rejection(client('/', { signal: controller.signal }))).toBe('left')
    const closed = () => [...a.requests, ...b.requests].map((it) => it.closed)
    await vi.waitFor(() => expect(closed()).toEqual([true, true]), 20_000)
    expect([c.requests, statesOf(client)]).toEqual([[], ['down', 'up', 'up']])
  })
})

describe('a write', () => {
  const everyAddress = (...calls) => ({ errors: calls.map((syscall) => ({ syscall })) })

  it.each([
    ['ENOTFOUND', { syscall: 'getaddrinfo' }, true],
    ['EHOSTUNREACH', { erroredSysCall: 'connect' }, true],
    ['UND_ERR_CONNECT_TIMEOUT', {}, true],
    ['ETIMEDOUT', everyAddress('connect', 'connect'), true],
    ['ERR_TLS_CERT_ALTNAME_INVALID', {}, true],
    ['ETIMEDOUT', everyAddress(), false],
    ['ETIMEDOUT', {}, false],
    ['ECONNREFUSED', { syscall: 'read' }, false],
    ['EPIPE', { syscall: 'write' }, false],
    ['UND_ERR_HEADERS_TIMEOUT', {}, false],
    ['ERR_SSL_WRONG_VERSION_NUMBER', {}, false],
  ])('after %s with %j moves on: %s', async (code, more, moves) => {
    const { client, trail } = fakeHosts({ a: failure(code, more), b: 200 })
    await client('/', POST).catch(() => {})
    expect(trail()).toBe(moves ? 'ab' : 'a')
  })

  it('that may have been applied gives its own error, whatever came before', async () => {
    const { client } = fakeHosts({
      a: 'refuse',
      b: failure('ERR_SSL_WRONG_VERSION_NUMBER'),
      c: 200,
    })
    expect((await rejection(client('/', POST))).message).toContain('POST https://b.test')
  })

  it.each([{ integrity: 'sha256-x' }, { mode: 'same-origin' }, { follow: 1 }])(
    'with %j leaves redirects to fetch, and so has no proof',
    async (init) => {
      const { client, fetchHandler } = fakeHosts({ a: 'refuse', b: 200 })
      await rejection(client('/', { ...POST, ...init }))
      expect(fetchHandler.mock.calls).toEqual([['https://a.test/', { ...POST, ...init }]])
    },
  )

  it("stays put after a browser's error, which has no cause, until the host is left out", async () => {
    const { client } = fakeHosts({ a: new TypeError('Failed to fetch'), b: 200 }, { threshold: 1 })
    expect((await rejection(client('/', POST))).name).toBe('NetworkError')
    expect(await text(client('/', POST))).toBe('b')
  })

  it('that is malformed is refused once, and blames no host', async () => {
    const client = clientOf([DEAD, ALSO_DEAD], { threshold: 1 })
    expect(await rejection(client('/', { ...POST, body: { a: 1 } }))).toBeInstanceOf(TypeError)
    expect(statesOf(client)).toEqual(['up', 'up'])
  })
})
