// Each client as its manual shows, with retries and a timeout on where it has them. Each loads only
// its own packages: importing undici, for one, would change the dispatcher of Node's fetch.
export type Get = (path: string) => Promise<unknown>
type CreateGet = (baseUrl: string) => Promise<Get>

const RETRIES = 3
const MS = 5000

function kit(plugins: 'retry, timeout' | 'recommended()', on: 'fetch' | 'nodeHandler'): CreateGet {
  return async (baseUrl) => {
    const { createClient } = await import('@kit/core')
    const { recommended } = await import('@kit/preset')
    const { retry } = await import('@kit/retry')
    const { timeout } = await import('@kit/timeout')
    const fetchHandler = on === 'fetch' ? fetch : (await import('@kit/node')).nodeHandler()
    const base = createClient({ baseUrl, fetchHandler })
    const client =
      plugins === 'recommended()'
        ? base.extend(recommended())
        : base.extend({ plugins: [retry({ retries: RETRIES }), timeout(MS)] })
    return async (path) => (await client(path)).json()
  }
}

export const CLIENTS: Record<string, CreateGet> = {
  'bare fetch': async (baseUrl) => async (path) => (await fetch(baseUrl + path)).json(),
  'fetch with a hand-written timeout': async (baseUrl) => async (path) => {
    const controller = new AbortController()
    const timer = setTimeout(() => controller.abort(), MS)
    try {
      return await (await fetch(baseUrl + path, { signal: controller.signal })).json()
    } finally {
      clearTimeout(timer)
    }
  },
  async 'undici.request'(baseUrl) {
    const { request } = await import('undici')
    return async (path) => (await request(baseUrl + path)).body.json()
  },
  async 'nodeHandler() alone'(baseUrl) {
    const handler = (await import('@kit/node')).nodeHandler()
    return async (path) => (await handler(baseUrl + path)).json()
  },
  'retry, timeout on nodeHandler()': kit('retry, timeout', 'nodeHandler'),
  'recommended() on nodeHandler()': kit('recommended()', 'nodeHandler'),
  'retry, timeout on fetch': kit('retry, timeout', 'fetch'),
  'recommended() on fetch': kit('recommended()', 'fetch'),
  async axios(baseURL) {
    const instance = (await import('axios')).default.create({ baseURL, timeout: MS, proxy: false })
    ;(await import('axios-retry')).default(instance, { retries: RETRIES })
    return async (path) => (await instance.get(path)).data
  },
  async got(baseUrl) {
    const { got } = await import('got')
    const instance = got.extend({ retry: { limit: RETRIES }, timeout: { request: MS } })
    return (path) => instance(baseUrl + path).json()
  },
  async ky(baseUrl) {
    const instance = (await import('ky')).default.create({ baseUrl, retry: RETRIES, timeout: MS })
    return (path) => instance(path).json()
  },
  async ofetch(baseURL) {
    const instance = (await import('ofetch')).ofetch.create({
      baseURL,
      retry: RETRIES,
      timeout: MS,
    })
    return (path) => instance(path)
  },
}
