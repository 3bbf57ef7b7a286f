import { createClient, NetworkError } from '@kit/core'
import { recommended } from '@kit/preset'
import { retry } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'

const spy = () => vi.fn(async () => new Response('ok'))

describe('undefined', () => {
  const settings = { credentials: 'include', redirect: 'error', dispatcher: {}, next: { tags: [] } }
  const unset = Object.fromEntries(Object.keys(settings).map((key) => [key, undefined]))

  it.each([
    ['a call', (client) => client('https://a.test', unset)],
    ['a call with a Request', (client) => client(new Request('https://a.test'), unset)],
    ['extend', (client) => client.extend(unset)('https://a.test')],
  ])("keeps the client's options in %s", async (_where, call) => {
    const fetchHandler = spy()
    await call(createClient({ ...settings, fetchHandler }))
    expect(fetchHandler.mock.calls[0][1]).toMatchObject(settings)
  })
})

describe('a URL', () => {
  it('is a baseUrl for a client and for a call, and plugins see a string', async () => {
    const before = vi.fn()
    const client = createClient({
      baseUrl: new URL('https://a.test/v1'),
      fetchHandler: spy(),
      hooks: { before },
    })
    await client('/x')
    await client('/x', { baseUrl: new URL('https://b.test') })
    expect(before.mock.calls).toMatchObject([
      [{ url: 'https://a.test/v1/x', baseUrl: 'https://a.test/v1' }],
      [{ url: 'https://b.test/x', baseUrl: 'https://b.test/' }],
    ])
  })
})

it.each([
  ['The URL', [undefined]],
  ['The URL', [{ path: '/x' }]],
  ['The URL', [() => '/x']],
  ['baseUrl', ['/x', { baseUrl: Promise.resolve('/v1') }]],
  ['Header authorization', ['/x', { headers: { Authorization: () => 'SECRET' } }]],
  ['Header common', ['/x', { headers: { common: { accept: 'a' } } }]],
  ['fetchHandler', ['/x', { fetchHandler: {} }]],
])('refuses what has no text as %s', async (name, args) => {
  const fetchHandler = spy()
  const error = await rejection(createClient({ baseUrl: '/v1', fetchHandler })(...args))
  expect(error).toBeInstanceOf(TypeError)
  expect(error.message).toMatch(new RegExp(`^${name} must be`))
  expect(fetchHandler).not.toHaveBeenCalled()
})

it.each([undefined, null, 'text'])('says that a handler must not resolve to %j', async (value) => {
  const fetchHandler = vi.fn(async () => value)
  const error = await rejection(createClient({ fetchHandler, plugins: [retry()] })('/x'))
  expect(error).not.toBeInstanceOf(NetworkError)
  expect([error.message, fetchHandler.mock.calls.length]).toEqual([
    'The fetch handler must return a real Response',
    1,
  ])
})

describe('a list of plugins', () => {
  it.each([
    ['a plugin that was not called', { plugins: [retry] }],
    ['a preset', { plugins: [recommended()] }],
    ['a preset with hooks', { plugins: [{ ...recommended(), hooks: {} }] }],
    ["a preset's list that was not spread", { plugins: [recommended().plugins] }],
    ['a name', { plugins: ['retry'] }],
    ['a promise', { plugins: [Promise.resolve(retry())] }],
    ['true', { plugins: [true] }],
    ['one plugin in place of the list', { plugins: retry() }],
    ['a preset in place of the list', { plugins: recommended() }],
    ['a preset that was not called', recommended],
    ['a list in place of the options', [retry()]],
    ['a plugin in place of the options', retry()],
  ])('refuses %s, and shows the right form', (_what, options) => {
    const form = '{ plugins: [retry(), ...recommended().plugins] }'
    expect(() => createClient(options)).toThrow(form)
    expect(() => createClient().extend(options)).toThrow(form)
  })

  it('skips what a false condition leaves, and runs a plugin with no name', async () => {
    const before = vi.fn()
    const plugins = [false, null, undefined, 0, '', { hooks: { before } }]
    await createClient({ plugins, fetchHandler: spy() })('/x')
    expect(before).toHaveBeenCalledOnce()
  })
})
