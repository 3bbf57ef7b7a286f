import { Readable } from 'node:stream'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { progress } from '@kit/progress'
import { mockFetch } from '@kit/testing'
import FormData from 'form-data'
import nodeFetch2 from 'node-fetch-2'
import { describe, expect, it, vi } from 'vitest'
import { serve } from '#test'
import { TEXT } from './support/replies'

describe.each([
  ['text', () => TEXT],
  ['a stream', () => Readable.from([Buffer.from(TEXT)])],
])("the form-data package's form with %s", (_kind, makePart) => {
  it.each([
    ['native fetch', () => fetch],
    ['node-fetch 2', () => nodeFetch2],
    ['mockFetch', () => mockFetch({ '*': 200 })],
  ])('arrives whole through %s, and is counted', async (_name, makeHandler) => {
    const { url, requests } = await serve()
    const fetchHandler = makeHandler()
    const onUpload = vi.fn()
    const plugins = [cache(), dedupe({ methods: ['POST'] }), progress({ onUpload })]
    const body = new FormData()
    body.append('note', makePart())
    await createClient({ fetchHandler, plugins })(url, { method: 'POST', body })

    const [seen] = fetchHandler.calls ?? requests
    expect(seen.headers['content-type']).toContain(body.getBoundary())
    expect(seen.body).toContain(TEXT)
    const loaded = Buffer.byteLength(seen.body)
    expect(onUpload.mock.lastCall[0]).toMatchObject({ loaded, done: true })
  })
})
