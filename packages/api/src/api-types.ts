import type { Client } from '@kit/core'
import type { DeclaredCall, OnlyIfNever, UnknownCall } from './declared-types'
import type { EndpointInput, KindOf, Nothing, OtherSettings } from './input-types'
import type { Get, Outcome } from './outcome-types'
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

/** The settings of an API that can spare its calls a required parameter. */
type Supplying = 'pathParams' | 'params' | 'headers' | 'credentials'

/**
 * Infers `Given` from the settings named `Keys`, and then checks nothing. A wrong value is thus
 * compared with the setting's own type, and not with the intersection of the two, which is `never`.
 */
type Chosen<Given, Keys> = [Given] extends [unknown]
  ? unknown
  : { [Key in keyof Given & Keys]: Given[Key] }

/**
 * What the signature of an endpoint is made of. The compiler works out a member of an interface
 * once, where it would go through a type alias again at each call.
 */
interface Parts<Definition, Shared, Options> {
  input: EndpointInput<Definition, Shared>
  options: EndpointInput<Definition, Shared> & OtherSettings<Options>[KindOf<Definition>]
}

type EndpointOptions<Definition, Shared, Given, Options> = Parts<
  Definition,
  Shared,
  Options
>['options'] &
  Chosen<Given, Deciding<Options>>

type EndpointCall<Definition, Shared, Options> = Nothing extends Parts<
  Definition,
  Shared,
  Options
>['input']
  ? <Given>(
      options?: EndpointOptions<Definition, Shared, Given, Options>,
    ) => Promise<Outcome<Shared, Definition, Given>>
  : <Given>(
      options: EndpointOptions<Definition, Shared, Given, Options>,
    ) => Promise<Outcome<Shared, Definition, Given>>

/** Endpoints whose names are not known at compile time get no functions. */
type EndpointCalls<Endpoints, Shared, Options> = string extends keyof Endpoints
  ? {
      [Name in keyof Endpoints as string extends Name ? never : Name]: EndpointCall<
        Endpoints[Name],
        Shared,
        Options
      >
    }
  : { [Name in keyof Endpoints]: EndpointCall<Endpoints[Name], Shared, Options> }

/** The settings of a call to a URL. */
type RequestOptions<Given, Options> = ApiSettings<Options> & Chosen<Given, Deciding<Options>>

// The last signature has two type parameters, so that a call with one type argument passes it by.
type UrlCall<Shared, Options> = DeclaredCall<Shared, ApiSettings<Options>> &
  (<Given, _Unused>(
    url: string | URL,
    options?: RequestOptions<Given, Options>,
  ) => Promise<Outcome<Shared, unknown, Given>>)

/** A type argument keeps a client's options from being inferred, so with a client any key passes. */
type WithClient = { client: Client; [pluginOption: string]: unknown }

/** The signatures of `request`. */
export type RequestCall = DeclaredCall<unknown, ApiSettings & WithClient> &
  DeclaredCall<unknown, ApiSettings & { client?: Client | undefined }> &
  (<Given, Options>(
    url: string | URL,
    options?: RequestOptions<Given, NoInfer<Options>> & { client?: Client<Options> | undefined },
  ) => Promise<Outcome<unknown, unknown, Given>>)

/** The endpoints' names, where they are known at compile time. */
type Names<Endpoints> = string extends keyof Endpoints ? never : keyof Endpoints

// The first signature is for a name alone, and the last two for a URL and a name with options.
type NamedCall<Shared, Endpoints, Options> = (<Name extends Names<Endpoints>>(
  name: Nothing extends EndpointInput<Endpoints[Name], Shared>
    ? Name
    : 'This endpoint needs options',
) => Promise<Outcome<Shared, Endpoints[Name]>>) &
  // An endpoint has settings of its own, of which a call with a type argument knows nothing.
  UnknownCall<Names<Endpoints>, ApiSettings<Options>> &
  DeclaredCall<Shared, ApiSettings<Options>> & {
    <Url extends string | URL, Given>(
      url: Url extends Names<Endpoints> ? never : Url,
      options?: RequestOptions<Given, Options>,
      ...none: [Exclude<Url, Names<Endpoints>>] extends [never] ? [never] : []
    ): Promise<Outcome<Shared, unknown, Given>>
    <Name extends Names<Endpoints> | (string & {}) | URL, Given>(
      name: Name,
      options: EndpointOptions<Get<Endpoints, Name, never>, Shared, Given, Options>,
      ...none: OnlyIfNever<Exclude<Name, Names<Endpoints>>>
    ): Promise<Outcome<Shared, Get<Endpoints, Name, never>, Given>>
  }

type Reserved = keyof Api<unknown, unknown> | keyof typeof Object.prototype | 'then'

/** One object type, which is quicker to check against than an intersection. */
export type FlatEndpoint<Options> = { [Key in keyof Endpoint<Options>]: Endpoint<Options>[Key] }

type CheckedEndpoint<Definition, Allowed> = keyof Definition extends keyof Allowed | '~operation'
  ? Allowed
  : Allowed & {
      [Key in Exclude<
        keyof Definition,
        keyof Allowed | '~operation'
      >]: 'Not a setting. Is it misspelt, or does the client lack the plugin?'
    }

/**
 * Names the fault, where inference alone would let any key through. The condition always holds. It
 * keeps the compiler from working out a type for each name while `Endpoints` is still being inferred.
 */
type Checked<Endpoints, Allowed> = Endpoints extends unknown
  ? {
      [Name in keyof Endpoints]: Name extends Reserved
        ? 'This name is taken by the API itself'
        : CheckedEndpoint<Endpoints[Name], Allowed>
    }
  : never

export type ApiOptions<Given, Endpoints, Options, Members> = ApiSettings<NoInfer<Options>> &
  Chosen<Given, Deciding<NoInfer<Options>> | Supplying> & {
    /** A kit client, for its plugins. Default: one with none. */
    client?: Client<Options, Members> | undefined
    // The first branch serves only to infer `Endpoints`, for the reason given at `Chosen`.
    endpoints?:
      | ([Endpoints] extends [never]
          ? Endpoints
          : NoInfer<Checked<Endpoints, FlatEndpoint<Options>>>)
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
export type Api<
  Shared = unknown,
  Endpoints = unknown,
  Options = unknown,
  Members = unknown,
> = EndpointCalls<Endpoints, Shared, Options> &
  Record<'get' | 'post' | 'put' | 'patch' | 'delete', UrlCall<Shared, Options>> & {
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
