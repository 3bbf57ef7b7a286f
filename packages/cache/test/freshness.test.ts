import { describe, expect, it } from 'vitest'
import { parseDate } from '../src/header-parsers'
import { FRESH, fakeClock, httpDate, START, setup, status, URL } from './support'

const control = (value, more) => ({ 'cache-control': value, ...more })

describe('lifetime', () => {
  it.each([
    ['max-age', 60, control('max-age=60')],
    ['a directive in any case, quoted', 60, control('MAX-Age="060"')],
    ['the first of two', 60, control('max-age=60, max-age=5')],
    ['what is outside quotes', 60, control('x="a, max-age=5, no-store", max-age=60')],
    ['max-age over Expires', 60, control('max-age=60', { expires: httpDate(5) })],
    ['max-age in a private cache', 60, control('s-maxage=5, max-age=60, private')],
    ['s-maxage in a shared cache', 5, control('s-maxage=5, max-age=60'), { shared: true }],
    ['Expires', 60, { expires: httpDate(60) }],
    ['Expires on a fast clock', 60, { date: httpDate(500), expires: httpDate(560) }],
    ['an RFC 850 Expires', 60, { expires: 'Tuesday, 01-Jan-30 00:01:00 GMT' }],
    ['an asctime Expires', 60, { expires: 'Tue Jan  1 00:01:00 2030' }],
    ['a tenth of the time unmodified', 60, { 'last-modified': httpDate(-600) }],
    ['a day at most by heuristic', 86_400, { 'last-modified': httpDate(-1e8) }],
    ['max-age less Age', 40, { ...FRESH, age: '20' }],
    ['the first Age of a list', 40, { ...FRESH, age: '20, 50' }],
    ['no malformed Age', 60, { ...FRESH, age: '-20' }],
    ['max-age less the time since Date', 40, { ...FRESH, date: httpDate(-20) }],
    ['no-store with must-understand', 60, control('max-age=60, no-store, must-understand')],
    ['ttl', 60, {}, { ttl: 60_000 }],
    ['ttl whatever the server clock', 60, { date: httpDate(-900) }, { ttl: 60_000 }],
    ['ttl over the heuristic', 5, { 'last-modified': httpDate(-600) }, { ttl: 5000 }],
    ['max-age over ttl', 60, FRESH, { ttl: 5000 }],
  ])('follows %s', async (_name, seconds, headers, options) => {
    const wait = fakeClock()
    const { read } = setup(headers, options)
    await read()
    await wait(seconds - 1)
    expect(await read()).toBe('hit 1')
    await wait(1)
    expect(await read()).toBe('miss 2')
  })

  it.each([
    [{}, {}],
    [control('max-age=60, No-Store'), { ttl: 60_000 }],
    [control('max-age=60, no-cache'), { ttl: 60_000 }],
    [control('max-age=60, no-cache="a", no-cache'), {}],
    [control('max-age=-1'), { ttl: 60_000 }],
    [control('max-age=60.0'), {}],
    [control('max-age=60, private'), { shared: true }],
    [{ expires: '0', 'last-modified': httpDate(-600) }, {}],
    [{ ...FRESH, age: '99999999999999999999' }, {}],
    [{ ...FRESH, vary: 'accept, *' }, {}],
    [{ ...FRESH, 'content-type': 'text/event-stream' }, {}],
  ])('does not reuse %j under %j', async (headers, options) => {
    fakeClock()
    const { read } = setup(headers, options)
    expect([await read(), await read()]).toEqual(['miss 1', 'miss 2'])
  })

  it.each([
    [404, FRESH, 1],
    [599, FRESH, 1],
    [204, {}, 1],
    [404, { 'last-modified': httpDate(-600) }, 1],
    [404, {}, 2],
    [202, {}, 2],
    [500, { 'last-modified': httpDate(-600) }, 2],
    [206, FRESH, 2],
    [599, control('max-age=60, must-understand'), 2],
  ])('with a ttl, a %i with %j takes %i requests for two calls', async (code, headers, count) => {
    fakeClock()
    const { client, sent, read } = setup(() => status(code, headers), { ttl: 60_000 })
    await read()
    expect((await client(URL)).status).toBe(code)
    expect(sent).toHaveLength(count)
  })

  it('lets one call set a ttl for what it stores, and for what it accepts', async () => {
    const wait = fakeClock()
    const { read } = setup({})
    await read({ caching: { ttl: 60_000 } })
    await wait(10)
    expect(await read()).toBe('hit 1')
    expect(await read({ caching: { ttl: 5000 } })).toBe('miss 2')
  })
})

describe('what a request demands', () => {
  const asks = (value) => ({ headers: control(value) })
  it.each([
    [30, asks('max-age=31'), 'hit 1'],
    [30, asks('max-age=10'), 'miss 2'],
    [30, asks('min-fresh=20'), 'hit 1'],
    [30, asks('min-fresh=40'), 'miss 2'],
    [30, asks('no-cache'), 'miss 2'],
    [30, { headers: { pragma: 'no-cache' } }, 'miss 2'],
    [70, asks('max-stale'), 'stale 1'],
    [70, asks('max-stale=20'), 'stale 1'],
    [70, asks('max-stale=5'), 'miss 2'],
    [70, asks('only-if-cached'), 'miss '],
    [30, { cache: 'no-cache' }, 'miss 2'],
    [70, { cache: 'force-cache' }, 'stale 1'],
    [70, { cache: 'only-if-cached' }, 'stale 1'],
    [30, { headers: { 'if-match': '"a"' } }, 'miss 2'],
  ])('after %i s, %j gives "%s"', async (seconds, init, expected) => {
    const wait = fakeClock()
    const { read } = setup()
    await read()
    await wait(seconds)
    expect(await read(init)).toBe(expected)
  })

  it.each([
    [{ cache: 'no-store' }, 'hit 1'],
    [asks('no-store'), 'hit 1'],
    [{ caching: false }, 'hit 1'],
    [{ cache: 'reload' }, 'hit 2'],
    [{ caching: { bust: async () => true } }, 'hit 2'],
  ])('%j goes to the origin and leaves "%s"', async (init, expected) => {
    const { read } = setup()
    await read()
    expect(await read(init)).toMatch(/ 2$/)
    expect(await read()).toBe(expected)
  })

  it('answers only-if-cached with a 504 when it has nothing', async () => {
    const { client, sent } = setup()
    expect((await client(URL, { cache: 'only-if-cached' })).status).toBe(504)
    expect(sent).toEqual([])
  })

  it.each([
    [URL, 'hit 1'],
    ['http://api.example.com/items', 'miss 2'],
  ])('trusts immutable from %s: %s', async (url, expected) => {
    const { read } = setup(control('max-age=60, immutable'))
    await read({}, url)
    expect(await read({ cache: 'no-cache' }, url)).toBe(expected)
    expect(await read({ cache: 'reload' }, url)).toMatch(/^miss/)
  })
})

describe('dates', () => {
  it.each([
    'Tue, 01 Jan 2030 00:00:00 UTC',
    'Tue, 31 Feb 2030 00:00:00 GMT',
    'Tue, 01 Jan 2030 24:00:00 GMT',
    'Tue, 01 Foo 2030 00:00:00 GMT',
    '2030-01-01',
  ])('refuses %s', (value) => expect(parseDate(value)).toBeUndefined())

  it('puts a two-digit year no more than fifty years ahead', () => {
    fakeClock()
    expect(parseDate('TUESDAY, 01-JAN-30 00:00:00 gmt')).toBe(START)
    expect(parseDate('Thursday, 01-Jan-81 00:00:00 GMT')).toBe(Date.UTC(1981, 0, 1))
  })
})
