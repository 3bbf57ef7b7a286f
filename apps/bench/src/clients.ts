// Each client as its manual shows, with retries and a timeout on, fetching and parsing one user.
import { createClient as createFfetch } from '@fetchkit/ffetch'
import { createApi, typed } from '@kit/api'
import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import axios, { type CreateAxiosDefaults } from 'axios'
import axiosRetry from 'axios-retry'
import { fetchf } from 'fetchff'
import ky from 'ky'
import { ofetch } from 'ofetch'
import wretch from 'wretch'
import AbortAddon from 'wretch/addons/abort'
import { retry as wretchRetry } from 'wretch/middlewares'

export type GetUser = (id: number) => Promise<unknown>

const RETRIES = 3
const MS = 5000

/** They all use the global `fetch`, apart from axios's own `http` adapter. */
export function createClients(baseUrl: string, withHttpAdapter: boolean): Record<string, GetUser> {
  const kit = createClient({ baseUrl, plugins: [retry({ retries: RETRIES }), timeout(MS)] })
  const preset = createClient(recommended()).extend({ baseUrl })
  const api = createApi({
    client: kit,
    endpoints: { getUser: { path: '/users/:id', response: typed<{ id: number }>() } },
  })
  const viaOfetch = ofetch.create({ baseURL: baseUrl, retry: RETRIES, timeout: MS })
  const viaWretch = wretch(baseUrl)
    .addon(AbortAddon())
    .middlewares([wretchRetry({ maxAttempts: RETRIES })])
  const viaFfetch = createFfetch({ retries: RETRIES, timeout: MS })
  const viaKy = ky.create({ baseUrl, retry: RETRIES, timeout: MS })

  function viaAxios(options: CreateAxiosDefaults): GetUser {
    const instance = axios.create({ baseURL: baseUrl, timeout: MS, proxy: false, ...options })
    axiosRetry(instance, { retries: RETRIES })
    return async (id) => (await instance.get(`/users/${id}`)).data
  }

  return {
    'bare fetch': async (id) => (await fetch(`${baseUrl}/users/${id}`)).json(),
    async floor(id) {
      const controller = new AbortController()
      const timer = setTimeout(() => controller.abort(), MS)
      try {
        return await (await fetch(`${baseUrl}/users/${id}`, { signal: controller.signal })).json()
      } finally {
        clearTimeout(timer)
      }
    },
    'kit: retry, timeout': async (id) => (await kit(`/users/${id}`)).json(),
    'kit: recommended()': async (id) => (await preset(`/users/${id}`)).json(),
    'kit: typed endpoint': async (id) => (await api.getUser({ pathParams: { id } })).data,
    ofetch: (id) => viaOfetch(`/users/${id}`),
    wretch: (id) => viaWretch.get(`/users/${id}`).setTimeout(MS).json(),
    fetchff: async (id) =>
      (await fetchf(`${baseUrl}/users/${id}`, { timeout: MS, retry: { retries: RETRIES } })).data,
    ffetch: async (id) => (await viaFfetch(`${baseUrl}/users/${id}`)).json(),
    ky: (id) => viaKy(`/users/${id}`).json(),
    'axios, on fetch': viaAxios({ adapter: 'fetch', env: { fetch } }),
    ...(withHttpAdapter && { 'axios, on node:http': viaAxios({ adapter: 'http' }) }),
  }
}
