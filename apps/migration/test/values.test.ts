import { request } from '@kit/api'
import { describe, expect, it } from 'vitest'
import { ok, reply } from './support/answers'
import { both, bothApis, data, loadFetchff } from './support/fetchff'
import { runnerFor } from './support/fraft'
import { errorName, observe, sentBody, sentType, sentUrl, sides } from './support/observe'

class Money {
  cents = 150
  toJSON() {
    return '1.50'
  }
}

const query = async (params) =>
  sides(await both(ok, { params }), (side) => decodeURIComponent(side.sent?.url))

describe('a query, beside fetchff', () => {
  it('takes null for params in both', async () => {
    expect(await query(null)).toEqual(['/items', '/items'])
  })

  it('takes a list of names and values in both', async () => {
    const list = [
      { name: 'a', value: 1 },
      { name: 'a', value: 2 },
    ]
    expect(await query(list)).toEqual(['/items?a=1&a=2', '/items?a=1&a=2'])
  })

  it('writes what toJSON gives, and fetchff the fields', async () => {
    expect(await query({ price: new Money() })).toEqual([
      '/items?price[cents]=150',
      '/items?price=1.50',
    ])
  })

  it('writes a Set and a Map, which fetchff leaves out', async () => {
    const params = { a: new Set([1, 2]), b: new Map([['c', 3]]) }
    expect(await query(params)).toEqual(['/items', '/items?a[]=1&a[]=2&b[c]=3'])
  })

  it.each([
    ['a function, which fetchff calls', () => 1, '/items?field=1'],
    ['a symbol', Symbol('a'), undefined],
    ['a promise, which fetchff leaves out', Promise.resolve(1), '/items'],
  ])('refuses %s', async (_name, field, sent) => {
    const run = await both(ok, { params: { field } })
    expect(sides(run, sentUrl)).toEqual([sent, undefined])
    expect(run.kit.error).toMatchObject({
      name: 'TypeError',
      message: expect.stringContaining('field'),
    })
  })

  it('refuses a file, on which fetchff throws', async () => {
    const run = await both(ok, { params: { field: new File(['a'], 'a.txt') } })
    expect(sides(run, errorName)).toEqual(['TypeError', 'TypeError'])
    expect(run.kit.error.message).toContain('field')
  })
})

describe('a path, beside fetchff', () => {
  it.each([
    ['/Orders(:key)', { key: 7 }, '/Orders(7)'],
    ['/files/:name.:ext', { name: 'a', ext: 'txt' }, '/files/a.txt'],
    ['/items/:id:archive', { id: 7 }, '/items/7:archive'],
  ])('fills the placeholders of %s that have a value in both', async (path, values, sent) => {
    const run = await both(
      ok,
      {},
      { path, old: { urlPathParams: values }, kit: { pathParams: values } },
    )
    expect(sides(run, sentUrl)).toEqual([sent, sent])
  })

  it('takes a URL, which fetchff refuses', async () => {
    const old = await observe(ok, (url) => loadFetchff().fetchf(new URL('/a', url)))
    const kit = await observe(ok, (url) => request(new URL('/a', url)))
    expect([errorName(old), sentUrl(kit)]).toEqual(['TypeError', '/a'])
  })
})

describe('a body, beside fetchff', () => {
  it('writes a Set and a Map as JSON, where fetchff writes empty objects', async () => {
    const body = { a: new Set([1]), b: new Map([['c', 2]]) }
    const run = await both(ok, { method: 'POST', body })
    expect(sides(run, sentBody)).toEqual(['{"a":{},"b":{}}', '{"a":[1],"b":{"c":2}}'])
  })

  it.each(['GET', 'HEAD'])('leaves an inherited body off a %s in both', async (method) => {
    const run = await bothApis(ok, { body: { a: 1 } }, { method })
    expect(sides(run, sentBody)).toEqual(['', ''])
  })

  it("sends a call's content type with no body in both", async () => {
    const run = await both(ok, { method: 'POST', headers: { 'Content-Type': 'application/json' } })
    expect(sides(run, sentType)).toEqual(['application/json', 'application/json'])
  })

  it("leaves the API's content type off a call with no body", async () => {
    const run = await bothApis(ok, { headers: { 'Content-Type': 'application/json' } })
    expect(sides(run, sentType)).toEqual(['application/json', undefined])
  })

  it('sends a stream without duplex, which fetchff needs', async () => {
    const act = (call) => call({ body: new Blob(['a']).stream() })
    const run = await both(ok, { method: 'POST' }, { act })
    expect([errorName(run.old), sentBody(run.kit)]).toEqual(['TypeError', 'a'])
  })
})

describe('settings and replies, beside fetchff', () => {
  it('keeps an inherited option that a call sets to undefined', async () => {
    const run = await bothApis(ok, {}, { method: 'PUT' }, (api) => api.items({ method: undefined }))
    expect(sides(run, (side) => side.sent.method)).toEqual(['GET', 'PUT'])
  })

  it('gives a Blob for a reply that is not valid text', async () => {
    const run = await both(reply(Buffer.from([0xff, 0x00, 0x80]), 'text/plain'))
    expect(sides(run, data)).toEqual(['\uFFFD\0\uFFFD', expect.any(Blob)])
  })

  const answering = (value) => {
    const handler = async () => value()
    return both(ok, {}, { old: { fetcher: handler }, kit: { fetchHandler: handler } })
  }

  it('reads the json of a simple mock, which fetchff takes for the data', async () => {
    const run = await answering(() => ({ ok: true, status: 200, json: async () => ({ id: 1 }) }))
    expect(sides(run, data)).toEqual([expect.objectContaining({ ok: true }), { id: 1 }])
  })

  it('refuses bare data from the handler, which fetchff takes', async () => {
    const run = await answering(() => ({ id: 1 }))
    expect(data(run.old)).toEqual({ id: 1 })
    expect(run.kit.error).toBeInstanceOf(Error)
  })
})

describe('a config written for fraft', () => {
  const run = (def, overrides) => observe(ok, (url) => runnerFor(url, def).run('it', overrides))

  it('fills a placeholder inside a segment, and leaves one that has no value', async () => {
    const pathParams = { name: 'a', ext: 'txt' }
    expect(sentUrl(await run({ path: '/:name.:ext:copy' }, { pathParams }))).toBe('/a.txt:copy')
  })

  it("sends an override's content type with no body", async () => {
    const headers = { 'Content-Type': 'application/json' }
    expect(sentType(await run({ method: 'POST' }, { headers }))).toBe('application/json')
  })
})
