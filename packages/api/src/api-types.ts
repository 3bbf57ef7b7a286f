import type { Client } from '@kit/core'
import type { DeclaredCall, OnlyIfNever, UnknownCall } from './declared-types'
import type { Get, Outcome, Over } from './outcome-types'
import type { FilledNames, PathInput } from './path-types'
import type { Schema } from './schema'
import type { ApiSettings } from './settings'

/** One operation of an API. `params` and `body` may each be a schema or a default value. */
export type Endpoint<PluginOptions = unknown> = ApiSettings<PluginOptions> & { path: string | URL }

/** The settings that decide a result's type. */
type Deciding<Options> =
  | 'strategy'
  | 'defaultResponse'
  | 'parse'
  | 'response'
  | 'error'
  | 'rejectCancelled'
  | (keyof Options & 'latest')

/**
 * Infers `Given` from the settings named `Keys`, and then checks nothing. A wrong value is thus
 * compared with the setting's own type, and not with the intersection of the two, which is `never`.
 */
type Chosen<Given, Keys> = [Given] extends [unknown]
  ? unknown
  : { [Key in keyof Given & Keys]: Given[Key] }

/** The option `Key`, which is required if its schema cannot do with `Empty`. */
type Input<Definition, Key extends 'params' | 'body', Empty, Absent> =
  Get<Definition, Key, 0> extends Schema<infer Value, unknown>
    ? Empty extends Value
      ? { [K in Key]?: Value | Absent }
      : { [K in Key]: Value }
    : Pick<ApiSettings, Key>

type EndpointInput<Definition, Shared> = Input<
  Definition,
  'params',
  Record<never, never>,
  null | undefined
> &
  Input<Definition, 'body', undefined, undefined> &
  PathInput<
    Get<Definition, 'path', string>,
    | FilledNames<Get<Definition, 'pathParams', unknown>>
    | FilledNames<Get<Shared, 'pathParams', unknown>>
  >

type EndpointOptions<Definition, Shared, Given, Options> = EndpointInput<Definition, Shared> &
  Omit<ApiSettings<Options>, 'params' | 'body' | 'pathParams'> &
  Chosen<Given, Deciding<Options>>

type EndpointCall<Definition, Shared, Options> =
  Record<never, never> extends EndpointInput<Definition, Shared>
    ? <Given>(
        options?: EndpointOptions<Definition, Shared, Given, Options>,
      ) => Promise<Outcome<Over<Over<Shared, Definition>, Given>>>
    : <Given>(
        options: EndpointOptions<Definition, Shared, Given, Options>,
      ) => Promise<Outcome<Over<Over<Shared, Definition>, Given>>>

/** The settings of a call to a URL. */
type RequestOptions<Given, Options> = ApiSettings<Options> & Chosen<Given, Deciding<Options>>

// The last signature has two type parameters, so that a call with one type argument passes it by.
type UrlCall<Shared, Options> = DeclaredCall<Shared, ApiSettings<Options>> &
  (<Given, _Unused>(
    url: string | URL,
    options?: RequestOptions<Given, Options>,
  ) => Promise<Outcome<Over<Shared, Given>>>)

/** A type argument keeps a client's options from being inferred, so with a client any key passes. */
type WithClient = { client: Client; [pluginOption: string]: unknown }

/** The signatures of `request`. */
export type RequestCall = DeclaredCall<unknown, ApiSettings & WithClient> &
  DeclaredCall<unknown, ApiSettings & { client?: Client | undefined }> &
  (<Given, Options>(
    url: string | URL,
    options?: RequestOptions<Given, NoInfer<Options>> & { client?: Client<Options> | undefined },
  ) => Promise<Outcome<Given>>)

/** The endpoints' names, where they are known at compile time. */
type Names<Endpoints> = string extends keyof Endpoints ? never : keyof Endpoints

// The first signature is for a name alone, and the last two for a URL and a name with options.
type NamedCall<Shared, Endpoints, Options> = (<Name extends Names<Endpoints>>(
  name: Record<never, never> extends EndpointInput<Endpoints[Name], Shared>
    ? Name
    : 'This endpoint needs options',
) => Promise<Outcome<Over<Shared, Endpoints[Name]>>>) &
  // An endpoint has settings of its own, of which a call with a type argument knows nothing.
  UnknownCall<Names<Endpoints>, ApiSettings<Options>> &
  DeclaredCall<Shared, ApiSettings<Options>> & {
    <Url extends string | URL, Given>(
      url: Url extends Names<Endpoints> ? never : Url,
      options?: RequestOptions<Given, Options>,
      ...none: [Exclude<Url, Names<Endpoints>>] extends [never] ? [never] : []
    ): Promise<Outcome<Over<Shared, Given>>>
    <Name extends Names<Endpoints> | (string & {}) | URL, Given>(
      name: Name,
      options: EndpointOptions<Get<Endpoints, Name, never>, Shared, Given, Options>,
      ...none: OnlyIfNever<Exclude<Name, Names<Endpoints>>>
    ): Promise<Outcome<Over<Over<Shared, Get<Endpoints, Name, never>>, Given>>>
  }

type Reserved = keyof Api<unknown, unknown> | keyof typeof Object.prototype | 'then'

/** Names the fault, where inference alone would let any key through. */
type Checked<Endpoints, Options> = {
  [Name in keyof Endpoints]: Name extends Reserved
    ? 'This name is taken by the API itself'
    : Endpoint<Options> & {
        [Key in Exclude<
          keyof Endpoints[Name],
          keyof Endpoint<Options>
        >]: 'Not a setting. Is it misspelt, or does the client lack the plugin?'
      }
}

export type ApiOptions<Given, Endpoints, Options, Members> = ApiSettings<NoInfer<Options>> &
  Chosen<Given, Deciding<NoInfer<Options>> | 'pathParams'> & {
    /** A kit client, for its plugins. Default: one with none. */
    client?: Client<Options, Members> | undefined
    // The first branch serves only to infer `Endpoints`, for the reason given at `Chosen`.
    endpoints?:
      | ([Endpoints] extends [never] ? Endpoints : NoInfer<Checked<Endpoints, Options>>)
      | undefined
  }

/** `createApi` keeps a `URL` as its text. */
interface BaseUrlField {
  get baseUrl(): string | undefined
  set baseUrl(url: string | URL | undefined)
}

/**
 * A function for each endpoint, and for each common method. `api.get<User>(url)` declares the data's
 * type without checking it.
 */
export type Api<Shared = unknown, Endpoints = unknown, Options = unknown, Members = unknown> = {
  [Name in keyof Endpoints as string extends Name ? never : Name]: EndpointCall<
    Endpoints[Name],
    Shared,
    Options
  >
} & Record<'get' | 'post' | 'put' | 'patch' | 'delete', UrlCall<Shared, Options>> & {
    /** Calls the endpoint of that name, or else that URL. `<User>` declares a URL's data, unchecked. */
    request: NamedCall<Shared, Endpoints, Options>
    /** The API's settings. A change holds for later calls. */
    get config(): Omit<ApiSettings<Options>, 'baseUrl'> & BaseUrlField
    set config(settings: ApiSettings<Options>)
    /** A change holds for later calls. One that you add is called through `request`. */
    endpoints: {
      [Name in keyof Endpoints]: Endpoint<Options> &
        (Endpoints[Name] extends { path: string } ? { path: string } : unknown)
    } & Record<string, Endpoint<Options>>
    readonly client: Client<Options, Members>
  }
