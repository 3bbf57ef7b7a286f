import { Agent } from 'node:http'
import { anonymous, fingerprint, visitorOf } from '@kit/core/plugin'
import nodeFetch from 'node-fetch'
import { expect, it } from 'vitest'

const idOf = (changes) =>
  visitorOf({ url: '/items', headers: {}, init: {}, secrets: [], fetchHandler: fetch, ...changes })
    .id

const CURSORS =
  'pageToken page_token nextToken next_page_token continuation-token $skiptoken syncToken start_key ExclusiveStartKey resumptionToken'
const CREDENTIALS =
  'token key api_key access_token page_access_token statuspage_key async_token sig'

it.each(CURSORS.split(' '))('takes %s for a place in a list', (name) => {
  expect(idOf({ url: `/items?${name}=1` })).toBe(idOf({}))
  expect(idOf({ url: `/items?${name}=1`, secrets: [name] })).not.toBe(idOf({}))
})

it.each(CREDENTIALS.split(' '))('takes %s for a credential', (name) => {
  expect(idOf({ url: `/items?${name}=1` })).not.toBe(idOf({ url: `/items?${name}=2` }))
})

it.each([
  ['cookies', (name) => ({ headers: { cookie: name } })],
  [
    'headers listed in another case',
    (name) => ({ headers: { 'x-who': name }, secrets: ['X-Who'] }),
  ],
  ['user info', (name) => ({ url: `https://${name}@a.test/` })],
  ['agents', () => ({ init: { agent: new Agent() } })],
  ['dispatchers that look alike', () => ({ init: { dispatcher: {} } })],
  ['unknown options', (name) => ({ init: { tenant: { name } } })],
  ['fetch handlers', () => ({ fetchHandler: () => {} })],
  [
    'copies of an anonymous handler',
    () => ({ fetchHandler: Object.assign(() => {}, anonymous(fetch)) }),
  ],
])('tells visitors apart by %s', (_name, make) => {
  expect(idOf(make('a'))).not.toBe(idOf(make('b')))
})

it.each([
  ['other headers', { headers: { accept: 'a/b' } }],
  ['other parameters', { url: '/other?author=me&sortKey=name' }],
  ['impersonal options', { init: { cache: 'reload', redirect: 'error', agent: undefined } }],
  ['an anonymous handler', { fetchHandler: anonymous(nodeFetch) }],
])('sees the same visitor with %s', (_name, changes) => {
  expect(idOf(changes)).toBe(idOf({}))
})

it('gives unlike values unlike fingerprints', () => {
  const values = [
    1,
    '1',
    1n,
    null,
    undefined,
    'null',
    [],
    ['a', 'b'],
    ['b', 'a'],
    ['a","b'],
    { a: {} },
  ]
  values.push({ a: fetch }, { a: '' }, { a: 1, b: 2 }, { a: { b: 2 } }, new Date(0), new Date(0))
  expect(new Set(values.map((value) => fingerprint(value))).size).toBe(values.length)
})

it('refuses to declare anything but a function anonymous', () => {
  expect(() => anonymous(undefined)).toThrow('anonymous takes a fetch function')
})
