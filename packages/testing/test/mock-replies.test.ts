import { createClient, NetworkError } from '@kit/core'
import { retry } from '@kit/retry'
import { mockFetch } from '@kit/testing'
import { Response as NodeResponse } from 'node-fetch'
import { expect, it } from 'vitest'
import { rejection } from '#test'

it('answers with a real Response that has its URL', async () => {
  const reply = { status: 201, statusText: 'Made', headers: { etag: '"1"' }, json: { id: 1 } }
  const response = await mockFetch({ '*': reply })('https://api.example.com/users?a=1#top')
  expect(response).toBeInstanceOf(Response)
  expect(response).toMatchObject({ status: 201, statusText: 'Made', ok: true })
  expect(response.url).toBe('https://api.example.com/users?a=1')
  expect([...response.headers]).toEqual([
    ['content-type', 'application/json'],
    ['etag', '"1"'],
  ])
  expect(await response.json()).toEqual({ id: 1 })
})

it.each([null, 0, false, ''])('sends %j as JSON', async (json) => {
  expect(await (await mockFetch({ '*': { json } })('/')).json()).toBe(json)
})

it('uses a list in order, repeats its last reply, and starts again on reset', async () => {
  const mock = mockFetch({ '/a': [503, 502, 200], '/b': 204 })
  const statuses = []
  for (const url of ['/a', '/b', '/a', '/a', '/a']) statuses.push((await mock(url)).status)
  expect(statuses).toEqual([503, 204, 502, 200, 200])
  mock.reset()
  expect(mock.calls).toEqual([])
  expect((await mock('/a')).status).toBe(503)
})

it('keeps the order of replies when an earlier body takes longer to read', async () => {
  const mock = mockFetch({ '*': [201, 202] })
  const responses = await Promise.all([mock('/', { method: 'PUT', body: 'a' }), mock('/')])
  expect(responses.map(({ status }) => status)).toEqual([201, 202])
})

it.each([Response, NodeResponse])('serves one Response to many callers (%#)', async (Kind) => {
  const mock = mockFetch({ '*': new Kind('hello', { status: 202 }) })
  for (const response of [...(await Promise.all([mock('/'), mock('/')])), await mock('/')]) {
    expect([response.status, await response.text()]).toEqual([202, 'hello'])
  }
})

it('streams an endless body from a function', async () => {
  const endless = () => new ReadableStream({ pull: (output) => output.enqueue(Uint8Array.of(7)) })
  const response = await mockFetch({ '*': () => new Response(endless()) })('/')
  expect((await response.body.getReader().read()).value).toEqual(Uint8Array.of(7))
})

it.each([
  ['GET', 204],
  ['GET', 205],
  ['GET', 304],
  ['HEAD', 200],
])('gives no body to a %s answered with %d', async (method, status) => {
  expect((await mockFetch({ '*': { status, body: 'x' } })('/', { method })).body).toBeNull()
})

it('rejects with an Error reply, which a client takes for a network failure', async () => {
  const failure = new TypeError('fetch failed')
  const fetchHandler = mockFetch({ '*': failure })
  await expect(fetchHandler('/')).rejects.toBe(failure)
  const error = await rejection(createClient({ fetchHandler })('/'))
  expect(error).toBeInstanceOf(NetworkError)
  expect(error.cause).toBe(failure)
})

it.each([
  [[], 'empty list'],
  ['hello', 'must be a status'],
  [null, 'must be a status'],
  [99, 'status must be a number from 200 to 999'],
  [Response.error(), 'status must be'],
  [{ id: 1 }, 'unknown field "id"'],
  [{ delay: 2 ** 31 }, 'delay must be'],
  [{ json: 1, body: '1' }, 'both json and body'],
  [{ body: new ReadableStream() }, 'return it from a function'],
])('refuses a bad reply when the mock is made (%#)', (reply, message) => {
  expect(() => mockFetch({ '/a': reply })).toThrow(message)
})

it("does not let a function's bad reply pass for a network failure", async () => {
  const fetchHandler = mockFetch({ '/a': () => undefined })
  const client = createClient({ fetchHandler, plugins: [retry({ delay: 0 })] })
  await expect(client('/a')).rejects.toThrow('Reply of "/a" must be a status')
  expect(fetchHandler.calls).toHaveLength(1)
})
