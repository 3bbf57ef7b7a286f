import { type Client, createClient } from '@kit/core'
import type { Api, ApiOptions, FlatEndpoint, RequestCall } from './api-types'
import { call, senderOf } from './call'
import type { Level } from './settings'

type Config = Level & { client?: Client; endpoints?: Record<string, Level> }

/**
 * Makes a function for each endpoint, with its types inferred from the path and the schemas.
 *
 * @example
 * const api = createApi({
 *   baseUrl: 'https://api.example.com',
 *   endpoints: { getUser: { path: '/users/:id', response: UserSchema } },
 * })
 * const { data } = await api.getUser({ pathParams: { id: 2 } })
 */
export function createApi<
  Given,
  const Endpoints extends Record<string, FlatEndpoint<Options>>,
  Options = unknown,
  Members = unknown,
>(options?: ApiOptions<Given, Endpoints, Options, Members>): Api<Given, Endpoints, Options, Members>
export function createApi({ client: given, endpoints, ...config }: Config = {}): unknown {
  const client = given ?? plainClient(config)
  if (config.baseUrl instanceof URL) config.baseUrl = config.baseUrl.href
  const sender = senderOf(client)
  const api: { config: Level; endpoints: Record<string, Level>; [name: string]: unknown } = {
    client,
    config,
    endpoints: { ...endpoints },
    request: send,
  }

  // A name that has been an endpoint's is never taken for a URL.
  const names = new Set(Object.keys(api.endpoints))

  // `api.config` and `api.endpoints` are read at each call, so that they can be changed.
  function send(target: string, own?: Level): unknown {
    const named = Object.hasOwn(api.endpoints, target) && api.endpoints[target]
    if (named) names.add(target)
    else if (names.has(target))
      return Promise.reject(new TypeError(`The endpoint ${target} has been removed`))
    return call(sender, [api.config, named || { path: target }], own)
  }

  for (const method of ['get', 'post', 'put', 'patch', 'delete']) {
    api[method] = (path: string, own?: Level) => call(sender, [api.config, { path, method }], own)
  }
  for (const name in endpoints) {
    // With a `then`, the API would pass for a promise.
    if (name in api || name === 'then') throw new TypeError(`An endpoint cannot be named ${name}`)
    api[name] = (own?: Level) => send(name, own)
  }
  return api
}

/**
 * One call without an API. It takes every setting that an endpoint does, and a `client`.
 * `request<User>(url)` declares the data's type without checking it.
 *
 * @example
 * const { data } = await request('https://api.example.com/users', { params: { page: 2 } })
 */
export const request = requestUrl as RequestCall

function requestUrl(path: string, { client, ...own }: Config = {}): unknown {
  return call(senderOf(client ?? plainClient(own)), [{ path }], own)
}

function plainClient(settings: Level & { plugins?: unknown }): Client {
  // They would go to fetch as an unknown option, and do nothing.
  if (settings.plugins) throw new TypeError('plugins belong in client: createClient({ plugins })')
  return createClient()
}
