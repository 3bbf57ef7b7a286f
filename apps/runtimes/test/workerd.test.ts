import { randomUUID } from 'node:crypto'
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
  async function beginAndLeave(plugin, upstream) {
    const mark = randomUUID()
    const { text } = await begin(plugin, upstream, { leave: mark })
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
})
