import { nodeHandler } from '@kit/node'
import { CookieJar } from 'tough-cookie'
import { expect, test } from 'vitest'
import { hang, rejection, serve } from '#test'
import { LARGE, plain, textOf, until } from './servers'

/** Sets the cookies in the query's `set`, and redirects to its `to` or else echoes the cookies. */
function site(req, res) {
  const query = new URL(req.url, 'http://site').searchParams
  res.setHeader('set-cookie', query.getAll('set'))
  if (query.has('to')) res.writeHead(302, { location: query.get('to') })
  res.end(req.headers.cookie ?? 'none')
}

test('a cookie that a redirect sets goes with the next step and with later calls', async () => {
  const { url } = await serve(site)
  const jar = new CookieJar()
  const fetch = nodeHandler({ cookies: jar })
  const dated = 'b=2; Expires=Wed, 01 Jan 2048 00:00:00 GMT'
  const query = new URLSearchParams([
    ['set', 'a=1; HttpOnly'],
    ['set', dated],
    ['to', '/home'],
  ])
  expect(await textOf(fetch(`${url}/?${query}`, { method: 'POST' }))).toBe('a=1; b=2')
  expect(await textOf(fetch(`${url}/?set=a=3&to=/?set=b=;Max-Age=0`))).toBe('a=3; b=2')
  expect(await jar.getCookieString(url)).toBe('a=3')
})

test('each step of a redirect has only the cookies of its own host and path', async () => {
  const { url } = await serve(site)
  const elsewhere = url.replace('127.0.0.1', 'localhost')
  const fetch = nodeHandler({ cookies: new CookieJar() })
  await fetch(`${url}/?set=a=1&set=b=2;Path=/admin`)
  expect(await textOf(fetch(`${url}/admin?to=/shop`))).toBe('a=1')
  expect(await textOf(fetch(`${url}/?to=${elsewhere}`, { headers: { cookie: 'c=3' } }))).toBe(
    'none',
  )
})

test('a cookie that the jar refuses is dropped, and the call goes on', async () => {
  const { url } = await serve(site)
  const fetch = nodeHandler({ cookies: new CookieJar() })
  expect(await textOf(fetch(`${url}/?set=a=1;Domain=bank.test&set=;&set=b=2&to=/`))).toBe('b=2')
})

test("the caller's own cookie wins, and credentials: 'omit' leaves the jar out", async () => {
  const { url } = await serve(site)
  const fetch = nodeHandler({ cookies: new CookieJar() })
  await fetch(`${url}/?set=a=1&set=b=2`)
  expect(await textOf(fetch(`${url}/?to=/`, { headers: { cookie: 'a=mine' } }))).toBe('a=mine; b=2')
  expect(await textOf(fetch(`${url}/?set=c=3`, { credentials: 'omit' }))).toBe('none')
  expect(await textOf(fetch(url))).toBe('a=1; b=2')
})

test('a jar that fails or hangs fails the call, and its connection is freed', async () => {
  const server = await plain((_req, res) => res.setHeader('set-cookie', 'a=1').end(LARGE))
  const failure = new Error('The store is down')
  const failing = { getCookieString: () => '', setCookie: () => Promise.reject(failure) }
  expect(await rejection(nodeHandler({ cookies: failing })(server.url))).toBe(failure)
  await until(() => expect(server.open()).toEqual([]))

  const controller = new AbortController()
  const call = nodeHandler({ cookies: { ...failing, getCookieString: hang } })(
    server.url,
    controller,
  )
  controller.abort('enough')
  expect(await rejection(call)).toBe('enough')
})
