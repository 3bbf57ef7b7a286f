import { TimeoutError } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { hang, rejection, serve } from '#test'
import { createUsersApi, peekUser } from '../src/openapi-fetch'
import { bases } from './support/bases'
import { stopClock, until } from './support/clock'
import { json } from './support/replies'

const ADA = { id: 1, name: 'Ada' }
const params = { path: { id: 1 } }
const flaky = (_req, res, { number }) => json(res, ADA, number === 1 ? 503 : 200)

describe.each(bases)('on %s', (_name, base) => {
  async function start(answer) {
    const server = await serve(answer)
    const before = vi.fn()
    return {
      ...server,
      before,
      api: createUsersApi(server.url, base.extend({ hooks: { before } })),
    }
  }

  it('shares and retries a read', async () => {
    const { api, requests } = await start(flaky)
    const results = await Promise.all([1, 2].map(() => api.GET('/users/{id}', { params })))
    expect(results.map(({ data }) => data)).toEqual([ADA, ADA])
    expect(requests).toHaveLength(2)
  })

  it('does not repeat a POST', async () => {
    const { api, requests } = await start(flaky)
    expect((await api.POST('/users', { body: ADA })).response.status).toBe(503)
    expect(requests).toMatchObject([{ body: JSON.stringify(ADA) }])
  })

  it("obeys a call's retry", async () => {
    const { api, requests } = await start(flaky)
    expect(await peekUser(api, 1)).toBeUndefined()
    expect(requests).toHaveLength(1)
  })

  it("obeys a call's timeout, and passes on the TimeoutError", async () => {
    const { api, requests } = await start(hang)
    const advance = stopClock()
    const failure = rejection(peekUser(api, 1))
    await until(() => requests.length)
    await advance(500)
    expect(await failure).toBeInstanceOf(TimeoutError)
    await until(() => requests[0].closed)
  })

  it("hands Next's options on", async () => {
    const { api, before } = await start((_req, res) => json(res, ADA))
    await api.GET('/users/{id}', { params, next: { revalidate: 60 } })
    expect(before.mock.calls[0][0].init).toEqual({ next: { revalidate: 60 } })
  })

  it("loses a call's options to a middleware that returns a new Request", async () => {
    const { api, requests } = await start(flaky)
    api.use({ onRequest: ({ request }) => new Request(request) })
    expect(await peekUser(api, 1)).toEqual(ADA)
    expect(requests).toHaveLength(2)
  })
})
