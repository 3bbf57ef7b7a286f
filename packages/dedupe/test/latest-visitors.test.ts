import { apiKey, basic, bearer, combineAuth } from '@kit/auth'
import { createClient } from '@kit/core'
import { latest, SupersededError } from '@kit/dedupe'
import { describe, expect, it, vi } from 'vitest'
import { deferred, rejection } from '#test'
import { texts, URL } from './support'

const answer = async () => new Response('ok')
const clientWith = (plugins, fetchHandler = answer) =>
  createClient({ baseUrl: URL, fetchHandler, plugins: [latest(), ...plugins] })
const visitor = (request) => request.init.visitor

describe.each([true, { key: 'search' }])('with latest: %j', (option) => {
  it.each([
    ['fetch handlers', URL, { fetchHandler: () => answer() }],
    ['cookies', URL, { headers: { cookie: 'id=2' } }],
    ['credential parameters', `${URL}?access_token=2`, {}],
    ['user info', 'https://b:2@api.example.com/items', {}],
  ])('keeps apart different %s', async (_what, url, init) => {
    const client = clientWith([])
    const calls = [client(URL, { latest: option }), client(url, { latest: option, ...init })]
    expect(await texts(calls)).toEqual(['ok', 'ok'])
  })

  it.each([
    ['bearer', bearer({ token: visitor })],
    ['basic', basic({ username: visitor, password: '' })],
    ['a key in a header', apiKey({ name: 'x-shop', value: visitor })],
    ['a key in the query', apiKey({ in: 'query', name: 'shop', value: visitor })],
    ['the last of two', combineAuth(apiKey({ value: 'app' }), bearer({ token: visitor }))],
    [
      'a nested combination',
      combineAuth(combineAuth(apiKey({ value: 'app' })), bearer({ token: visitor })),
    ],
  ])('cancels only the same visitor under %s', async (_what, auth) => {
    const client = clientWith([auth])
    const call = (visitor) => client('', { latest: option, visitor }).then((r) => r.text())
    const calls = await Promise.allSettled(['a', 'b', 'a'].map(call))
    expect(calls.map(({ value, reason }) => value ?? reason.name)).toEqual([
      'SupersededError',
      'ok',
      'ok',
    ])
  })
})

it('never sends an older call whose token comes after the newer call is over', async () => {
  const fetchHandler = vi.fn(answer)
  const client = clientWith([bearer({ token: visitor })], fetchHandler)
  const token = deferred()
  const older = rejection(client('', { latest: true, visitor: token.promise }))
  const other = client('', { latest: true, visitor: token.promise.then(() => 'b') })
  await texts([client('', { latest: true, visitor: 'a' })])
  token.resolve('a')
  expect(await older).toBeInstanceOf(SupersededError)
  expect(await texts([other])).toEqual(['ok'])
  expect(fetchHandler).toHaveBeenCalledTimes(2)
})

it.each([
  ['with auth off', URL, { auth: false }],
  ['to an origin that gets no credentials', 'https://other.example.com', {}],
])('cancels calls %s', async (_what, url, init) => {
  const client = clientWith([bearer({ token: 'a' })])
  const older = rejection(client(url, { latest: true, ...init }).then((r) => r.text()))
  await client(url, { latest: true, ...init })
  expect(await older).toBeInstanceOf(SupersededError)
})

it("still runs the caller's onAuth, once, with every credential", async () => {
  const onAuth = vi.fn()
  const client = clientWith([combineAuth(apiKey({ value: 'app' }), bearer({ token: 'a' }))])
  await client('', { latest: true, hooks: { onAuth } })
  expect(onAuth.mock.calls.map(([request]) => request.headers)).toEqual([
    { 'x-api-key': 'app', authorization: 'Bearer a' },
  ])
})
