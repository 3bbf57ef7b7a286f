import { createClient } from '@kit/core'
import { requestId } from '@kit/telemetry'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { handlers, serve } from '#test'
import { quickRetry, statuses } from './replies'

async function sent(options, init = {}) {
  const fetchHandler = vi.fn(async () => new Response())
  await createClient({ fetchHandler, plugins: [requestId(options)] })('/', init)
  return fetchHandler.mock.calls[0][1].headers
}

afterEach(() => vi.unstubAllGlobals())

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it('keeps one ID across attempts and gives the next call another', async () => {
    const { url, requests } = await serve(statuses(503))
    const client = createClient({ fetchHandler, plugins: [quickRetry(), requestId()] })
    await client(url)
    await client(url)
    const [first, retried, second] = requests.map(({ headers }) => headers['x-request-id'])
    expect(first).toMatch(/^[\da-f-]{36}$/)
    expect(retried).toBe(first)
    expect(second).not.toBe(first)
  })
})

it('prefers the call’s option, then its header, then a new ID', async () => {
  const options = { header: 'X-Trail', generate: () => 'new' }
  const headers = { 'x-trail': 'header' }
  expect(await sent(options, { headers, requestId: 'option' })).toEqual({ 'x-trail': 'option' })
  expect(await sent(options, { headers })).toEqual(headers)
  expect(await sent(options)).toEqual({ 'x-trail': 'new' })
})

it('sends none when turned off or given no ID', async () => {
  expect(await sent({}, { requestId: false })).toBeUndefined()
  expect(await sent({ generate: () => undefined })).toBeUndefined()
})

it('works on a page that lacks randomUUID', async () => {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) })
  expect((await sent())['x-request-id']).toMatch(/^\d+(-\d+){3}$/)
})

it('refuses bad options and IDs', async () => {
  expect(() => requestId({ header: 'a b' })).toThrow('header name')
  expect(() => requestId({ generate: 'id' })).toThrow('generate')
  await expect(sent({ generate: async () => 'id' })).rejects.toThrow('must be a string')
  await expect(sent({}, { requestId: 'a\r\nb' })).rejects.toThrow('line break')
})
