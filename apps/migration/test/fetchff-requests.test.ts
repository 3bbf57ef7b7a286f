import { createApi, request } from '@kit/api'
import { apiKey, bearer, combineAuth } from '@kit/auth'
import { createClient } from '@kit/core'
import { describe, expect, it } from 'vitest'
import { deferred, serve } from '#test'
import { never, ok } from './support/answers'
import { both, bothApis, data, loadFetchff } from './support/fetchff'
import { count, errorName, observe, sentBody, sentType, sentUrl, sides } from './support/observe'

describe('the URL', () => {
  it('joins a base URL and a path, with one slash only in the kit', async () => {
    const old = await observe(ok, (url) => loadFetchff().fetchf('/a', { apiUrl: `${url}/v2/` }))
    const kit = await observe(ok, (url) => request('/a', { baseUrl: `${url}/v2/` }))
    expect(sides({ old, kit }, sentUrl)).toEqual(['/v2//a', '/v2/a'])
  })

  it('encodes a path parameter in both', async () => {
    const values = { id: 'a/b c' }
    const options = { path: '/u/:id', old: { urlPathParams: values }, kit: { pathParams: values } }
    expect(sides(await both(ok, {}, options), sentUrl)).toEqual(['/u/a%2Fb%20c', '/u/a%2Fb%20c'])
  })

  it.each([
    ['a missing', {}, '/u/:id'],
    ['an empty', { id: '' }, '/u/'],
    ['a dot-dot', { id: '..' }, '/'],
  ])('refuses %s path parameter that fetchff sends', async (_name, values, sent) => {
    const options = { path: '/u/:id', old: { urlPathParams: values }, kit: { pathParams: values } }
    const run = await both(ok, {}, options)
    expect(sides(run, sentUrl)).toEqual([sent, undefined])
    expect(run.kit.error.name).toBe('ValidationError')
  })

  it('writes lists, nested objects and null alike', async () => {
    const params = { a: [1, 2], b: { c: 'x y' }, d: [{ e: 1 }], f: null }
    const run = await both(ok, { params })
    const query = '/items?a[]=1&a[]=2&b[c]=x y&d[0][e]=1&f='
    expect(sides(run, (side) => decodeURIComponent(side.sent.url))).toEqual([query, query])
  })

  it('leaves the brackets of a nested name unescaped', async () => {
    const run = await both(ok, { params: { b: { c: 1 } } })
    expect(sides(run, sentUrl)).toEqual(['/items?b%5Bc%5D=1', '/items?b[c]=1'])
  })

  it('leaves out an undefined parameter that fetchff sends empty', async () => {
    const run = await both(ok, { params: { a: undefined, b: 1 } })
    expect(sides(run, sentUrl)).toEqual(['/items?a=&b=1', '/items?b=1'])
  })

  it('writes a Date that fetchff leaves out', async () => {
    const run = await both(ok, { params: { at: new Date(0) } })
    expect(sides(run, sentUrl)).toEqual(['/items', '/items?at=1970-01-01T00%3A00%3A00.000Z'])
  })

  it("merges a call's params with the API's, which fetchff replaces", async () => {
    const act = (api) => api.items({ params: { b: 2 } })
    const run = await bothApis(ok, { params: { a: 1 } }, {}, act)
    expect(sides(run, sentUrl)).toEqual(['/items?b=2', '/items?a=1&b=2'])
  })

  it('removes an inherited parameter that is set to undefined', async () => {
    const act = (api) => api.items({ params: { a: undefined } })
    const run = await bothApis(ok, { params: { a: 1 } }, {}, act)
    expect(sides(run, sentUrl)).toEqual(['/items?a=', '/items'])
  })

  it('merges path parameters, which fetchff replaces', async () => {
    const endpoint = { url: '/:a/:b', path: '/:a/:b' }
    const named = (values) => ({ urlPathParams: values, pathParams: values })
    const run = await bothApis(ok, named({ a: 1 }), endpoint, (api) => api.items(named({ b: 2 })))
    expect(sides(run, sentUrl)).toEqual(['/:a/2', '/1/2'])
  })
})

describe('the body', () => {
  const JSON_UTF8 = 'application/json;charset=utf-8'
  const TEXT = 'text/plain;charset=UTF-8'
  const FORM = 'application/x-www-form-urlencoded'
  const post = (body, more) => both(ok, { method: 'post', body, ...more })

  it.each([
    ['an object', { a: 1 }, '{"a":1}', JSON_UTF8, 'application/json'],
    ['a JSON string', '{"a":1}', '{"a":1}', JSON_UTF8, TEXT],
    ['a number', 5, '5', JSON_UTF8, TEXT],
    ['a boolean', true, 'true', JSON_UTF8, TEXT],
    ['bytes', new Uint8Array([65]), 'A', 'application/octet-stream', undefined],
    ['URLSearchParams', new URLSearchParams('a=1'), 'a=1', FORM, `${FORM};charset=UTF-8`],
  ])('sends %s alike, under another content type', async (_name, body, sent, old, kit) => {
    const run = await post(body)
    expect(sides(run, sentBody)).toEqual([sent, sent])
    expect(sides(run, sentType)).toEqual([old, kit])
  })

  it('keeps the content type that is given for a string', async () => {
    const run = await post('{}', { headers: { 'Content-Type': 'application/json' } })
    expect(sides(run, sentType)).toEqual(['application/json', 'application/json'])
  })

  it('encodes an object as the form that its content type names', async () => {
    const run = await post({ a: 1 }, { headers: { 'Content-Type': FORM } })
    expect(sides(run, sentBody)).toEqual(['{"a":1}', 'a=1'])
  })

  it('sends a class instance as JSON', async () => {
    class Point {
      x = 1
    }
    expect(sides(await post(new Point()), sentBody)).toEqual(['[object Object]', '{"x":1}'])
  })

  it('does not take data for the body', async () => {
    const run = await both(ok, { method: 'POST', data: { a: 1 } })
    expect(sides(run, sentBody)).toEqual(['{"a":1}', ''])
  })

  it("refuses a GET call's own body, which fetchff drops", async () => {
    const run = await both(ok, { body: { a: 1 } })
    expect(sides(run, sentBody)).toEqual(['', undefined])
    expect(run.kit.error).toBeInstanceOf(TypeError)
  })

  it("does not carry one call's content type over to the next", async () => {
    const act = async (call) => {
      await call({ method: 'POST', body: {} })
      await call()
    }
    const run = await both(ok, {}, { act })
    const second = (side) => side.requests[1].headers['content-type']
    expect(sides(run, second)).toEqual([JSON_UTF8, undefined])
  })
})

describe('headers and fetch options', () => {
  it('sends the same default accept header', async () => {
    const accept = 'application/json, text/plain, */*'
    expect(sides(await both(ok), (side) => side.sent.headers.accept)).toEqual([accept, accept])
  })

  it('replaces a header whose name differs in case, where fetchff joins the values', async () => {
    const run = await bothApis(ok, { headers: { 'X-A': '1' } }, { headers: { 'x-a': '2' } })
    expect(sides(run, (side) => side.sent.headers['x-a'])).toEqual(['1, 2', '2'])
  })

  it('removes a header that is set to undefined', async () => {
    const run = await bothApis(ok, { headers: { 'x-a': '1' } }, { headers: { 'x-a': undefined } })
    expect(sides(run, (side) => side.sent.headers['x-a'])).toEqual(['undefined', undefined])
  })

  it('takes credentials for withCredentials, and fetchHandler for fetcher', async () => {
    const echo = async (_url, init) => Response.json(init.credentials)
    const old = { withCredentials: true, fetcher: echo }
    const run = await both(ok, {}, { old, kit: { credentials: 'include', fetchHandler: echo } })
    expect(sides(run, data)).toEqual(['include', 'include'])
  })

  it('obeys a signal that fetchff ignores', async () => {
    const run = await both(ok, { signal: AbortSignal.abort() })
    expect(sides(run, count)).toEqual([1, 0])
    expect(sides(run, errorName)).toEqual([undefined, 'AbortError'])
  })

  it('aborts by a signal where fetchff has abortRequest', async () => {
    const abortOnArrival = async (start, abort) => {
      const arrived = deferred()
      arrived.promise.then(abort)
      return observe(arrived.resolve, start)
    }
    const { fetchf, abortRequest, createAbortError } = loadFetchff()
    const controller = new AbortController()
    const old = await abortOnArrival(
      (url) => fetchf(url, { cacheKey: 'a' }),
      () => abortRequest('a', createAbortError('Stop', 'AbortError')),
    )
    const kit = await abortOnArrival(
      (url) => request(url, { signal: controller.signal }),
      () => controller.abort(),
    )
    expect(old.value.error.isCancelled).toBe(true)
    expect(kit.error.name).toBe('AbortError')
  })

  it('ignores a timeout that has no plugin', async () => {
    const signals = []
    const spy = async (_url, init) => Response.json(signals.push(init.signal))
    await both(never, { timeout: 1000 }, { old: { fetcher: spy }, kit: { fetchHandler: spy } })
    expect(signals).toEqual([expect.any(AbortSignal), undefined])
  })
})

describe('an API', () => {
  it('calls an endpoint by name through request', async () => {
    const run = await bothApis(ok, {}, {}, (api) => api.request('items'))
    expect(sides(run, data)).toEqual([{ id: 1 }, { id: 1 }])
  })

  it('reads api.config at each call', async () => {
    const run = await bothApis(ok, {}, {}, (api) => {
      api.config.headers = { 'x-a': '1' }
      return api.items()
    })
    expect(sides(run, (side) => side.sent.headers['x-a'])).toEqual(['1', '1'])
  })

  it('has no function for an endpoint that is unknown or added later', async () => {
    const run = await bothApis(ok, {}, {}, (api) => {
      api.endpoints.added = { url: '/added', path: '/added' }
      return [typeof api.unknown, typeof api.added]
    })
    expect(run.old.value).toEqual(['function', 'function'])
    expect(run.kit.value).toEqual(['undefined', 'undefined'])
  })

  it.each(['get', 'post', 'put', 'patch', 'delete', 'client'])(
    'refuses an endpoint named %s',
    async (name) => {
      const old = await observe(ok, (url) =>
        loadFetchff()
          .createApiFetcher({ endpoints: { [name]: { url } } })
          [name](),
      )
      expect(data(old)).toEqual({ id: 1 })
      expect(() => createApi({ endpoints: { [name]: { path: '/' } } })).toThrow(TypeError)
    },
  )

  it('has no global defaults', async () => {
    const { fetchf, setDefaultConfig } = loadFetchff()
    const headers = { 'x-a': '1' }
    setDefaultConfig({ headers })
    const client = createClient({ headers })
    const old = await observe(ok, (url) => fetchf(url))
    const kit = await observe(ok, (url) => request(url, { client }).then(() => request(url)))
    expect(old.sent.headers['x-a']).toBe('1')
    expect(kit.requests.map((sent) => sent.headers['x-a'])).toEqual(['1', undefined])
  })
})

describe('another origin', () => {
  const ALL = { api: '1', client: '1', bearer: 'Bearer t', key: 'k', query: '?p=1' }
  const NONE = { query: '' }

  /** What `elsewhere` gets of an API's settings, its client's headers and its client's auth. */
  async function leaked(library, endpointFor, ownFor = () => ({})) {
    const [home, elsewhere] = [await serve(ok), await serve(ok)]
    const hooked = []
    const config = {
      headers: { 'x-api': '1' },
      params: { p: 1 },
      onRequest: () => void hooked.push(true),
      endpoints: { items: endpointFor(elsewhere.url, home.url) },
    }
    const auth = combineAuth(bearer({ token: 't' }), apiKey({ value: 'k' }))
    const client = createClient({ headers: { 'x-client': '1' }, plugins: [auth] })
    const api =
      library === 'kit'
        ? createApi({ ...config, client, baseUrl: home.url })
        : loadFetchff().createApiFetcher({ ...config, baseURL: home.url })
    await api.items(ownFor(elsewhere.url))
    const [{ url, headers }] = [...elsewhere.requests, ...home.requests]
    const seen = {
      api: headers['x-api'],
      client: headers['x-client'],
      bearer: headers.authorization,
      key: headers['x-api-key'],
      query: url.replace(/^[^?]*/, ''),
    }
    return { seen, isHooked: hooked.length > 0, own: headers['x-own'] }
  }

  it("gives an endpoint with its own baseUrl the API's headers, params and auth", async () => {
    const old = await leaked('old', (baseURL) => ({ url: '/a', baseURL }))
    const kit = await leaked('kit', (baseUrl) => ({ path: '/a', baseUrl }))
    expect(old.seen).toEqual({ api: '1', query: '?p=1' })
    expect(kit.seen).toEqual(ALL)
  })

  it('does the same for a call with its own baseUrl', async () => {
    const old = await leaked(
      'old',
      () => ({ url: '/a' }),
      (baseURL) => ({ baseURL }),
    )
    const kit = await leaked(
      'kit',
      () => ({ path: '/a' }),
      (baseUrl) => ({ baseUrl }),
    )
    expect(old.seen).toEqual({ api: '1', query: '?p=1' })
    expect(kit.seen).toEqual(ALL)
  })

  it('keeps them back from such an endpoint when it turns each one off', async () => {
    const { seen } = await leaked('kit', (baseUrl) => ({
      path: '/a',
      baseUrl,
      auth: false,
      headers: { 'x-api': undefined, 'x-client': undefined },
      params: { p: undefined },
    }))
    expect(seen).toEqual(NONE)
  })

  it("gives an absolute path on another origin none, but runs the API's hooks", async () => {
    const old = await leaked('old', (url) => ({ url }))
    const kit = await leaked('kit', (path) => ({ path }))
    expect([old.seen, kit.seen]).toEqual([NONE, NONE])
    expect([old.isHooked, kit.isHooked]).toEqual([false, true])
  })

  it("sends that endpoint's own headers and params, as fetchff does", async () => {
    const own = { headers: { 'x-own': '1' }, params: { q: 1 } }
    const old = await leaked('old', (url) => ({ url, ...own }))
    const kit = await leaked('kit', (path) => ({ path, ...own }))
    expect([old.own, old.seen.query]).toEqual(['1', '?q=1'])
    expect([kit.own, kit.seen.query]).toEqual(['1', '?q=1'])
  })

  it("sends that call's own headers and params", async () => {
    const own = () => ({ headers: { 'x-own': '1' }, params: { q: 1 } })
    const old = await leaked('old', (url) => ({ url }), own)
    const kit = await leaked('kit', (path) => ({ path }), own)
    for (const side of [old, kit]) expect([side.own, side.seen.query]).toEqual(['1', '?q=1'])
  })

  it("gives an absolute path on the API's origin everything, and fetchff nothing", async () => {
    const old = await leaked('old', (_elsewhere, url) => ({ url }))
    const kit = await leaked('kit', (_elsewhere, path) => ({ path }))
    expect([old.seen, kit.seen]).toEqual([NONE, ALL])
  })
})
