import type { ListedPlugin, ListHint, OptionsOf, PluginList } from './contract'
import type { HeadersInput } from './headers'
import type { Hooks } from './hooks'
import type { FetchHandler } from './request'

/** The hooks that plugins have declared for themselves. */
export type DeclaredHooks<Options> = 'hooks' extends keyof Options
  ? NonNullable<Options['hooks']>
  : unknown

/**
 * A fetch that declares its own `RequestInit` and `Response`, as fetch libraries do. The
 * unlike overloads keep it from blurring the parameter types of a handler written in place.
 */
interface ForeignFetch {
  (url: string): Promise<{ status: number }>
  <Url extends string>(url: Url): Promise<{ status: number }>
}

/** Lets each option be `undefined` under `exactOptionalPropertyTypes`. */
type OrUndefined<Options> = { [Key in keyof Options]: Options[Key] | undefined }

/** Some versions of Node's types leave `cache` out of `RequestInit`. */
type FetchOptions = RequestInit &
  ('cache' extends keyof RequestInit
    ? unknown
    : { cache?: 'default' | 'force-cache' | 'no-cache' | 'no-store' | 'only-if-cached' | 'reload' })

/** A Node stream or the `form-data` package's object, described without Node's types. */
type NodeStream = { pipe(destination: never): unknown; on(event: never, listener: never): unknown }

/** What can be set for a client and for one call, beside fetch's options such as `credentials`. */
export interface Settings<OwnHooks = unknown>
  extends OrUndefined<Omit<FetchOptions, 'body' | 'dispatcher' | 'headers' | 'method' | 'signal'>> {
  /** Sends the requests. Default: the global `fetch`, looked up at each call. */
  fetchHandler?: FetchHandler | ForeignFetch | undefined
  /** Goes before every relative URL, keeping its own path. It may itself be relative. */
  baseUrl?: string | URL | undefined
  /** With a `baseUrl`, a client's headers go to that origin only. */
  headers?: HeadersInput | undefined
  hooks?: OrUndefined<Hooks & OwnHooks> | undefined
  /** Reject with an `HttpError` when the status is 400 or above. Default: `false`. */
  throwOnHttpError?: boolean | undefined
  /** A `node:http` agent, for a handler that takes one. */
  agent?: unknown
  /** An undici dispatcher, for a handler that takes one. */
  dispatcher?: unknown
}

/** The options of `createClient` and `extend`. A preset is a function that returns these. */
export interface ClientOptions<
  Plugins extends PluginList = readonly ListedPlugin<ListHint>[],
  InheritedHooks = unknown,
> extends Settings<InheritedHooks & DeclaredHooks<OptionsOf<NoInfer<Plugins>>>> {
  /** In any order: each plugin knows its place. `condition && plugin()` may stand in the list. */
  plugins?: Plugins | undefined
}

/** The second argument of a call: fetch's own options, the client's settings and the plugins'. */
export type CallOptions<PluginOptions = unknown> = Settings<DeclaredHooks<PluginOptions>> &
  OrUndefined<Omit<PluginOptions, 'hooks'>> &
  OrUndefined<Pick<RequestInit, 'method' | 'signal'>> & {
    /** What fetch takes, a Node stream, or an async iterable of bytes. An object is not encoded. */
    body?: RequestInit['body'] | AsyncIterable<Uint8Array> | NodeStream | undefined
    /** Set for you when the body is a stream. */
    duplex?: 'half' | undefined
  }
