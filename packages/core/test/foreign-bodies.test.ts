import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { createClient, openBody, pending, rebuildResponse, release } from '@kit/core'
import nodeFetch from 'node-fetch'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { serve } from '#test'

afterEach(() => vi.unstubAllGlobals())

describe('a body that is piped from its socket, as in node-fetch 2', () => {
  it.each([
    ['release', release],
    ["a reader's cancel", (response) => openBody(response).cancel()],
  ])('is destroyed all the way back by %s', async (_name, drop) => {
    const socket = new PassThrough()
    drop({ body: socket.pipe(new PassThrough()).pipe(new PassThrough()) })
    await vi.waitFor(() => expect(socket.destroyed).toBe(true))
  })

  it('goes on feeding a clone after release', async () => {
    const socket = new PassThrough()
    const body = socket.pipe(new PassThrough())
    const clone = socket.pipe(new PassThrough())
    socket.write('first, ')
    release({ body })
    await once(body, 'close')
    socket.end('second')
    expect((await clone.toArray()).join('')).toBe('first, second')
  })
})

it('rebuilds UTF-8 as text, and other bytes as they are, for a Response with no streams', () => {
  const given = []
  vi.stubGlobal(
    'Response',
    class {
      headers = new Headers()
      constructor(body) {
        given.push(body)
      }
    },
  )
  const head = { status: 200, statusText: '', headers: {}, url: '', redirected: false }
  rebuildResponse(head, new TextEncoder().encode('5 €'))
  rebuildResponse(head, Uint8Array.of(0xff))
  expect(given).toEqual(['5 €', Uint8Array.of(0xff)])
})

it('gives a late reader of a Node stream the reason for the abort', async () => {
  const { url } = await serve()
  const client = createClient({ fetchHandler: nodeFetch, plugins: [pending()] })
  const caller = new AbortController()
  const response = await client(url, { signal: caller.signal })
  const reason = new Error('gone')
  caller.abort(reason)
  await expect(response.body.toArray()).rejects.toBe(reason)
})
