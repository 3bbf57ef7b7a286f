import { runCall } from './call'
import { mergeHeaders } from './headers'
import { mergeHooks } from './hooks'
import { optionsFromRequest } from './input'
import type { CallOptions, ClientOptions, DeclaredHooks } from './options'
import type { Handler, MembersOf, OptionsOf, Plugin } from './plugin'
import type { FetchHandler, KitRequest } from './request'
import { send } from './send'
import { joinUrl, originOf } from './url'

/** A `fetch` with plugins. `Options` and `Members` are what the plugins add. */
export type Client<Options = unknown, Members = unknown> = Members & {
  (input: string | URL | Request, init?: CallOptions<Options>): Promise<Response>
  /**
   * A new client that shares this one's plugins and their state. Headers merge, hooks add up,
   * and a plugin replaces one of the same name.
   *
   * @example
   * const forVisitor = client.extend({ fetchHandler: event.fetch })
   */
  extend<const Plugins extends readonly Plugin[]>(
    options: ClientOptions<Plugins, DeclaredHooks<Options>>,
  ): Client<Options & OptionsOf<Plugins>, Members & MembersOf<Plugins>>
}

/**
 * Makes a function that works like `fetch` and runs every call through `plugins`.
 *
 * @example
 * const client = createClient({ baseUrl: 'https://api.example.com/v2', plugins: [retry()] })
 * const response = await client('/users')
 */
export function createClient<const Plugins extends readonly Plugin[]>(
  options?: ClientOptions<Plugins>,
): Client<OptionsOf<Plugins>, MembersOf<Plugins>>
export function createClient(config: ClientOptions = {}): Client {
  const byName = new Map(config.plugins?.map((plugin) => [plugin.name, plugin]))
  const plugins = [...byName.values()].sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
  const handler = plugins.reduceRight(addLayer, send)
  const clientHeaders = mergeHeaders({}, config.headers)
  const clientHooks = mergeHooks(
    plugins.reduce((hooks, plugin) => mergeHooks(hooks, plugin.hooks, plugin.name), {}),
    config.hooks,
  )

  async function client(input: string | URL | Request, call: CallOptions = {}): Promise<Response> {
    const { url: requestUrl } = input as Partial<Request>
    const {
      method = 'GET',
      headers,
      body,
      signal,
      hooks,
      baseUrl = config.baseUrl,
      fetchHandler = config.fetchHandler ?? fetch,
      throwOnHttpError = config.throwOnHttpError,
      ...rest
    } = requestUrl ? await optionsFromRequest(input as Request, call) : call

    const url = joinUrl(baseUrl, requestUrl ?? `${input}`)
    const isForeign = baseUrl && originOf(url) !== originOf(baseUrl)
    const init: Record<string, unknown> = {}
    const options: Record<string, unknown> = {}
    for (const [key, value] of Object.entries(rest)) (byName.has(key) ? options : init)[key] = value

    const request: KitRequest = {
      url,
      method: method.toUpperCase(),
      headers: mergeHeaders(isForeign ? {} : clientHeaders, headers),
      body,
      signal: signal ?? undefined,
      init,
      options,
      baseUrl,
      secrets: [],
      fetchHandler: fetchHandler as FetchHandler,
      hooks: mergeHooks(clientHooks, hooks),
    }
    return runCall(request, handler, throwOnHttpError)
  }

  client.extend = ({
    baseUrl = config.baseUrl,
    fetchHandler = config.fetchHandler,
    throwOnHttpError = config.throwOnHttpError,
    headers,
    hooks,
    plugins: added = [],
  }: ClientOptions) =>
    createClient({
      baseUrl,
      fetchHandler,
      throwOnHttpError,
      headers: mergeHeaders(clientHeaders, headers),
      hooks: mergeHooks(config.hooks, hooks),
      plugins: [...plugins, ...added],
    })

  for (const { members } of plugins) {
    if (members) Object.defineProperties(client, Object.getOwnPropertyDescriptors(members))
  }
  return client as Client
}

/** Puts a plugin around `next`, with a way past it for calls that turn it off. */
function addLayer(next: Handler, plugin: Plugin): Handler {
  const wrapped = plugin.wrap?.(next) ?? next
  return (request) => (request.options[plugin.name] === false ? next : wrapped)(request)
}
