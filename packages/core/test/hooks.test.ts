import { getEventListeners } from 'node:events'
import { createClient } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'

const NAMES = [
  'transformRequest',
  'before',
  'transformResponse',
  'after',
  'onAbort',
  'onError',
  'onComplete',
]
const ok = async () => new Response('ok')

function recorder() {
  const trail = []
  const hooks = Object.fromEntries(NAMES.map((name) => [name, async () => void trail.push(name)]))
  return { trail, hooks }
}

function cancellable() {
  const cancel = vi.fn()
  return { cancel, response: new Response(new ReadableStream({ cancel })) }
}

describe('hooks', () => {
  it('run once each on a success', async () => {
    const { trail, hooks } = recorder()
    await createClient({ fetchHandler: ok, hooks })('/x')
    expect(trail).toEqual([
      'transformRequest',
      'before',
      'transformResponse',
      'after',
      'onComplete',
    ])
  })

  it('report a failure', async () => {
    const { trail, hooks } = recorder()
    const onComplete = vi.fn()
    const client = createClient({ fetchHandler: () => Promise.reject(new Error('down')), hooks })
    const error = await rejection(client('https://a.test', { hooks: { onComplete } }))
    expect(trail).toEqual(['transformRequest', 'before', 'onError', 'onComplete'])
    expect(onComplete).toHaveBeenCalledWith(error.request, undefined, error)
  })

  it("add up: the plugins', the client's, the extension's, the call's", async () => {
    const trail = []
    const hooks = (label) => ({ before: () => Promise.resolve().then(() => trail.push(label)) })
    const client = createClient({ fetchHandler: ok, hooks: hooks('client') })
    await client.extend({
      hooks: hooks('extension'),
      plugins: [{ name: 'p', hooks: hooks('plugin') }],
    })('/x', { hooks: hooks('call') })
    expect(trail).toEqual(['plugin', 'client', 'extension', 'call'])
  })

  it('hand each transform the result of the one before', async () => {
    const hooks = (mark) => ({
      transformRequest: (request) => ({ ...request, url: request.url + mark }),
      transformResponse: async (_request, response) => new Response((await response.text()) + mark),
    })
    const client = createClient({
      fetchHandler: async (url) => new Response(url),
      hooks: hooks('a'),
    })
    const response = await client.extend({ hooks: recorder().hooks })('/', { hooks: hooks('b') })
    expect(await response.text()).toBe('/abab')
  })

  it('fail the call when they throw, and its response is released', async () => {
    const { cancel, response } = cancellable()
    const onComplete = vi.fn()
    const hooks = { after: () => Promise.reject(new Error('mine')), onComplete }
    await expect(createClient({ fetchHandler: async () => response, hooks })('/x')).rejects.toThrow(
      'mine',
    )
    expect(cancel).toHaveBeenCalledOnce()
    expect(onComplete).toHaveBeenCalledOnce()
  })
})

describe('abort', () => {
  it('before the call sends nothing', async () => {
    const { trail, hooks } = recorder()
    const fetchHandler = vi.fn(ok)
    const call = createClient({ fetchHandler, hooks })('/x', { signal: AbortSignal.abort('early') })
    expect(await rejection(call)).toBe('early')
    expect(trail).toEqual(['onAbort', 'onError', 'onComplete'])
    expect(fetchHandler).not.toHaveBeenCalled()
  })

  it.each(NAMES.slice(0, 4))('is prompt during %s', async (name) => {
    const controller = new AbortController()
    const hook = () => {
      controller.abort('now')
      return hang()
    }
    const call = createClient({ fetchHandler: ok, hooks: { [name]: hook } })('/x', {
      signal: controller.signal,
    })
    expect(await rejection(call)).toBe('now')
  })

  it('holds when the handler ignores it, and the late response is released', async () => {
    const late = deferred()
    const { cancel, response } = cancellable()
    const controller = new AbortController()
    const call = createClient({ fetchHandler: () => late.promise })('/x', {
      signal: controller.signal,
    })
    controller.abort()
    expect(await rejection(call)).toBe(controller.signal.reason)
    late.resolve(response)
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce())
  })

  it("gives an AbortError for React Native's signals, which have no reason", async () => {
    const signal = Object.assign(new EventTarget(), { aborted: false })
    const call = createClient({ fetchHandler: hang })('/x', { signal })
    signal.aborted = true
    signal.dispatchEvent(new Event('abort'))
    expect(await rejection(call)).toMatchObject({ name: 'AbortError' })
  })

  it('needs one listener for any number of calls, and leaves none', async () => {
    const { signal } = new AbortController()
    const client = createClient({ fetchHandler: ok })
    const calls = Array.from({ length: 100 }, () => client('/x', { signal }))
    expect(getEventListeners(signal, 'abort')).toHaveLength(1)
    await Promise.all(calls)
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})
