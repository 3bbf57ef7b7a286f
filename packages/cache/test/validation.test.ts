import { describe, expect, it } from 'vitest'
import { FRESH, fakeClock, httpDate, setup, status, URL } from './support'

const TAGGED = { ...FRESH, etag: '"a"', 'last-modified': httpDate(-100) }

async function staleEntry(headers = TAGGED) {
  const wait = fakeClock()
  const parts = setup(headers)
  await parts.read()
  await wait(60)
  return { ...parts, wait }
}

describe('revalidation', () => {
  it('sends both validators, and takes headers and age from a 304', async () => {
    const { client, origin, sent, read, wait } = await staleEntry({
      ...TAGGED,
      age: '50',
      'content-length': '1',
      'x-kept': 'old',
      'x-changed': 'old',
    })
    origin.reply = () =>
      status(304, { 'x-changed': 'new', 'content-length': '0', 'set-cookie': 'a=1' })
    const confirmed = await client(URL)
    expect(sent[1].headers).toEqual({ 'if-none-match': '"a"', 'if-modified-since': httpDate(-100) })
    expect([confirmed.status, await confirmed.text()]).toEqual([200, '1'])
    expect(confirmed.headers.get('cache-status')).toBe(
      'kit; fwd=stale; fwd-status=304; detail=revalidated',
    )
    expect(confirmed.headers.get('set-cookie')).toBe('a=1')
    await wait(59)
    const { headers } = await client(URL)
    expect(Object.fromEntries(headers)).toMatchObject({
      age: '59',
      'cache-status': 'kit; hit',
      'content-length': '1',
      'x-kept': 'old',
      'x-changed': 'new',
    })
    expect(headers.has('set-cookie')).toBe(false)
    await wait(1)
    expect(await read()).toBe('revalidated 1')
  })

  it('asks again without conditions when a 304 is about another body', async () => {
    const { origin, read } = await staleEntry()
    origin.reply = ({ headers }) =>
      headers['if-none-match'] ? status(304, { etag: '"b"' }) : FRESH
    expect([await read(), await read()]).toEqual(['miss 3', 'hit 3'])
  })

  it.each([
    ['a 304 that says no-store', () => status(304, { 'cache-control': 'no-store' }), 'miss 3'],
    ['a 404', () => status(404), 'miss 3'],
    ['a 503', () => status(503), 'stale 1'],
    ['a 429', () => status(429), 'stale 1'],
  ])('after %s, force-cache gives the right entry or none', async (_name, reply, expected) => {
    const { origin, read } = await staleEntry()
    origin.reply = reply
    await read()
    origin.reply = FRESH
    expect(await read({ cache: 'force-cache' })).toBe(expected)
  })

  it.each([
    ['"a"', 'hit 1'],
    ['"b"', 'miss 3'],
  ])('after a HEAD with the tag %s, a GET is "%s"', async (etag, expected) => {
    const { origin, read } = await staleEntry()
    origin.reply = { ...FRESH, etag }
    await read({ method: 'HEAD' })
    expect(await read({ cache: 'force-cache' })).toBe(expected)
  })

  it('answers a HEAD from a GET, and never a GET from a HEAD', async () => {
    const { read } = setup()
    await read({ method: 'HEAD' })
    expect([await read(), await read({ method: 'HEAD' })]).toEqual(['miss 2', 'hit '])
  })
})

describe("a caller's own condition", () => {
  it.each([
    [{ 'if-none-match': '"x,y", W/"a"' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"b"', 'if-modified-since': httpDate(0) }, 200],
    [{ 'if-modified-since': httpDate(-100) }, 304],
    [{ 'if-modified-since': httpDate(-101) }, 200],
    [{ 'if-modified-since': 'yesterday' }, 200],
  ])('%j gets a %i from a fresh entry', async (headers, code) => {
    fakeClock()
    const { client, read, sent } = setup(TAGGED)
    await read()
    expect((await client(URL, { headers })).status).toBe(code)
    expect(sent).toHaveLength(1)
  })

  it.each([
    ['"a"', 'hit 1'],
    ['"b"', 'stale 1'],
  ])('for %s goes on unchanged, and its 304 leaves "%s"', async (etag, expected) => {
    const { client, origin, sent, read } = await staleEntry()
    origin.reply = () => status(304, { etag })
    expect((await client(URL, { headers: { 'if-none-match': etag } })).status).toBe(304)
    expect(sent[1].headers).toEqual({ 'if-none-match': etag })
    expect(await read({ cache: 'force-cache' })).toBe(expected)
  })
})

describe('Vary', () => {
  it.each([
    ['x-a', {}, {}, 'hit 1'],
    ['constructor', {}, {}, 'hit 1'],
    ['X-A', { 'x-a': '1,2' }, { 'x-a': '1 , 2', 'x-b': '3' }, 'hit 1'],
    ['accept-language', { 'accept-language': 'EN; q=1' }, { 'accept-language': 'en;q=1' }, 'hit 1'],
    [
      'accept-encoding',
      { 'accept-encoding': 'br, gzip' },
      { 'accept-encoding': 'gzip,br' },
      'hit 1',
    ],
    ['accept-language', { 'accept-language': 'en, de' }, { 'accept-language': 'de, en' }, 'miss 2'],
    ['x-a', { 'x-a': '' }, {}, 'miss 2'],
    ['x-a', { 'x-a': '"1, 2"' }, { 'x-a': '"1,2"' }, 'miss 2'],
  ])('on %s, %j then %j is "%s"', async (vary, first, second, expected) => {
    const { read } = setup({ ...FRESH, vary })
    await read({ headers: first })
    expect(await read({ headers: second })).toBe(expected)
  })

  it('keeps the sixteen newest variants, though they arrive together', async () => {
    const { read } = setup({ ...FRESH, vary: 'x-a' })
    const variant = (index) => read({ headers: { 'x-a': `${index}` } })
    const sixteen = () => Promise.all(Array.from({ length: 16 }, (_, index) => variant(index + 1)))
    await variant(0)
    const bodies = await sixteen()
    expect(await sixteen()).toEqual(bodies.map((body) => body.replace('miss', 'hit')))
    expect(await variant(0)).toBe('miss 18')
  })
})

describe('ranges', () => {
  it.each([
    [{ range: 'bytes=2-4' }, 206, '234', 'bytes 2-4/10'],
    [{ range: 'bytes=8-' }, 206, '89', 'bytes 8-9/10'],
    [{ range: 'bytes=-3' }, 206, '789', 'bytes 7-9/10'],
    [{ range: 'bytes=9-99', 'if-range': '"a"' }, 206, '9', 'bytes 9-9/10'],
    [{ range: 'bytes=10-' }, 416, '', 'bytes */10'],
    [{ range: 'bytes=2-4', 'if-range': 'W/"a"' }, 200, '0123456789', null],
    [{ range: 'bytes=0-1,4-5' }, 200, '0123456789', null],
    [{ range: 'bytes=4-2' }, 200, '0123456789', null],
  ])('%j gets a %i from a complete entry', async (headers, ...expected) => {
    const { client, read, sent } = setup(() => status(200, TAGGED, '0123456789'))
    await read()
    const part = await client(URL, { headers })
    expect([part.status, await part.text(), part.headers.get('content-range')]).toEqual(expected)
    expect(sent).toHaveLength(1)
  })

  it('leaves a range of an encoded body to the origin', async () => {
    const { read } = setup({ ...FRESH, 'content-encoding': 'gzip' })
    await read()
    expect(await read({ headers: { range: 'bytes=0-0' } })).toBe('miss 2')
  })
})

it('stores no header of the connection, and none that no-cache names', async () => {
  const unstored = { connection: 'x-hop', 'x-hop': '1', 'keep-alive': '5', 'x-once': '1' }
  const { client, read } = setup({ 'cache-control': 'max-age=60, no-cache="X-Once"', ...unstored })
  await read()
  const { headers } = await client(URL)
  expect(headers.get('cache-status')).toBe('kit; hit')
  expect(Object.keys(unstored).filter((name) => headers.has(name))).toEqual([])
})
