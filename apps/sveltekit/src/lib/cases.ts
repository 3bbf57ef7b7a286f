import { request } from '@kit/api'
import { type FetchHandler, readHeader } from '@kit/core'
import { forLoad } from '@kit/sveltekit'
import { browser } from '$app/environment'
import { client } from './client'

type Shop = ReturnType<typeof connect>
type Get = (path: string, options?: NonNullable<Parameters<Shop>[1]>) => Promise<unknown>
type Case = (tools: { get: Get; shop: Shop; run: string }) => Promise<unknown>

const connect = (fetch: FetchHandler) => client.extend(forLoad(fetch))
const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))
const failure = (error: Error): string => error.name

/** Each is a universal `load`. `get` reads through the client or through @kit/api. */
const CASES: Record<string, Case> = {
  single: ({ get }) => get('/live'),
  relative: ({ get, run }) => get(`/api/me?fail=1&run=${run}`, { baseUrl: '' }),
  retried: ({ get }) => get('/live?fail=2'),
  inspected: ({ get }) =>
    get('/live?fail=1', {
      retry: {
        shouldRetry: async ({ response }) => void (response?.ok || (await response?.text())),
      },
    }),
  deduped: ({ get }) => Promise.all([get('/live'), get('/live'), get('/live')]),
  // On the server the second call joins the first. In the browser the first is over by then.
  joinedLate: ({ get }) =>
    Promise.all([get('/live?delay=500'), pause(20).then(() => get('/live?delay=500'))]),
  cached: async ({ get }) => [await get('/me'), await get('/me')],
  shared: ({ get, run }) => get(`/news?run=${run}`, { caching: { partition: 'everyone' } }),
  signedOut: ({ get, run }) => get(`/me?run=${run}`),
  empty: ({ get }) => get('/empty'),
  missing: ({ get }) => get('/products/999'),
  posted: ({ get }) => get('/orders', { method: 'POST', body: '{"productId":1}' }),
  sameHeader: ({ get }) => get('/live', { headers: { 'x-side': 'both' } }),
  ownHeader: ({ get }) => get('/live', { headers: { 'x-side': browser ? 'browser' : 'server' } }),
  optedOut: ({ get }) => get('/live', { hydration: false }),
  stalled: ({ get }) =>
    get('/api/stall', { baseUrl: '', timeout: 300, retry: false }).catch(failure),
  badHeader: ({ get }) => get('/live', { headers: { 'x-key': 'sec\nret' } }).catch(String),

  // What SvelteKit's proxy does to a response that the caller holds.
  async headers({ shop }) {
    const response = await shop('/live')
    const got = await (async () => response.headers.get('date'))().catch(() => 'throws')
    return { got, read: !!readHeader(response, 'date'), has: response.headers.has('date') }
  },
  async bodyThenJson({ shop }) {
    const response = await shop('/live')
    if (response.body) await pause(0)
    return response.json().catch(failure)
  },
  text: async ({ shop }) => (await shop('/live')).text(),
  arrayBuffer: async ({ shop }) => new Response(await (await shop('/live')).arrayBuffer()).json(),
  blob: async ({ shop }) => (await (await shop('/live')).blob()).text(),
  clone: async ({ shop }) => (await shop('/live')).clone().json(),
  emptyText: async ({ shop }) => typeof (await (await shop('/empty')).text()),
}

/**
 * Runs a case. `?read=api` reads through @kit/api, `?bare` gives the client `fetch` without
 * `forLoad`, and `?run=` keeps its URLs apart from those of other runs.
 */
export function runCase(
  name: string,
  fetch: FetchHandler,
  query: URLSearchParams,
): Promise<unknown> | undefined {
  const shop: Shop = query.has('bare') ? client.extend({ fetchHandler: fetch }) : connect(fetch)
  const get: Get = async (path, own) => {
    const options = { credentials: 'include' as const, ...own }
    if (query.get('read') === 'api') {
      const result = await request(path, { ...options, client: shop, strategy: 'softFail' })
      if (result.error && !result.error.status) throw result.error
      return result.data ?? result.error?.data ?? null
    }
    const text = await (await shop(path, options)).text()
    return text ? JSON.parse(text) : null
  }
  if (Object.hasOwn(CASES, name)) return CASES[name]({ get, shop, run: query.get('run') ?? '' })
}
