import { createApi } from '@kit/api'
import { apiKey, bearer, combineAuth } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient, NetworkError } from '@kit/core'
import { recommended } from '@kit/preset'
import { progress } from '@kit/progress'
import axios from 'axios'
import AxiosMockAdapter from 'axios-mock-adapter'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { describe, expect, it, onTestFinished } from 'vitest'
import { rejection } from '#test'
import { fromAxios } from '../src/axios'
import { TEXT } from './support/replies'

const baseUrl = 'http://127.0.0.1:1'
const DROP = 'drop'

// Each library answers with `answer(authorization)`, which gives `[status, data]` or DROP.
const LIBRARIES = {
  MSW(answer) {
    const resolve = ({ request }) => {
      const reply = answer(request.headers.get('authorization'))
      if (reply === DROP) return HttpResponse.error()
      return HttpResponse.json(reply[1], { status: reply[0] })
    }
    const msw = setupServer(http.all(`${baseUrl}/me`, resolve))
    msw.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => msw.close())
  },
  async nock(answer) {
    // Loaded only now, and restored afterwards, because it patches the process as it loads.
    const { default: nock } = await import('nock')
    if (!nock.isActive()) nock.activate()
    nock.disableNetConnect()
    onTestFinished(() => {
      nock.cleanAll()
      nock.enableNetConnect()
      nock.restore()
    })
    nock(baseUrl)
      .persist()
      .get('/me')
      .reply(function reply(_path, _body, done) {
        const given = answer(this.req.headers.authorization)
        if (given === DROP) done(new Error('Dropped'))
        else done(null, given)
      })
  },
  'axios-mock-adapter'(answer) {
    const instance = axios.create()
    new AxiosMockAdapter(instance).onAny(`${baseUrl}/me`).reply(({ headers }) => {
      const reply = answer(headers.authorization)
      return reply === DROP ? Promise.reject(new Error('Dropped')) : reply
    })
    return fromAxios(instance)
  },
}

describe.each(Object.entries(LIBRARIES))('under %s', (_name, install) => {
  async function start(answer, ...plugins) {
    const fetchHandler = await install(answer)
    const preset = recommended({ retry: { retries: 2, delay: 0 } })
    return createClient(preset).extend({ baseUrl, fetchHandler, plugins })
  }

  it('retries, shares, counts and caches', async () => {
    const replies = [DROP, [503, {}], [200, [TEXT]]]
    const plugins = [cache({ ttl: 60_000 }), progress({ onDownload() {} })]
    const client = await start(() => replies.shift(), ...plugins)
    const read = async () => (await client('/me')).json()
    expect([...(await Promise.all([read(), read()])), await read()]).toEqual(Array(3).fill([TEXT]))
  })

  it('refreshes a token', async () => {
    const auth = combineAuth(apiKey({ value: 'k' }), bearer({ token: 'old', refresh: () => 'new' }))
    const client = await start((token) => [token === 'Bearer new' ? 200 : 401, [token]], auth)
    expect(await (await client('/me')).json()).toEqual(['Bearer new'])
  })

  it('gives @kit/api data, an error reply and a network error', async () => {
    const replies = [[200, [TEXT]], [404, { problem: TEXT }], DROP]
    const client = await start(() => replies.shift())
    const api = createApi({ client, retry: false, endpoints: { me: { path: '/me' } } })
    expect((await api.me()).data).toEqual([TEXT])
    expect(await rejection(api.me())).toMatchObject({ status: 404, data: { problem: TEXT } })
    expect(await rejection(api.me())).toBeInstanceOf(NetworkError)
  })
})

describe("axios-mock-adapter's replies", () => {
  function start(config = {}) {
    const instance = axios.create(config)
    const mock = new AxiosMockAdapter(instance)
    const preset = recommended({ retry: { delay: 0 } })
    return { mock, client: createClient(preset).extend({ fetchHandler: fromAxios(instance) }) }
  }

  it.each([
    ['data', [200, { a: 1 }], '{"a":1}'],
    ['text', [200, TEXT], TEXT],
    ['JSON as text', [200, '{"a":1}', { 'Content-Type': 'application/json' }], '{"a":1}'],
    ['bytes', [200, Buffer.from(TEXT)], TEXT],
    ['no body', [200], ''],
    ['a failure with no body', [404], ''],
  ])('may be %s', async (_name, reply, text) => {
    const { mock, client } = start()
    mock.onGet('/me').reply(...reply)
    const response = await client('/me')
    expect(response).toMatchObject({ status: reply[0], statusText: '', redirected: false })
    expect(await response.text()).toBe(text)
  })

  it('match a body under a baseURL, and are a 404 otherwise', async () => {
    const { mock, client } = start({ baseURL: baseUrl })
    mock.onPost('/me', { a: 1 }).reply(201)
    const headers = { 'content-type': 'application/json' }
    const post = (body) => client('/me', { method: 'POST', headers, body })
    expect(await post('{"a":1}')).toMatchObject({ status: 201, url: `${baseUrl}/me` })
    expect((await post('{"a":2}')).status).toBe(404)
  })

  it.each(['networkError', 'timeout'])('fail as a network does with %s()', async (fault) => {
    const { mock, client } = start()
    mock.onGet('/me')[fault]()
    expect(await rejection(client('/me', { retry: false }))).toBeInstanceOf(NetworkError)
    await rejection(client('/me'))
    expect(mock.history.get).toHaveLength(3)
  })
})
