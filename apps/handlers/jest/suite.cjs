// What must work in Jest's jsdom environment, whatever stands in for fetch.

const { createApi, events, ndjson } = require('@kit/api')
const { apiKey, basic, bearer, oauth2 } = require('@kit/auth')
const { cache } = require('@kit/cache')
const { createClient, HttpError, NetworkError } = require('@kit/core')
const { poll } = require('@kit/poll')
const { recommended } = require('@kit/preset')
const { progress } = require('@kit/progress')
const { logger, requestId } = require('@kit/telemetry')
const { chaos, mockFetch } = require('@kit/testing')
const { transforms } = require('@kit/transforms')

const baseUrl = 'http://127.0.0.1:1'
const DATA = { name: 'Zoë paid 5 € 🎉' }

const start = (...plugins) =>
  createClient(recommended({ retry: { delay: 0 } })).extend({ baseUrl, plugins })
const read = async (client, init) => (await client('/me', init)).json()

/** `reply(status, data)` makes what the global `fetch`, a mock function, is to resolve to. */
function describeClients(reply) {
  const answerOnce = (status, data) => fetch.mockImplementationOnce(async () => reply(status, data))
  const sentHeaders = () => fetch.mock.lastCall[1].headers

  beforeEach(() => {
    fetch.mockReset()
    fetch.mockImplementation(async () => reply(200, DATA))
  })

  test('a plain client gives the answer', async () => {
    expect(await read(createClient())).toEqual(DATA)
  })

  test('recommended() retries a 503, and shares the answer', async () => {
    answerOnce(503, 'busy')
    const client = start()
    expect(await Promise.all([read(client), read(client)])).toEqual([DATA, DATA])
    expect(fetch).toHaveBeenCalledTimes(2)
  })

  test('a rejection is a network error, and is retried', async () => {
    fetch.mockRejectedValue(new TypeError('Failed to fetch'))
    await expect(read(start(), { retry: false })).rejects.toBeInstanceOf(NetworkError)
    await expect(read(start())).rejects.toThrow()
    expect(fetch).toHaveBeenCalledTimes(3)
  })

  test('cache passes on what it may not store, and a write', async () => {
    const client = start(cache(), bearer({ token: 'secret' }))
    expect([await read(client), await read(client, { method: 'POST' })]).toEqual([DATA, DATA])
  })

  test.each([
    [apiKey({ value: 'key' }), { 'x-api-key': 'key' }],
    [basic({ username: 'zoë', password: '€' }), { authorization: 'Basic em/Dqzrigqw=' }],
  ])('a credential is sent (%#)', async (plugin, headers) => {
    expect(await read(start(plugin))).toEqual(DATA)
    expect(sentHeaders()).toEqual(headers)
  })

  test('bearer refreshes after a 401', async () => {
    answerOnce(401, 'expired')
    expect(await read(start(bearer({ token: 'old', refresh: () => 'new' })))).toEqual(DATA)
    expect(sentHeaders()).toEqual({ authorization: 'Bearer new' })
  })

  test('oauth2 gets a token', async () => {
    answerOnce(200, { access_token: 'granted' })
    const tokenUrl = new URL('/token', baseUrl)
    expect(await read(start(oauth2({ tokenUrl, clientId: 'a', clientSecret: 'b' })))).toEqual(DATA)
    expect(sentHeaders()).toEqual({ authorization: 'Bearer granted' })
  })

  test('an integrity check says that crypto.subtle is missing', async () => {
    const client = start(apiKey({ value: 'key' }))
    await expect(read(client, { integrity: 'sha256-abc' })).rejects.toThrow('global crypto.subtle')
  })

  test('poll, progress and telemetry see the answer', async () => {
    answerOnce(200, {})
    const [log, onDownload] = [jest.fn(), jest.fn()]
    const until = async ({ response }) => 'name' in (await response.json())
    const plugins = [poll({ until, interval: 0 }), progress({ onDownload })]
    expect(await read(start(...plugins, logger({ log }), requestId()))).toEqual(DATA)
    expect(log.mock.lastCall[0]).toMatchObject({ status: 200, attempts: 2 })
    expect(onDownload.mock.lastCall[0].done).toBe(true)
  })

  test('@kit/api sends and parses JSON, and reports a bad status', async () => {
    const api = createApi({ client: start(), endpoints: { save: { path: '/me', method: 'PUT' } } })
    expect((await api.save({ body: DATA })).data).toEqual(DATA)
    expect(fetch.mock.lastCall[1].body).toBe(JSON.stringify(DATA))
    answerOnce(404, { problem: 'gone' })
    const error = await api.save({ body: DATA }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(HttpError)
    expect(error.data).toEqual({ problem: 'gone' })
  })

  test('@kit/api reads a faked stream that splits characters', async () => {
    async function itemsOf(text, parse) {
      const chunks = Array.from(require('node:buffer').Buffer.from(text), (byte) =>
        Uint8Array.of(byte),
      )
      const reader = { read: async () => ({ value: chunks.shift() }) }
      fetch.mockResolvedValueOnce({ ok: true, body: { getReader: () => reader } })
      const items = []
      for await (const item of (await createApi().get('/', { parse })).data) items.push(item)
      return items
    }
    expect(await itemsOf(`${JSON.stringify(DATA)}\n1`, ndjson())).toEqual([DATA, 1])
    expect(await itemsOf(`data: ${DATA.name}\n\n`, events())).toMatchObject([{ data: DATA.name }])
  })
}

/** These need a global `Response`. */
function describePolyfilled() {
  test.each([
    ['in memory', undefined],
    ['as text', new Map()],
  ])('cache stores an answer %s', async (_name, store) => {
    const client = start(cache({ ttl: 60_000, store }))
    expect([await read(client), await read(client)]).toEqual([DATA, DATA])
    expect(fetch).toHaveBeenCalledTimes(1)
  })

  test('transforms rewrite an answer', async () => {
    const headers = { 'content-type': 'application/json' }
    fetch.mockResolvedValueOnce({ ...handMadeReply(200, DATA), headers })
    expect(await read(start(transforms([{ select: 'name' }])))).toBe(DATA.name)
  })

  test('mockFetch answers, and records the bodies', async () => {
    const fetchHandler = mockFetch({
      'PUT /me': [503, { json: DATA }],
      '/real': new Response(DATA.name),
    })
    const client = start(chaos()).extend({ fetchHandler })
    const body = require('node:buffer').Buffer.from(DATA.name)
    expect(await read(client, { method: 'PUT', body })).toEqual(DATA)
    expect(fetchHandler.calls.map((call) => call.body)).toEqual([DATA.name, DATA.name])
    expect(await (await client('/real')).text()).toBe(DATA.name)
  })

  test('mockFetch records a form, or says that the polyfill cannot encode one', async () => {
    const fetchHandler = mockFetch({ '*': 200 })
    const send = (body) => start().extend({ fetchHandler })('/me', { method: 'PUT', body })
    await send(new URLSearchParams({ a: '1' }))
    const form = new FormData()
    form.append('a', '1')
    await expect(send(form)).rejects.toThrow('cannot encode this body')
    expect(fetchHandler.calls[0].body).toBe('a=1')
  })

  test('chaos says that it cannot stall a body', async () => {
    await expect(read(start(chaos({ stallRate: 1 })))).rejects.toThrow('ReadableStream')
  })
}

const realReply = (status, data) =>
  new Response(JSON.stringify(data), { status, headers: { 'content-type': 'application/json' } })
const handMadeReply = (status, data) => ({ ok: status < 300, status, json: async () => data })

/** Every case, for a test file that has installed a polyfill of fetch. */
function describeWithPolyfill() {
  describe.each([
    ["the polyfill's responses", realReply],
    ['hand-made mocks', handMadeReply],
  ])('with %s', (_name, reply) => {
    describeClients(reply)
    describePolyfilled()
  })
}

module.exports = { describeClients, describeWithPolyfill, handMadeReply, read, start }
