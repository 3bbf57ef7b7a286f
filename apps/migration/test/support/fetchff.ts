import { createRequire } from 'node:module'
import { createApi, request } from '@kit/api'
import { createClient } from '@kit/core'
import { onFakeClock, UNSENT } from './clock'
import { observe } from './observe'

const require = createRequire(import.meta.url)

/** fetchff keeps its defaults, cache and timers in the module, so each use gets a new copy. */
export function loadFetchff() {
  delete require.cache[require.resolve('fetchff')]
  return require('fetchff')
}

export const data = (side) => side.value?.data

const once = (call) => call()

/**
 * Makes the same call with `fetchf` and with `request`. `old` and `kit` add settings for one side.
 * `act(call, url)` may make several calls, each as `call(moreSettings, otherPath)`.
 */
export async function both(answer, settings = {}, options = {}) {
  const { old, kit, plugins = [], path = '/items', act = once } = options
  const run = (send, own) =>
    observe(answer, (url) =>
      act((more, to = path) => send(url + to, { ...settings, ...own, ...more }), url),
    )
  return {
    old: await run(loadFetchff().fetchf, old),
    kit: await run(request, { client: createClient({ plugins }), ...kit }),
  }
}

/** The same on a fake clock, where `answer(number)` returns a `Response`. */
export async function bothTimed(answer, { old, kit, plugins = [], act = once }) {
  const { fetchf } = loadFetchff()
  const client = createClient({ plugins })
  return {
    old: await onFakeClock(answer, (fetcher) => act(() => fetchf(UNSENT, { fetcher, ...old }))),
    kit: await onFakeClock(answer, (fetchHandler) =>
      act(() => request(UNSENT, { client, fetchHandler, ...kit })),
    ),
  }
}

/** Runs `act(api, url)` on an API of each library that has the one endpoint `items`. */
export async function bothApis(answer, config, endpoint, act = (api) => api.items()) {
  const { createApiFetcher } = loadFetchff()
  const endpoints = (key) => ({ items: { [key]: '/items', ...endpoint } })
  return {
    old: await observe(answer, (url) =>
      act(createApiFetcher({ baseURL: url, ...config, endpoints: endpoints('url') }), url),
    ),
    kit: await observe(answer, (url) =>
      act(createApi({ baseUrl: url, ...config, endpoints: endpoints('path') }), url),
    ),
  }
}
