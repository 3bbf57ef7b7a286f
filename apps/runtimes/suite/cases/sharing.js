import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe, latest, SupersededError } from '@kit/dedupe'
import { eventually, rejects, same } from '../assert.js'
import { isWorkerd } from '../runtime.js'

const text = async (call) => (await call).text()

export const deduping = {
  async 'gives three callers a large compressed body from one request'({ serve }) {
    const { baseUrl, count } = await serve({ body: 'ab', times: 200_000, gzip: true })
    const client = createClient({ plugins: [dedupe()] })
    const bodies = await Promise.all([1, 2, 3].map(() => text(client(baseUrl))))
    same(bodies.filter((body) => body === 'ab'.repeat(200_000)).length, 3)
    same(await count(), 1)
  },

  async 'serves the second caller when the first aborts'({ serve }) {
    const upstream = await serve({ hold: true, body: 'ok' })
    const client = createClient({ plugins: [dedupe()] })
    const controller = new AbortController()
    const [first, second] = [
      client(upstream.baseUrl, { signal: controller.signal }),
      client(upstream.baseUrl),
    ]
    await upstream.arrived()
    controller.abort('left')
    await rejects(first, 'left')
    await upstream.release()
    same([await text(second), await upstream.count()], ['ok', 1])
  },

  async 'keeps url and redirected on a shared response'({ serve }) {
    const { baseUrl } = await serve({ status: 302, headers: { location: 'new' } }, { status: 204 })
    const client = createClient({ baseUrl, plugins: [dedupe()] })
    for (const { status, url, redirected } of await Promise.all([client('/old'), client('/old')]))
      same([status, url, redirected], [204, `${baseUrl}/new`, true])
  },

  async 'cancels a call that a newer one supersedes'({ serve }) {
    const upstream = await serve({ hold: true }, { body: 'newer' })
    const client = createClient({ baseUrl: upstream.baseUrl, plugins: [latest()] })
    const older = rejects(client('/?q=a', { latest: true }), SupersededError)
    await upstream.arrived()
    same(await text(client('/?q=ab', { latest: true })), 'newer')
    await older
    await upstream.closed(0)
  },
}

/** `get` gives the kit's own verdict with the body, since a browser has a cache of its own. */
function cachingClient(baseUrl, options) {
  const client = createClient({ baseUrl, plugins: [cache(options)] })
  async function get(init) {
    let verdict
    const onCache = (_request, { status }) => {
      verdict = status
    }
    const body = await text(client('/item', { ...init, hooks: { onCache } }))
    return `${verdict} ${body}`
  }
  return { client, get }
}

export const caching = {
  async 'stores a compressed response until a write'({ serve }) {
    const { baseUrl, count } = await serve({ body: 'old', gzip: true }, {}, { body: 'new' })
    const { client, get } = cachingClient(baseUrl, { ttl: 60_000 })
    same([await get(), await get(), await count()], ['miss old', 'hit old', 1])
    await client('/item', { method: 'PUT' })
    same(await get(), 'miss new')
  },

  async 'keeps visitors apart'({ serve }) {
    const { baseUrl } = await serve({ body: 'for a' }, { body: 'for b' })
    const { get } = cachingClient(baseUrl, { ttl: 60_000 })
    const as = (authorization) => get({ headers: { authorization } })
    same([await as('a'), await as('b'), await as('a')], ['miss for a', 'miss for b', 'hit for a'])
  },

  async 'revalidates with an ETag'({ serve }) {
    const headers = { etag: '"1"', 'cache-control': 'no-cache' }
    const { baseUrl, seen } = await serve({ headers, body: 'kept' }, { headers, status: 304 })
    const { get } = cachingClient(baseUrl)
    same([await get(), await get()], ['miss kept', 'revalidated kept'])
    same((await seen())[1].headers['if-none-match'], '"1"')
  },

  async 'serves a stale entry while it refreshes'({ serve }) {
    const stale = { body: 'old', headers: { 'cache-control': 'max-age=0' } }
    const { baseUrl } = await serve(stale, { body: 'new' })
    const { get } = cachingClient(baseUrl, { ttl: 60_000, staleWhileRevalidate: 60_000 })
    same([await get(), await get()], ['miss old', 'stale old'])
    await eventually(async () => (await get()) === 'hit new')
  },

  async 'serves a stale entry when the connection breaks'({ serve }) {
    const stale = { body: 'old', headers: { 'cache-control': 'max-age=0' } }
    const { baseUrl } = await serve(stale, { reset: true })
    const { get } = cachingClient(baseUrl, { staleIfError: 60_000 })
    same([await get(), await get()], ['miss old', 'stale old'])
  },

  async 'passes on a body that is too large to store'({ serve }) {
    const { baseUrl } = await serve({ body: 'ab', times: 200_000, gzip: true })
    const { get } = cachingClient(baseUrl, { ttl: 60_000, maxEntryBytes: 1000 })
    const whole = `miss ${'ab'.repeat(200_000)}`
    same([(await get()) === whole, (await get()) === whole], [true, true])
  },

  async "obeys fetch's cache modes, and bust"({ serve }) {
    const { baseUrl } = await serve({ body: 'a' }, { body: 'b' }, { body: 'c' }, { body: 'd' })
    const { get } = cachingClient(baseUrl, { ttl: 60_000 })
    same([await get(), await get({ cache: 'force-cache' })], ['miss a', 'hit a'])
    same([await get({ cache: 'no-store' }), await get()], ['miss b', 'hit a'])
    same([await get({ caching: { bust: () => true } }), await get()], ['miss c', 'hit c'])
    // The mode is passed on, and workerd's fetch refuses this one.
    if (isWorkerd) await rejects(get({ cache: 'reload' }), TypeError)
    else same([await get({ cache: 'reload' }), await get()], ['miss d', 'hit d'])
  },
}
