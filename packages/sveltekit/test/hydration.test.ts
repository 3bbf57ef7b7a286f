// The real framework is in apps/sveltekit. These tests cover what a page there cannot show.
import { bearer } from '@kit/auth'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { forLoad, withHydration } from '@kit/sveltekit'
import { afterEach, expect, it, vi } from 'vitest'
import { deferred, rejection, serve } from '#test'

afterEach(() => vi.unstubAllGlobals())

const event = { url: new URL('https://app.example.com/') }
const echo = (_req, res, { body }) => res.end(body)

/** A fetch that goes through `handleFetch`, as SvelteKit's does on the server. */
const through = (handleFetch) =>
  vi.fn(async (url, init) => handleFetch({ event, request: new Request(url, init), fetch }))

it("gives the app's own hook each attempt, and nothing else", async () => {
  const statuses = [503, 200]
  const own = vi.fn(() => new Response('ok', { status: statuses.shift() }))
  const client = createClient({ plugins: [retry({ delay: 0 })] }).extend(
    forLoad(through(withHydration(own))),
  )
  expect((await client('https://api.example.com/')).status).toBe(200)
  expect(own).toHaveBeenCalledTimes(2)
})

it('keeps the token out of the key under which the page holds the answer', async () => {
  const { url } = await serve((req, res) => res.end(req.headers.authorization))
  const loadFetch = through(withHydration())
  const client = createClient({ baseUrl: url, plugins: [bearer({ token: 'abc' })] }).extend(
    forLoad(loadFetch),
  )
  expect(await (await client('/')).text()).toBe('Bearer abc')
  expect(loadFetch.mock.calls[0][1].headers).toEqual({})
})

it('names the missing hook, and sends nothing', async () => {
  const { url, requests } = await serve(echo)
  const error = await rejection(createClient(forLoad(fetch))(url, { method: 'POST', body: 'a' }))
  expect(error.message).toContain('withHydration()')
  expect(requests).toEqual([])
})

it.each([
  ['server', 'text', () => 'a=1'],
  ['server', 'a Blob', () => new Blob(['a=1'])],
  ['browser', 'text', () => 'a=1'],
  ['browser', 'URLSearchParams', () => new URLSearchParams('a=1')],
  ['browser', 'a stream', () => new Blob(['a=1']).stream()],
])('in the %s sends %s once', async (side, _, body) => {
  if (side === 'browser') vi.stubGlobal('document', {})
  const { url, requests } = await serve(echo)
  const client = createClient(forLoad(side === 'browser' ? fetch : through(withHydration())))
  const response = await client(url, { method: 'POST', body: body(), duplex: 'half' })
  expect(await response.text()).toBe('a=1')
  expect(requests).toHaveLength(1)
})

it("ends the request when the caller aborts, with the caller's reason", async () => {
  const controller = new AbortController()
  const closed = deferred()
  const { url } = await serve((_, res) => {
    res.on('close', closed.resolve)
    controller.abort('enough')
  })
  const client = createClient(forLoad(through(withHydration())))
  expect(await rejection(client(url, { signal: controller.signal }))).toBe('enough')
  await closed.promise
})

it('says what is wrong with an argument', () => {
  expect(() => forLoad({ fetch })).toThrow("load's fetch")
  expect(() => withHydration({ event })).toThrow('Call withHydration')
})
