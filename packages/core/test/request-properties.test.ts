import { createClient, HttpError } from '@kit/core'
import { Request as NodeFetchRequest } from 'node-fetch'
import { expect, it, vi } from 'vitest'
import { rejection, serve } from '#test'

const URL = 'https://a.test/'
const requestWith = (properties) => Object.assign(new Request(URL), properties)

/** What plugins called `names` get as options for a call, and what the handler gets as `init`. */
async function send(names, input, init) {
  const before = vi.fn()
  const fetchHandler = async () => new Response()
  const plugins = names.map((name) => ({ name }))
  await createClient({ fetchHandler, plugins, hooks: { before } })(input, init)
  const [request] = before.mock.calls[0]
  return { options: request.options, init: request.init }
}

it("takes a plugin's option from a property, even a falsy one", async () => {
  const options = { timeout: 100, retry: 0, dedupe: false }
  expect(await send(Object.keys(options), requestWith(options))).toStrictEqual({
    options,
    init: {},
  })
})

it("passes on Next's options and a dispatcher", async () => {
  const init = { next: { tags: ['users'] }, dispatcher: {} }
  expect(await send([], requestWith(init))).toStrictEqual({ options: {}, init })
})

it("takes the core's own call options", async () => {
  const after = vi.fn()
  const fetchHandler = async () => new Response(null, { status: 404 })
  const request = requestWith({ fetchHandler, hooks: { after }, throwOnHttpError: true })
  const client = createClient({ fetchHandler: async () => new Response() })
  expect(await rejection(client(request))).toBeInstanceOf(HttpError)
  expect(after).toHaveBeenCalledOnce()
})

it('lets init win, unless its option is undefined', async () => {
  const request = requestWith({ timeout: 100, retry: 2 })
  const { options } = await send(['timeout', 'retry'], request, {
    timeout: false,
    retry: undefined,
  })
  expect(options).toStrictEqual({ timeout: false, retry: 2 })
})

it("ignores a router's data, a null, and the option of a plugin that is not there", async () => {
  const request = requestWith({ params: {}, proxy: {}, _bodyInit: '', auth: null, timeout: 100 })
  expect(await send(['auth'], request)).toStrictEqual({ options: {}, init: {} })
})

it("ignores the fields of the request's class, even where a plugin has the same name", async () => {
  const request = Object.assign(new NodeFetchRequest(URL), { retry: false })
  const { options, init } = await send(['compress', 'counter', 'size', 'retry'], request)
  expect(options).toStrictEqual({ retry: false })
  expect(init).not.toHaveProperty('follow')
})

it('takes a subclass whose constructor needs other arguments', async () => {
  class Incoming extends Request {
    constructor({ target }) {
      super(target.href)
    }
  }
  const request = Object.assign(new Incoming({ target: { href: URL } }), { retry: false })
  expect((await send(['retry'], request)).options).toStrictEqual({ retry: false })
})

it('a Request as the second argument gives all but its URL, as in fetch', async () => {
  const server = await serve()
  const controller = new AbortController()
  const init = {
    method: 'PUT',
    headers: { 'x-from': 'route' },
    body: 'a',
    signal: controller.signal,
  }
  const client = createClient({ baseUrl: server.url })
  await client('/upstream', new Request(`${server.url}/incoming`, init))
  expect(server.requests).toMatchObject([
    { method: 'PUT', url: '/upstream', headers: { 'x-from': 'route' }, body: 'a' },
  ])
  controller.abort('gone')
  await expect(client('/upstream', new Request(server.url, init))).rejects.toBe('gone')
})
