import type { Client } from '@kit/core'
import type { PathParamNames } from './path'
import type { ApiError, Failure, Success } from './result'
import type { Schema } from './schema'
import type { ApiSettings, Formats, Parser } from './settings'

/** One operation of an API. `params` and `body` may each be a schema or a default value. */
export type Endpoint<PluginOptions = unknown> = ApiSettings<PluginOptions> & { path: string }

/** The settings that decide a result's type. */
type Deciding = 'strategy' | 'defaultResponse' | 'parse' | 'response' | 'error' | 'rejectCancelled'

/** Infers `Given` from the deciding settings alone, so that a misspelt setting is still an error. */
type Chosen<Given, Options> = {
  [Key in keyof Given & (Deciding | (keyof Options & 'latest'))]: Given[Key]
}

type Over<Far, Near> = Omit<Far, keyof Near> & Near
type Get<From, Key, Otherwise> = Key extends keyof From ? From[Key] : Otherwise
type OutputOf<Declared, Otherwise> =
  Declared extends Schema<unknown, infer Output> ? Output : Otherwise
type Writable<T> = T extends readonly unknown[] ? { -readonly [Key in keyof T]: T[Key] } : T

type Parsed<Parse> = Parse extends keyof Formats
  ? Formats[Parse]
  : Parse extends Parser<infer Data>
    ? Awaited<Data>
    : unknown
type Fallback<S, Otherwise = null> = Writable<Get<S, 'defaultResponse', Otherwise>>
type DataOf<S> = OutputOf<Get<S, 'response', 0>, Parsed<Get<S, 'parse', 0>>> | Fallback<S, never>

type Failed<S, Strategy = Get<S, 'strategy', 'reject'>> = Strategy extends
  | 'softFail'
  | 'defaultResponse'
  ? Failure<
      Strategy extends 'softFail' ? null : Fallback<S>,
      ApiError<OutputOf<Get<S, 'error', 0>, unknown>>
    >
  : never

type Superseded<S> =
  Get<S, 'latest', false> extends false | undefined
    ? never
    : Get<S, 'rejectCancelled', false> extends true
      ? never
      : Failure<Fallback<S>, null, true>

/** What a call resolves to under the settings `S`. */
export type Outcome<S> = Success<DataOf<S>> | Failed<S> | Superseded<S>

/** The option `Key`, which is required if its schema cannot do with `Empty`. */
type Input<Definition, Key extends 'params' | 'body', Empty> =
  Get<Definition, Key, 0> extends Schema<infer Value, unknown>
    ? Empty extends Value
      ? { [K in Key]?: Value }
      : { [K in Key]: Value }
    : Pick<ApiSettings, Key>

type PathInput<Names extends string, Preset> = [Names] extends [never]
  ? unknown
  : [Names] extends [Preset]
    ? { pathParams?: Partial<Record<Names, string | number | bigint>> }
    : {
        pathParams: Record<Exclude<Names, Preset>, string | number | bigint> &
          Partial<Record<Names, string | number | bigint>>
      }

type EndpointInput<Definition, Shared> = Input<Definition, 'params', Record<never, never>> &
  Input<Definition, 'body', undefined> &
  (string extends Get<Definition, 'path', string>
    ? Pick<ApiSettings, 'pathParams'>
    : PathInput<
        PathParamNames<Get<Definition, 'path', ''>>,
        keyof Get<Definition, 'pathParams', unknown> | keyof Get<Shared, 'pathParams', unknown>
      >)

type EndpointOptions<Definition, Shared, Given, Options> = EndpointInput<Definition, Shared> &
  Omit<ApiSettings<Options>, 'params' | 'body' | 'pathParams'> &
  Chosen<Given, Options>

type EndpointCall<Definition, Shared, Options> =
  Record<never, never> extends EndpointInput<Definition, Shared>
    ? <Given>(
        options?: EndpointOptions<Definition, Shared, Given, Options>,
      ) => Promise<Outcome<Over<Over<Shared, Definition>, Given>>>
    : <Given>(
        options: EndpointOptions<Definition, Shared, Given, Options>,
      ) => Promise<Outcome<Over<Over<Shared, Definition>, Given>>>

/** The settings of a call to a URL. */
export type RequestOptions<Given, Options> = ApiSettings<Options> & Chosen<Given, Options>

interface UrlCall<Shared, Options> {
  /** `api.get<User>(url)` declares the data's type without checking it. */
  <Data = unknown>(
    url: string,
    options?: ApiSettings<Options> & { [Key in Deciding | 'latest']?: never },
  ): Promise<Outcome<unknown extends Data ? Shared : Over<Shared, { response: Schema<Data> }>>>
  <Given>(
    url: string,
    options?: RequestOptions<Given, Options>,
  ): Promise<Outcome<Over<Shared, Given>>>
}

/** The endpoints' names, where they are known at compile time. */
type Names<Endpoints> = string extends keyof Endpoints ? never : keyof Endpoints

interface NamedCall<Shared, Endpoints, Options> {
  <Url extends string, Given>(
    url: Url extends Names<Endpoints> ? never : Url,
    options?: RequestOptions<Given, Options>,
  ): Promise<Outcome<Over<Shared, Given>>>
  <Name extends Names<Endpoints>, Given>(
    name: Name,
    options: EndpointOptions<Endpoints[Name], Shared, Given, Options>,
  ): Promise<Outcome<Over<Over<Shared, Endpoints[Name]>, Given>>>
  <Name extends Names<Endpoints>>(
    name: Record<never, never> extends EndpointInput<Endpoints[Name], Shared> ? Name : never,
  ): Promise<Outcome<Over<Shared, Endpoints[Name]>>>
}

type Reserved = keyof Api<unknown, unknown> | keyof typeof Object.prototype | 'then'

/** Names the fault, where inference alone would let any key through. */
type Checked<Endpoints, Options> = {
  [Name in keyof Endpoints]: Name extends Reserved
    ? 'This name is taken by the API itself'
    : {
        [Key in Exclude<
          keyof Endpoints[Name],
          keyof Endpoint<Options>
        >]: 'Not a setting. Does the client have the plugin?'
      }
}

export type ApiOptions<Given, Endpoints, Options, Members> = ApiSettings<NoInfer<Options>> & {
  [Key in keyof Given & (Deciding | 'pathParams' | (keyof NoInfer<Options> & 'latest'))]: Given[Key]
} & {
  /** A kit client, for its plugins. Default: one with none. */
  client?: Client<Options, Members>
  endpoints?: Endpoints & NoInfer<Checked<Endpoints, Options>>
}

/** A function for each endpoint, and for each common method. */
export type Api<Shared = unknown, Endpoints = unknown, Options = unknown, Members = unknown> = {
  [Name in keyof Endpoints as string extends Name ? never : Name]: EndpointCall<
    Endpoints[Name],
    Shared,
    Options
  >
} & Record<'get' | 'post' | 'put' | 'patch' | 'delete', UrlCall<Shared, Options>> & {
    /** Calls the endpoint of that name, or else that URL. */
    request: NamedCall<Shared, Endpoints, Options>
    /** The API's settings. A change holds for later calls. */
    config: ApiSettings<Options>
    /** A change holds for later calls. One that you add is called through `request`. */
    endpoints: { [Name in keyof Endpoints]: Endpoint<Options> } & Record<string, Endpoint<Options>>
    readonly client: Client<Options, Members>
  }
