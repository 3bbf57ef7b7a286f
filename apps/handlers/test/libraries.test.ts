import { bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient, NetworkError } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { TimeoutError, timeout } from '@kit/timeout'
import axios from 'axios'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import nodeFetch2, { Request as NodeFetch2Request } from 'node-fetch-2'
import createOpenApiClient from 'openapi-fetch'
import { Agent, fetch as undiciFetch } from 'undici'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { hang, rejection, serve } from '#test'
import { fromAxios } from '../src/axios'
import { createUndiciClient } from '../src/undici'
import { arrived, closed, json, TEXT } from './support/replies'

const stack = () => [cache(), dedupe(), retry({ delay: 1 }), timeout(20_000)]

it("sends every attempt through undici's dispatcher", async () => {
  const { url } = await serve((_req, res, { number }) => json(res, number, number < 2 ? 503 : 200))
  const agent = new Agent()
  onTestFinished(() => agent.destroy())
  const dispatch = vi.spyOn(agent, 'dispatch')
  const client = createUndiciClient(agent).extend({ plugins: stack() })
  expect(await (await client(url)).json()).toBe(2)
  expect(dispatch).toHaveBeenCalledTimes(2)
})

describe('limits of the handlers themselves', () => {
  it.each([
    ['node-fetch 2', nodeFetch2],
    ['undici', undiciFetch],
  ])("%s cannot encode Node's own FormData, so the kit does", async (_name, fetchHandler) => {
    const { url, requests } = await serve()
    const body = new FormData()
    body.append('note', TEXT)
    await createClient({ fetchHandler })(url, { method: 'POST', body })
    expect(requests[0].body).toContain(TEXT)
  })

  it('node-fetch 2 needs a timeout to end a body that falls short of its length', async () => {
    const { url } = await serve((req, res) =>
      res.writeHead(200, { 'content-length': 99 }).write('short', () => req.socket.end()),
    )
    const client = createClient({ fetchHandler: nodeFetch2, plugins: [timeout(300)] })
    const read = client(url).then((response) => response.text())
    expect(await rejection(read)).toBeInstanceOf(TimeoutError)
  })
})

describe("a Request of node-fetch 2's", () => {
  const client = createClient({ fetchHandler: nodeFetch2, plugins: [timeout(20_000)] })

  it('does not have its default timeout of 0 taken for an option', async () => {
    const { url } = await serve()
    expect(await (await client(new NodeFetch2Request(url))).text()).toBe('ok')
  })

  it('has a timeout that was chosen obeyed', async () => {
    const { url } = await serve(hang)
    const error = await rejection(client(new NodeFetch2Request(url, { timeout: 20 })))
    expect(error).toMatchObject({ name: 'TimeoutError', ms: 20 })
  })
})

describe('an axios instance', () => {
  async function start(answer) {
    const server = await serve(answer)
    const instance = axios.create({ baseURL: server.url, headers: { team: 'a' }, proxy: false })
    const client = createClient({ fetchHandler: fromAxios(instance), plugins: stack() })
    return { ...server, ...instance.interceptors, client }
  }

  it('applies its defaults and interceptors to every attempt', async () => {
    const { client, request, response, requests } = await start((_req, res, { number }) =>
      json(res, { user_name: TEXT }, number === 1 ? 503 : 200),
    )
    const failures = []
    request.use((config) => ({ ...config, params: { attempt: requests.length + 1 } }))
    response.use(
      (reply) => ({ ...reply, data: { userName: reply.data.user_name } }),
      (error) => {
        failures.push(error.response.status)
        throw error
      },
    )
    const answer = await client('/me')
    expect([answer.redirected, await answer.json()]).toEqual([false, { userName: TEXT }])
    expect(failures).toEqual([503])
    expect(requests).toMatchObject([
      { url: '/me?attempt=1', headers: { team: 'a' } },
      { url: '/me?attempt=2', headers: { team: 'a' } },
    ])
  })

  it('shows where a redirect led, and each cookie', async () => {
    const { client, url } = await start((req, res) =>
      req.url === '/old'
        ? res.writeHead(302, { location: '/new' }).end()
        : res.writeHead(200, { 'set-cookie': ['a=1', 'b=2'] }).end(),
    )
    const response = await client('/old')
    expect([response.url, response.redirected]).toEqual([`${url}/new`, true])
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
  })
})

describe('as the fetch of openapi-fetch', () => {
  async function start(answer) {
    const server = await serve(answer)
    const plugins = [...stack(), bearer({ token: 'secret' })]
    const fetch = createClient({ baseUrl: server.url, plugins })
    return { ...server, api: createOpenApiClient({ baseUrl: server.url, fetch }) }
  }

  it('retries a write with its body, headers and credentials', async () => {
    const { api, requests } = await start((_req, res, { number, body }) =>
      json(res, JSON.parse(body), number === 1 ? 503 : 200),
    )
    const { data } = await api.PUT('/notes/{id}', { params: { path: { id: 7 } }, body: [TEXT] })
    expect(data).toEqual([TEXT])
    const headers = { authorization: 'Bearer secret', 'content-type': 'application/json' }
    expect(requests).toMatchObject(Array(2).fill({ url: '/notes/7', method: 'PUT', headers }))
  })

  it('shares and caches reads, and passes on an error reply', async () => {
    const { api, requests } = await start((req, res) =>
      json(res, [TEXT], req.url === '/notes' ? 200 : 404, { 'cache-control': 'max-age=600' }),
    )
    const results = await Promise.all([api.GET('/notes'), api.GET('/notes')])
    results.push(await api.GET('/notes'))
    expect(results.map(({ data }) => data)).toEqual(Array(3).fill([TEXT]))
    expect(requests).toHaveLength(1)
    expect((await api.GET('/missing')).error).toEqual([TEXT])
  })

  it('aborts', async () => {
    const { api, requests } = await start(hang)
    const controller = new AbortController()
    const failure = rejection(api.GET('/notes', { signal: controller.signal }))
    await arrived(requests)
    controller.abort()
    expect(await failure).toBe(controller.signal.reason)
    await closed(requests[0])
  })
})

describe('under MSW', () => {
  /** The client is made before MSW starts, as one at the top of a module is. */
  async function start(resolver) {
    const { url } = await serve((_req, res) => json(res, 'not mocked'))
    const client = createClient({ baseUrl: url, plugins: stack() })
    const mock = vi.fn(resolver)
    const msw = setupServer(http.all(`${url}/*`, mock))
    msw.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => msw.close())
    return { client, mock }
  }

  it('retries past a network error and a 503, with the same body', async () => {
    const { client, mock } = await start(async ({ request }) => new Response(await request.text()))
    mock.mockReturnValueOnce(HttpResponse.error())
    mock.mockReturnValueOnce(new Response('busy', { status: 503 }))
    expect(await (await client('/a', { method: 'PUT', body: TEXT })).text()).toBe(TEXT)
    expect(mock).toHaveBeenCalledTimes(3)
  })

  it('shares and caches reads', async () => {
    const headers = { 'cache-control': 'max-age=600' }
    const { client, mock } = await start(() => HttpResponse.json([TEXT], { headers }))
    const read = async () => (await client('/a')).json()
    expect([...(await Promise.all([read(), read()])), await read()]).toEqual(Array(3).fill([TEXT]))
    expect(mock).toHaveBeenCalledOnce()
  })

  it.each([
    ['a network error', () => HttpResponse.error(), 20_000, NetworkError],
    ['no answer', hang, 50, TimeoutError],
    ['a stalled body', () => new Response(new ReadableStream()), 200, TimeoutError],
  ])('fails on %s', async (_fault, resolver, timeout, kind) => {
    const { client } = await start(resolver)
    const read = client('/a', { retry: false, timeout }).then((response) => response.text())
    expect(await rejection(read)).toBeInstanceOf(kind)
  })
})
