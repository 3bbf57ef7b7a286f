import { runCall } from './call'
import { createRecord, RECORD, type Recorded } from './call-record'
import type { MembersOf, OptionsOf, PluginList } from './contract'
import { withDefaults } from './defaults'
import { mergeHeaders } from './headers'
import { mergeHooks } from './hooks'
import type { CallOptions, ClientOptions, DeclaredHooks, Settings } from './options'
import { optionsFromRequest } from './platform/request-input'
import { readPlugins } from './plugin-list'
import type { FetchHandler, KitRequest } from './request'
import { compose, type Stack } from './stack'
import { requireText } from './text'
import { isAbsolute, joinUrl, originOf } from './url'

/** The call options that the client reads itself. Any other is a plugin's or the fetch handler's. */
const OWN_OPTION = /^(method|headers|body|signal|hooks|baseUrl|fetchHandler|throwOnHttpError)$/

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
  extend<const Plugins extends PluginList>(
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
export function createClient<const Plugins extends PluginList>(
  options?: ClientOptions<Plugins>,
): Client<OptionsOf<Plugins>, MembersOf<Plugins>>
export function createClient(options: ClientOptions = {}): Client {
  return derive({}, compose(), options)
}

/** Makes a client from its parent's settings and stack, and its own `options`. */
function derive(
  parent: Settings & { headers?: KitRequest['headers']; init?: RequestInit },
  inherited: Stack,
  options: ClientOptions,
): Client {
  const { plugins, baseUrl, fetchHandler, throwOnHttpError, headers, hooks, ...init } = options
  const added = readPlugins(options)
  // A client that adds no plugin, as in each SSR request, reuses its parent's stack.
  const stack = plugins ? compose(...inherited.plugins.values(), ...added) : inherited
  const config = {
    baseUrl: baseUrl ?? parent.baseUrl,
    fetchHandler: fetchHandler ?? parent.fetchHandler,
    throwOnHttpError: throwOnHttpError ?? parent.throwOnHttpError,
    headers: mergeHeaders(parent.headers, headers),
    hooks: mergeHooks(parent.hooks, hooks),
    init: withDefaults(parent.init ?? {}, init as RequestInit),
  }
  const clientHooks = mergeHooks(stack.hooks, config.hooks)

  async function client(input: string | URL | Request, call: CallOptions = {}): Promise<Response> {
    const { url: requestUrl } = Object(input) as Partial<Request>
    // fetch also takes a `Request` as its options, which is how a route passes one on to another URL.
    if ((call as Partial<Request> | null)?.arrayBuffer)
      call = await optionsFromRequest(call as Request, {}, stack.plugins)
    const given = withDefaults<CallOptions>(
      config.init,
      requestUrl ? await optionsFromRequest(input as Request, call, stack.plugins) : call,
    )
    const {
      method = 'GET',
      headers,
      body,
      signal,
      hooks,
      baseUrl: base = config.baseUrl,
      fetchHandler = config.fetchHandler ?? fetch,
      throwOnHttpError = config.throwOnHttpError,
    } = given
    if (typeof fetchHandler !== 'function') throw new TypeError('fetchHandler must be a function')

    const baseUrl = base ? requireText('baseUrl', base) : base
    let url = requestUrl ?? requireText('The URL', input)
    let isForeign = false
    if (baseUrl && isAbsolute(url)) isForeign = originOf(url) !== originOf(baseUrl)
    else if (baseUrl) url = joinUrl(baseUrl, url)
    const init: Record<string, unknown> = {}
    const pluginOptions: Record<string, unknown> = {}
    for (const [key, value] of Object.entries(given))
      if (!OWN_OPTION.test(key)) (stack.plugins.has(key) ? pluginOptions : init)[key] = value

    const request: Recorded = {
      url,
      method: method.toUpperCase(),
      headers: mergeHeaders(isForeign ? {} : config.headers, headers),
      body: body as KitRequest['body'],
      signal: signal ?? undefined,
      init,
      options: pluginOptions,
      baseUrl,
      secrets: [],
      fetchHandler: fetchHandler as FetchHandler,
      hooks: mergeHooks(clientHooks, hooks),
      [RECORD]: createRecord(stack.ordered),
    }
    return await runCall(request, stack.handler, throwOnHttpError)
  }

  client.extend = (own: ClientOptions) => derive(config, stack, own)
  return Object.defineProperties(client, stack.members) as Client
}
