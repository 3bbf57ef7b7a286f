import { Agent } from 'node:http'
import { retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { expect, it } from 'vitest'
import { counting, encode, texts, URL } from './support'

const post = (body) => ({ method: 'POST', body })
const blob = new Blob(['a'])
const form = new FormData()
const stream = new ReadableStream()
const cycle = {}
cycle.self = cycle

async function areShared(first, second, options = {}) {
  const plugins = [retry(), timeout(60_000), deadline(60_000)]
  const client = counting({ methods: ['get', 'head', 'post'], maxBytes: 9, ...options }, plugins)
  const [a, b] = await texts([client(URL, first), client(second.url ?? URL, second)])
  return a === b
}

it.each([
  ['header order and case', { headers: { A: '1', b: '2' } }, { headers: { b: '2', a: '1' } }],
  ['equal framework options', { cf: { cacheTags: ['a'] } }, { cf: { cacheTags: ['a'] } }],
  ['a cyclic option', { cf: cycle }, { cf: cycle }],
  ['priority and unset fields', { priority: 'high', redirect: undefined }, {}],
  ['equal plugin options', { retry: { retries: 1 } }, { retry: { retries: 1 } }],
  ['a deadline', { deadline: 50_000 }, {}],
  ['equal text', post('a'), post('a')],
  ['equal bytes', post(encode('xab').subarray(1)), post(encode('ab').buffer)],
  ['equal parameters', post(new URLSearchParams('a=1')), post(new URLSearchParams('a=1'))],
  ['one Blob', post(blob), post(blob)],
])('shares across %s', async (_name, first, second) => {
  expect(await areShared(first, second)).toBe(true)
})

it.each([
  ['URLs', {}, { url: `${URL}?page=2` }],
  ['methods', { method: 'HEAD' }, {}],
  ['visitors', { headers: { cookie: 'a' } }, { headers: { cookie: 'b' } }],
  ['headers that only look alike', { headers: { a: '1","b' } }, { headers: { a: '1', b: '' } }],
  ['credentials modes', { credentials: 'omit' }, {}],
  ['cache modes', { cache: 'no-store' }, {}],
  ['agents', { agent: new Agent() }, { agent: new Agent() }],
  ['framework options', { cf: { cacheTtl: 1 } }, { cf: { cacheTtl: '1' } }],
  ['fetch handlers', {}, { fetchHandler: async () => new Response('other') }],
  ['timeouts', {}, { timeout: 50_000 }],
  ['retry settings', {}, { retry: false }],
  ['retry functions', { retry: { delay: () => 1 } }, { retry: { delay: () => 2 } }],
  ['a call that opts out', {}, { dedupe: false }],
  ['texts of equal length', post('a'), post('b')],
  ['bytes of equal length', post(Uint8Array.of(1, 11)), post(Uint8Array.of(11, 1))],
  ['Blobs of equal length', post(blob), post(new Blob(['b']))],
  ['text and parameters', post('a=1'), post(new URLSearchParams('a=1'))],
  ['bodies over maxBytes', post('0123456789'), post('0123456789')],
  ['forms', post(form), post(form)],
  ['streams', post(stream), post(stream)],
])('does not share across %s', async (_name, first, second) => {
  expect(await areShared(first, second)).toBe(false)
})

it('does not share a POST by default', async () => {
  expect(await areShared(post('a'), post('a'), { methods: undefined })).toBe(false)
})

it('shares a listed write even when another comes between', async () => {
  const client = counting({ methods: ['POST'] })
  expect(await texts(['a', 'b', 'a'].map((body) => client(URL, post(body))))).toEqual([...'121'])
})

it('shares between clients made by extend', async () => {
  const client = counting()
  expect(await texts([client(URL), client.extend({})(URL)])).toEqual(['1', '1'])
})

it('lets a key replace the URL, headers and handler', async () => {
  const other = { url: `${URL}/2`, headers: { a: '1' }, fetchHandler: () => new Response('other') }
  expect(await areShared({}, other, { key: () => '' })).toBe(true)
})

it.each([
  ['methods', { method: 'HEAD' }, {}],
  ['timeouts', {}, { timeout: 50_000 }],
  ['forms', post(form), post(form)],
])('keeps %s apart under one key', async (_name, first, second) => {
  expect(await areShared(first, second, { key: () => 'same' })).toBe(false)
})

it('does not share a call whose key is undefined', async () => {
  expect(await areShared({}, {}, { key: () => undefined })).toBe(false)
})

it('refuses an async key', async () => {
  await expect(counting({ key: async () => 'a' })(URL)).rejects.toThrow('must return a string')
})
