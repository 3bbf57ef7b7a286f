import { afterEach, expect, it, vi } from 'vitest'
import { rejection } from '#test'
import { counting, encode, manual, settle, texts, URL } from './support'

afterEach(() => vi.useRealTimers())

const window = 60_000
const read = async (client, init, url = URL) => (await client(url, init)).text()

it('reuses a success until the window ends, with no timer', async () => {
  vi.useFakeTimers()
  const client = counting({ window: 1000 })
  const onDedupe = vi.fn()
  await client(URL)
  await vi.advanceTimersByTimeAsync(999)
  expect(await read(client, { hooks: { onDedupe } })).toBe('1')
  expect(onDedupe).toHaveBeenCalledOnce()
  expect(vi.getTimerCount()).toBe(0)
  await vi.advanceTimersByTimeAsync(1)
  expect(await read(client)).toBe('2')
})

it.each([
  ['a 500', (request) => request.reply('no', { status: 500 })],
  ['a network error', (request) => request.reject(new TypeError('fetch failed'))],
  ['a broken body', (request) => request.stream().error(new Error('reset'))],
  ['a body over maxBytes', (request) => request.reply('12345')],
])('does not reuse %s', async (_name, answer) => {
  const { client, sent } = manual({ window, maxBytes: 4 })
  const first = read(client)
  answer(sent[0])
  await Promise.allSettled([first])
  client(URL)
  expect(sent).toHaveLength(2)
})

it('lets a later call join a body that is still arriving', async () => {
  const { client, sent } = manual({ window })
  const first = client(URL)
  const output = sent[0].stream()
  output.enqueue(encode('a'))
  const reads = texts([await first, await client(URL)])
  output.enqueue(encode('b'))
  output.close()
  expect(await reads).toEqual(['ab', 'ab'])
})

it('does not keep a request open for the window alone', async () => {
  const { client, sent } = manual({ window })
  const first = client(URL)
  sent[0].stream()
  await (await first).body.cancel()
  await settle()
  expect(sent[0].cancelled).toBe(true)
  client(URL)
  expect(sent).toHaveLength(2)
})

it.each(['no-store', 'reload', 'no-cache'])('asks again for cache: %s', async (cache) => {
  const client = counting({ window, key: ({ url }) => url })
  expect(await read(client)).toBe('1')
  expect(await read(client, { cache })).toBe('2')
  expect(await texts([client(URL, { cache }), client(URL, { cache })])).toEqual(['3', '3'])
  expect(await read(client)).toBe('4')
})

it('holds 250 answers, and gives up the oldest', async () => {
  const client = counting({ window })
  for (let id = 1; id <= 251; id++) await read(client, {}, `${URL}/${id}`)
  expect(await read(client, {}, `${URL}/2`)).toBe('2')
  expect(await read(client, {}, `${URL}/1`)).toBe('252')
})

it.each([undefined, ['GET', 'POST']])(
  'drops the window on a write (methods %j)',
  async (methods) => {
    const client = counting({ window, methods })
    await read(client)
    await read(client, { method: 'POST' }, 'https://other.example.com/')
    await read(client, { method: 'OPTIONS' })
    expect(await read(client)).toBe('1')
    await read(client, { method: 'POST' }, `${URL}/9`)
    expect(await read(client)).toBe('5')
  },
)

it('never joins, or is overwritten by, a GET from before a write ended', async () => {
  const { client, sent } = manual({ window })
  const before = client(URL)
  const write = rejection(client(URL, { method: 'PUT' }))
  const during = client(URL)
  sent[1].reject(new TypeError('fetch failed'))
  await write
  const after = client(URL)
  sent[3].reply('after')
  await after
  sent[2].reply('during')
  sent[0].reply('before')
  expect(await texts([before, during, after])).toEqual(['before', 'during', 'after'])
  expect(await read(client)).toBe('after')
})
