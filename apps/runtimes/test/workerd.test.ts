import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, inject, it, vi } from 'vitest'
import { script } from '../suite/remote.js'
import { isMissing, startServer, workers } from './support/runtimes'
import { startUpstream } from './support/upstream'

describe.skipIf(workers.some(isMissing)).each(workers)('across requests in $name', (workerd) => {
  let server
  let worker
  beforeAll(async () => {
    server = await startUpstream(inject('root'))
    worker = await startServer(workerd, inject('root'))
  })
  afterAll(() => {
    worker?.stop()
    server.stop()
  })

  const serve = (...replies) => script(server.origin, ...replies)
  const ask = async (query) => (await worker.get('/visit', query)).text()
  const visit = (plugin, { baseUrl }) => ask({ plugin, url: baseUrl })

  /** Starts a visit, and resolves once its call is under way. */
  async function begin(plugin, { baseUrl }, query) {
    const id = randomUUID()
    const response = worker.get('/visit', { plugin, url: baseUrl, id, ...query })
    await ask({ awaited: id })
    return { response, text: async () => (await response).text() }
  }

  /** Starts a visit, and gives the function that ends its request in the middle of the call. */
  async function beginAndLeave(plugin, upstream, query) {
    const mark = randomUUID()
    const { text } = await begin(plugin, upstream, { ...query, leave: mark })
    return async () => {
      await ask({ mark })
      expect(await text()).toBe('left')
    }
  }

  const texts = (visits) => Promise.all(visits.map(({ text }) => text()))

  it('dedupe sends one request for three', async () => {
    const upstream = await serve({ hold: true, body: 'ab', times: 50_000 })
    const visits = await Promise.all([1, 2, 3].map(() => begin('dedupe', upstream)))
    await upstream.release()
    expect(await texts(visits)).toEqual(Array(3).fill('ab'.repeat(50_000)))
    expect(await upstream.count()).toBe(1)
  })

  it('dedupe answers from the window of a request that has ended', async () => {
    const upstream = await serve({ body: 'first' }, { body: 'second' })
    expect(await visit('window', upstream)).toBe('first')
    expect(await visit('window', upstream)).toBe('first')
  })

  it('dedupe takes over from a request that ends before the headers', async () => {
    const upstream = await serve({ hold: true }, { body: 'own' })
    const leave = await beginAndLeave('dedupe', upstream)
    await upstream.arrived()
    const joined = await begin('dedupe', upstream)
    expect(await upstream.count()).toBe(1)
    await leave()
    expect(await joined.text()).toBe('own')
  })

  it('dedupe takes over from a request that ends in the body', async () => {
    const upstream = await serve(
      { body: 'start ', rest: 'end' },
      { body: 'start end', headers: { 'transfer-encoding': 'chunked' } },
    )
    const slow = await serve({ status: 307, hold: true, headers: { location: upstream.baseUrl } })
    const leave = await beginAndLeave('dedupe', slow)
    const joined = await begin('dedupe', slow)
    await slow.release()
    await joined.response
    expect(await upstream.count()).toBe(1)
    await leave()
    expect(await joined.text()).toBe('start end')
  })

  it('cache serves what an earlier request stored', async () => {
    const upstream = await serve({ body: 'first', gzip: true }, { body: 'second' })
    expect(await visit('cache', upstream)).toBe('first')
    expect(await visit('cache', upstream)).toBe('first')
  })

  it('cache finishes a refresh after its request has ended', async () => {
    const stale = { body: 'old', headers: { 'cache-control': 'max-age=0' } }
    const upstream = await serve(stale, { body: 'new', hold: true })
    expect([await visit('cache', upstream), await visit('cache', upstream)]).toEqual(['old', 'old'])
    await upstream.release()
    await vi.waitFor(async () => expect(await visit('cache', upstream)).toBe('new'), 10_000)
    expect(await upstream.count()).toBe(2)
  })

  it('concurrency makes one request wait for another', async () => {
    const upstream = await serve({ hold: true, body: 'ok' })
    const visits = await Promise.all([1, 2, 3].map(() => begin('concurrency', upstream)))
    await upstream.arrived()
    expect(await upstream.count()).toBe(1)
    await upstream.release()
    expect(await texts(visits)).toEqual(['ok', 'ok', 'ok'])
  })

  it('concurrency frees the slot of a request that has ended', async () => {
    const upstream = await serve({ hold: true }, { body: 'ok' })
    const leave = await beginAndLeave('concurrency', upstream)
    await upstream.arrived()
    const queued = await begin('concurrency', upstream)
    expect(await upstream.count()).toBe(1)
    await leave()
    expect(await queued.text()).toBe('ok')
  })

  it('rateLimit counts them all toward one quota', async () => {
    const upstream = await serve({ body: 'ok' })
    const answers = await Promise.all([1, 2, 3].map(() => visit('quota', upstream)))
    expect(answers.sort()).toEqual(['QueueFullError', 'ok', 'ok'])
  })

  it('rateLimit lets each queued request go', async () => {
    const upstream = await serve({ body: 'ok' })
    const answers = await Promise.all([1, 2, 3, 4].map(() => visit('rate', upstream)))
    expect(answers).toEqual(['ok', 'ok', 'ok', 'ok'])
  })

  it('the breaker adds up their failures', async () => {
    const upstream = await serve({ status: 500 })
    await Promise.all([visit('breaker', upstream), visit('breaker', upstream)])
    expect(await visit('breaker', upstream)).toBe('CircuitOpenError')
  })

  it('bearer shares one refresh', async () => {
    const issuer = await serve({ hold: true, body: 'new' })
    const refused = { status: 401, hold: true }
    const upstream = await serve(refused, refused, { body: 'ok' })
    const baseUrl = `${upstream.baseUrl}?issuer=${issuer.baseUrl}`
    const visits = await Promise.all([1, 2].map(() => begin('bearer', { baseUrl })))
    await upstream.arrived(2)
    await upstream.release()
    await issuer.arrived()
    await issuer.release()
    expect(await texts(visits)).toEqual(['ok', 'ok'])
    expect(await issuer.count()).toBe(1)
  })

  // These tests spend seconds waiting, and each has a plugin of its own.
  describe.concurrent.each(['oauth2', 'bearer'])('a token request of %s', (plugin) => {
    const grant = (token, reply) => ({
      json: { access_token: token, token_type: 'Bearer', expires_in: 3600 },
      ...reply,
    })
    const neverGranted = grant('abandoned', { hold: true })
    /** `oauth2` asks for a token before its call, and `bearer` after a 401. */
    const serveApi = (refusal) =>
      plugin === 'bearer'
        ? serve({ status: 401, ...refusal }, { body: 'ok' })
        : serve({ body: 'ok' })

    /** Starts a visit that needs a token. `outcome` gives its answer and the last token it sent. */
    async function beginCall(issuer, refusal) {
      const api = await serveApi(refusal)
      const { text } = await begin(plugin, api, { tokenUrl: issuer.baseUrl })
      if (plugin === 'bearer') await (refusal?.hold ? api.arrived() : api.closed())
      const outcome = async () => [await text(), (await api.seen()).at(-1)?.headers.authorization]
      return { api, outcome }
    }

    /** Starts the visit that asks for the token, and gives the function that ends its request. */
    async function beginOwner(issuer) {
      const leave = await beginAndLeave(plugin, await serveApi(), { tokenUrl: issuer.baseUrl })
      await issuer.arrived()
      return leave
    }

    const outcomes = (calls) => Promise.all(calls.map(({ outcome }) => outcome()))
    const served = ['ok', 'Bearer new']

    it('is taken over by a call that was waiting when its request ended', async () => {
      const issuer = await serve(neverGranted, grant('new'))
      const leave = await beginOwner(issuer)
      const waiter = await beginCall(issuer)
      expect(await issuer.count()).toBe(1)
      await leave()
      expect(await waiter.outcome()).toEqual(served)
      expect(await issuer.count()).toBe(2)
    })

    it('is taken over by a call that arrives after its request has ended', async () => {
      const issuer = await serve(neverGranted, grant('new'))
      const leave = await beginOwner(issuer)
      await leave()
      await issuer.closed()
      const later = await beginCall(issuer)
      expect(await later.outcome()).toEqual(served)
      expect(await issuer.count()).toBe(2)
    })

    it.each(['prompt', 'slow'])(
      'is sent again once for four calls, to a %s issuer',
      async (pace) => {
        const issuer = await serve(neverGranted, grant('new', { hold: pace === 'slow' }))
        const leave = await beginOwner(issuer)
        const calls = await Promise.all([1, 2, 3].map(() => beginCall(issuer)))
        await leave()
        calls.push(await beginCall(issuer))
        await issuer.arrived(2)
        if (pace === 'slow') {
          // Long enough for every call to find the first owner gone while the new one still waits.
          await sleep(2500)
          await issuer.release()
        }
        expect(await outcomes(calls)).toEqual(Array(4).fill(served))
        expect(await issuer.count()).toBe(2)
      },
    )

    if (plugin === 'bearer') {
      it('is taken over by a call that was sent before it began', async () => {
        const issuer = await serve(neverGranted, grant('new'))
        const earlier = await beginCall(issuer, { hold: true })
        const leave = await beginOwner(issuer)
        await earlier.api.release()
        await earlier.api.closed()
        await leave()
        expect(await earlier.outcome()).toEqual(served)
        expect(await issuer.count()).toBe(2)
      })

      it('serves a 401 that comes after its request has finished', async () => {
        const issuer = await serve(grant('new'), grant('needless'))
        const earlier = await beginCall(issuer, { hold: true })
        const owner = await beginCall(issuer)
        expect(await owner.outcome()).toEqual(served)
        await earlier.api.release()
        expect(await earlier.outcome()).toEqual(served)
        expect(await issuer.count()).toBe(1)
      })
    }

    it('is not taken over for taking three seconds', async () => {
      const issuer = await serve(grant('new', { hold: true }), grant('needless'))
      const owner = await beginCall(issuer)
      await issuer.arrived()
      const waiters = await Promise.all([1, 2].map(() => beginCall(issuer)))
      await sleep(3000)
      await issuer.release()
      expect(await outcomes([owner, ...waiters])).toEqual(Array(3).fill(served))
      expect(await issuer.count()).toBe(1)
    })
  })
})
