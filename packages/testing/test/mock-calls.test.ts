import { BodyLimitError } from '@kit/core'
import { mockFetch } from '@kit/testing'
import { expect, it, onTestFinished, vi } from 'vitest'
import { rejection } from '#test'

const userUrl = 'https://api.example.com/users/7?page=2'

it.each([
  ['a string', (init) => [userUrl, init]],
  ['a URL', (init) => [new URL(userUrl), init]],
  ['a Request', (init) => [new Request(userUrl, init)]],
])('records a call made with %s', async (_name, toArguments) => {
  const mock = mockFetch({ 'PUT /users/:id': 204 })
  await mock(
    ...toArguments({ method: 'put', headers: { 'X-A': '1' }, body: 'é', credentials: 'omit' }),
  )
  expect(mock.calls).toMatchObject([
    {
      method: 'PUT',
      url: userUrl,
      headers: { 'x-a': '1', 'content-type': 'text/plain;charset=UTF-8' },
      body: 'é',
      params: { id: '7' },
      init: { credentials: 'omit' },
    },
  ])
  expect(mock.calls[0].query.get('page')).toBe('2')
})

it.each([
  ['bytes', new TextEncoder().encode('a=1')],
  ['a Blob', new Blob(['a=1'])],
  ['URLSearchParams', new URLSearchParams({ a: '1' })],
  ['a stream', new Blob(['a', '=1']).stream()],
])('hands a route the text of %s', async (_name, body) => {
  const mock = mockFetch({ '*': (call) => ({ body: call.body }) })
  expect(await (await mock('/', { method: 'POST', body })).text()).toBe('a=1')
})

it('records a form with the boundary that parses it', async () => {
  const mock = mockFetch({ '*': 204 })
  const form = new FormData()
  form.set('name', 'Ada')
  await mock('/', { method: 'POST', body: form })
  const [{ body, headers }] = mock.calls
  expect((await new Response(body, { headers }).formData()).get('name')).toBe('Ada')
})

it('stands in for the global fetch', async () => {
  onTestFinished(() => vi.unstubAllGlobals())
  vi.stubGlobal('fetch', mockFetch({ '/a': 202 }))
  expect((await fetch('/a')).status).toBe(202)
})

it('refuses what fetch refuses, without repeating a header value', async () => {
  const mock = mockFetch({ '*': 200 })
  await expect(mock('/', { body: 'a' })).rejects.toThrow('A GET request cannot have a body')
  const error = await rejection(mock('/', { headers: { token: 'hunter\n2' } }))
  expect(error).toEqual(new TypeError('Header token has an invalid name or value'))
  expect(mock.calls).toEqual([])
})

it('stops an endless upload at the limit', async () => {
  const chunk = new Uint8Array(2 ** 20)
  const cancel = vi.fn()
  const body = new ReadableStream({ pull: (output) => output.enqueue(chunk), cancel })
  const call = mockFetch({ '*': 200 })('/', { method: 'POST', body })
  await expect(call).rejects.toBeInstanceOf(BodyLimitError)
  expect(cancel).toHaveBeenCalledOnce()
})

it('refuses to record more than 100,000 calls', async () => {
  const mock = mockFetch({ '*': 200 })
  mock.calls.length = 99_999
  await mock('/')
  await expect(mock('/')).rejects.toThrow('holds 100000 calls and needs a reset()')
})
