import { createApi } from '@kit/api'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { expect, it } from 'vitest'
import { deferred, hang } from '#test'

it("gives each call its own reply when one signal aborts several visitors' reads", async () => {
  const controller = new AbortController()
  const reads = { ann: deferred(), bob: deferred() }
  async function fetchHandler(_url, { headers: { cookie } }) {
    const pull = () => hang(reads[cookie].resolve())
    const body = new ReadableStream({ pull }, { highWaterMark: 0 })
    return new Response(body, { headers: { 'x-visitor': cookie } })
  }
  const client = createClient({ baseUrl: 'https://example.com', fetchHandler, plugins: [retry()] })
  const api = createApi({ client, strategy: 'softFail' })
  const get = (cookie) => api.get('/me', { headers: { cookie }, signal: controller.signal })

  const calls = [get('ann'), get('bob')]
  await Promise.all([reads.ann.promise, reads.bob.promise])
  controller.abort()
  const results = [...(await Promise.all(calls)), await get('cy')]
  expect(results.map(({ headers }) => headers.get('x-visitor'))).toEqual(['ann', 'bob', null])
})
