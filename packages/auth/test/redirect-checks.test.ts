// apiKey follows redirects by hand. Bare fetch is the judge of what must come out.
import { createHash } from 'node:crypto'
import { inspect } from 'node:util'
import { apiKey } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient, NetworkError } from '@kit/core'
import nodeFetch from 'node-fetch'
import { expect, it } from 'vitest'
import { rejection, serve } from '#test'

const hash = (bits, text, encoding = 'base64') =>
  `sha${bits}-${createHash(`sha${bits}`).update(text).digest(encoding)}`

async function setUp(plugins = []) {
  const other = await serve()
  const targets = {
    '/here': '/end',
    '/twice': '/here',
    '/away': other.url,
    '/user': other.url.replace('//', '//me:SECRET@'),
  }
  const api = await serve((req, res) => {
    const location = targets[req.url]
    if (location) res.writeHead(302, { location, 'referrer-policy': 'origin, later' })
    else res.writeHead(req.headers['if-none-match'] ? 304 : 200, { etag: '"a"' })
    res.end(location ? 'moved' : 'ok')
  })
  const client = createClient({ baseUrl: api.url, plugins: [apiKey({ value: 'k' }), ...plugins] })
  return { api, other, client }
}

it.each([
  ['a right hash', '/twice', { integrity: hash(256, 'ok') }, 'ok'],
  ['a right hash and no redirect', '/end', { integrity: hash(384, 'ok') }, 'ok'],
  ['a right hash on another origin', '/away', { integrity: hash(512, 'ok') }, 'ok'],
  ['a hash in base64url', '/here', { integrity: hash(512, 'ok', 'base64url') }, 'ok'],
  ['one right hash of two', '/here', { integrity: `${hash(256, 'no')} ${hash(256, 'ok')}` }, 'ok'],
  ['an unknown algorithm', '/here', { integrity: 'md5-abc' }, 'ok'],
  ["the redirect's hash", '/here', { integrity: hash(256, 'moved') }, 'refused'],
  ['a wrong hash on another origin', '/away', { integrity: hash(256, 'no') }, 'refused'],
  [
    'a wrong strongest hash',
    '/here',
    { integrity: `${hash(256, 'ok')} ${hash(512, 'no')}` },
    'refused',
  ],
  ['same-origin mode', '/here', { mode: 'same-origin' }, 'ok'],
  ['same-origin mode and another origin', '/away', { mode: 'same-origin' }, 'refused'],
  ['a password in the location', '/user', {}, 'refused'],
])('does as fetch does with %s', async (_name, path, init, expected) => {
  const { api, client } = await setUp()
  const outcome = (send) =>
    send(api.url + path, init).then(
      (response) => response.text(),
      (error) => (inspect(error).includes('SECRET') ? 'leaked' : 'refused'),
    )
  expect([await outcome(client), await outcome(fetch)]).toEqual([expected, expected])
})

it('stores no body that fails its hash, and asks for no 304 that would', async () => {
  const { api, client } = await setUp([cache()])
  const wrong = () => rejection(client('/here', { integrity: hash(256, 'no') }))
  expect([await wrong(), await wrong()]).toEqual([
    expect.any(NetworkError),
    expect.any(NetworkError),
  ])
  const right = async () => (await client('/here', { integrity: hash(256, 'ok') })).text()
  expect([await right(), await right()]).toEqual(['ok', 'ok'])
  expect(api.requests.filter(({ headers }) => headers['if-none-match'])).toEqual([])
})

it("obeys a redirect's Referrer-Policy", async () => {
  const { api, client } = await setUp()
  await client('/here', { referrer: `${api.url}/page` })
  expect(api.requests.map(({ headers }) => headers.referer)).toEqual([
    `${api.url}/page`,
    `${api.url}/`,
  ])
})

it("obeys node-fetch's follow", async () => {
  const { client } = await setUp()
  const call = (follow) => client('/twice', { fetchHandler: nodeFetch, follow })
  expect((await call(2)).status).toBe(200)
  expect((await rejection(call(1))).message).toContain('More than 1 redirects')
})
