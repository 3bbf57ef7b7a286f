import { getEventListeners } from 'node:events'
import { createClient, NetworkError } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { describe, expect, it, vi } from 'vitest'
import { deferred, handlers, hang, rejection, serve } from '#test'
import { counting, manual, settle, texts, URL } from './support'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const make = () => createClient({ fetchHandler, plugins: [dedupe()] })

  it('answers fifty callers from one request, each with a real response', async () => {
    const { url, requests } = await serve((req, res) => {
      if (req.url === '/old') res.writeHead(302, { location: '/new' }).end()
      else res.writeHead(201, { 'x-id': '7' }).end('héllo')
    })
    const client = make()
    const onDedupe = vi.fn()
    const calls = Array.from({ length: 50 }, () => client(`${url}/old`, { hooks: { onDedupe } }))
    expect(await texts(calls)).toEqual(Array(50).fill('héllo'))
    for (const response of await Promise.all(calls)) {
      expect(response).toBeInstanceOf(Response)
      expect(response).toMatchObject({ status: 201, url: `${url}/new`, redirected: true })
      expect(response.headers.get('x-id')).toBe('7')
    }
    expect(requests.map((seen) => seen.url)).toEqual(['/old', '/new'])
    expect(onDedupe).toHaveBeenCalledTimes(49)
  })

  it("gives a lone caller the handler's own response, and then forgets it", async () => {
    const { url, requests } = await serve()
    const spy = vi.fn(fetchHandler)
    const client = make().extend({ fetchHandler: spy })
    for (const [index, signal] of [undefined, new AbortController().signal].entries()) {
      expect(await client(url, { signal })).toBe(await spy.mock.results[index].value)
    }
    expect(requests).toHaveLength(2)
  })

  it.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])('shares a %s answered by %i, without a body', async (method, status) => {
    const { url, requests } = await serve((_req, res) => res.writeHead(status).end())
    const client = make()
    for (const response of await Promise.all([client(url, { method }), client(url, { method })])) {
      expect(response).toMatchObject({ status, body: null })
    }
    expect(requests).toHaveLength(1)
  })

  it('serves the second caller when the first aborts', async () => {
    const arrived = deferred()
    const { url, requests } = await serve((_req, res) => arrived.resolve(res))
    const client = make()
    const first = new AbortController()
    const calls = [client(url, { signal: first.signal }), client(url)]
    const res = await arrived.promise
    first.abort('gone')
    expect(await rejection(calls[0])).toBe('gone')
    res.end('ok')
    expect(await texts([calls[1]])).toEqual(['ok'])
    expect(requests).toHaveLength(1)
  })

  it('ends the request when the last caller aborts, and starts afresh', async () => {
    const { url, requests } = await serve((_req, res, seen) => seen.number > 1 && res.end('new'))
    const client = make()
    const controllers = [new AbortController(), new AbortController()]
    const errors = controllers.map(({ signal }) => rejection(client(url, { signal })))
    await vi.waitFor(() => expect(requests).toHaveLength(1), 10_000)
    for (const [index, controller] of controllers.entries()) controller.abort(index + 1)
    expect(await texts([client(url)])).toEqual(['new'])
    expect(await Promise.all(errors)).toEqual([1, 2])
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
  })

  it.each([1, 2])('ends the request when %i callers abort while reading', async (count) => {
    const { url, requests } = await serve((_req, res) => res.write('{'))
    const client = make()
    const controller = new AbortController()
    const calls = Array.from({ length: count }, () => client(url, { signal: controller.signal }))
    const errors = (await Promise.all(calls)).map((response) => rejection(response.json()))
    controller.abort('stop')
    expect(await Promise.all(errors)).toEqual(Array(count).fill('stop'))
    await vi.waitFor(() => expect(requests[0].closed).toBe(true), 10_000)
    expect(requests).toHaveLength(1)
  })

  it('gives every caller the network error', async () => {
    const { url, requests } = await serve((req) => req.socket.destroy())
    const client = make()
    for (const error of await Promise.all([rejection(client(url)), rejection(client(url))])) {
      expect(error).toBeInstanceOf(NetworkError)
    }
    expect(requests).toHaveLength(1)
  })
})

it('leaves no listener on a lasting signal, whether bodies are read or not', async () => {
  const client = counting()
  const { signal } = new AbortController()
  const [read] = await Promise.all([URL, URL, `${URL}/lone`].map((url) => client(url, { signal })))
  await read.text()
  await settle()
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

it('releases a response that arrives after everyone has gone', async () => {
  const { client, sent } = manual()
  const controller = new AbortController()
  const call = client(URL, { signal: controller.signal })
  controller.abort()
  await rejection(call)
  sent[0].stream()
  await vi.waitFor(() => expect(sent[0].cancelled).toBe(true))
})

it('fails only the call whose onDedupe throws, and frees its seat', async () => {
  const { client, sent } = manual()
  const first = client(URL)
  const onDedupe = () => Promise.reject('hook')
  expect(await rejection(client(URL, { hooks: { onDedupe } }))).toBe('hook')
  const response = new Response('ok')
  sent[0].resolve(response)
  expect(await first).toBe(response)
})

it('aborts a call whose onDedupe hangs', async () => {
  const { client } = manual()
  const controller = new AbortController()
  client(URL)
  const call = client(URL, { signal: controller.signal, hooks: { onDedupe: hang } })
  controller.abort('stop')
  expect(await rejection(call)).toBe('stop')
})

it('lets each caller send its own request when the response is opaque', async () => {
  const { client, sent } = manual()
  const calls = [client(URL), client(URL)]
  const opaque = Response.error()
  sent[0].resolve(opaque)
  expect(await calls[0]).toBe(opaque)
  await vi.waitFor(() => sent[1].reply('own'))
  expect(await texts([calls[1]])).toEqual(['own'])
})

it.each([
  [{ window: -1 }, 'dedupe.window'],
  [{ maxBytes: 1.5 }, 'dedupe.maxBytes'],
  [{ maxWait: 2 ** 31 }, 'dedupe.maxWait'],
  [{ methods: 'GET' }, 'dedupe.methods'],
  [{ key: 'url' }, 'dedupe.key'],
])('refuses %o', (options, name) => {
  expect(() => dedupe(options)).toThrow(name)
})
