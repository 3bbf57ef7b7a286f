import type { CallOptions, HeadersInput, KitRequest } from '@kit/core'
import type { encodeBody } from './body'
import type { StatusSchemas } from './error-types'
import type { JsonFormat } from './json'
import type { PathValue } from './path-types'
import type { ApiError, Success } from './result'
import type { Schema } from './schema'

type OneOrMany<T> = T | readonly T[]

/** Query parameters: an object, which may nest, `URLSearchParams`, pairs or `{ name, value }`s. */
export type Params = object

/** What a failed call does. */
export type Strategy = 'reject' | 'softFail' | 'defaultResponse' | 'silent'

/** The data that each named format gives. */
export interface Formats {
  json: unknown
  text: string
  blob: Blob
  arrayBuffer: ArrayBuffer
  formData: FormData
}

/** What reading a reply takes, beside the response. */
export interface ReadContext {
  request: KitRequest
  maxBytes: number
  jsonFormat?: JsonFormat | undefined
}

/** Makes the data of a successful reply. It owns the body, and should keep to `maxBytes`. */
export interface Parser<Data = unknown> {
  (response: Response, context: ReadContext): Data
  /** The `accept` header to send when none is set. */
  accept?: string
}

type RequestHook = (request: KitRequest) => unknown

/**
 * A parser that also shapes its request, by putting hooks of its own `around` those of `onRequest`.
 * `reconnect` uses it, since a caller's own `headers`, `signal` or hooks would replace any that it set.
 */
export interface SteeringParser<Data = unknown> extends Parser<Data> {
  around?(hooks: readonly RequestHook[]): readonly RequestHook[]
}

/** The settings that this package adds to a client's call options. */
export interface OwnSettings {
  /** Values for the `:name` placeholders of the path. They merge across levels. */
  pathParams?: Record<string, PathValue | undefined> | undefined
  /** They merge across levels by name. `undefined` removes one. */
  params?: Params | null | undefined
  /** How arrays go in a query or form. Default: `'brackets'`, as `a[]=1&a[]=2`. */
  arrayFormat?: 'brackets' | 'repeat' | 'comma' | 'indexed' | undefined
  /** Writes the query string in place of the built-in rules. It must do its own encoding. */
  serializeParams?: ((params: Record<string, unknown>) => string) | undefined
  /** Has the last word on the URL, once its path and query are built. */
  rewriteUrl?: ((url: string) => string | URL) | undefined
  /** Objects and arrays are encoded. All that fetch accepts goes as it is. */
  body?: unknown
  /** How objects and arrays are encoded. Default: as the content type says, or else `'json'`. */
  bodyFormat?: 'json' | 'form' | 'multipart' | undefined
  /** Reads and writes JSON. `exactJson` keeps 64-bit integers exact. Default: the global `JSON`. */
  jsonFormat?: JsonFormat | undefined
  /** How a successful reply is read. Default: by its content type. */
  parse?: keyof Formats | Parser | undefined
  /** The most that a reply may hold once decoded, or one item of a stream. Default: 64 MiB. */
  maxBytes?: number | undefined
  /** The schema of a successful reply's data. */
  response?: Schema | undefined
  /** The schema of an error reply's data, or one for each status, as in `{ 404: Missing }`. */
  error?: Schema | StatusSchemas | undefined
  /** Unwrap data that is an object with the lone key `data`. Default: `false`. */
  flattenResponse?: boolean | undefined
  /** What a failed call does. Default: `'reject'`. */
  strategy?: Strategy | undefined
  /** The data for an empty reply, a superseded call, or a failure under its strategy. Default: `null`. */
  defaultResponse?: unknown
  /** Treat a call that `latest` superseded as a failure. Default: `false`. */
  rejectCancelled?: boolean | undefined
  /** Sees the built request. It may change it, or return a changed copy. */
  onRequest?: OneOrMany<(request: KitRequest) => unknown> | undefined
  /** Sees a success before its schema does. It may change `data`, or return a changed copy. */
  onResponse?: OneOrMany<(result: Success<unknown>) => unknown> | undefined
  /** Sees each failure, whatever the strategy. */
  onError?: OneOrMany<(error: ApiError) => unknown> | undefined
  /** Gets each failure as `error`, and each cancelled call as `warn`. `console` fits. */
  logger?: { warn?(error: Error): unknown; error?(error: Error): unknown } | undefined
}

/** What can be set for an API, an endpoint or a call. The nearer wins. */
export type ApiSettings<PluginOptions = unknown> = OwnSettings &
  Omit<CallOptions<PluginOptions>, 'body' | 'throwOnHttpError'>

/** The steps in which an endpoint that `operation` made writes its requests in a way of its own. */
export interface Dialect {
  /** The `accept` header for a call with this `parse`, unless that is a parser with one of its own. */
  accept(parse: unknown): string | undefined
  /** The call's own headers, as text. */
  headers(given: HeadersInput | undefined): HeadersInput | undefined
  /** The request with its path and cookies filled in. */
  complete(draft: KitRequest, settings: OwnSettings): KitRequest
  query(params: Record<string, unknown>, settings: OwnSettings): string
  body: typeof encodeBody
}

/** The settings of one level as the code sees them. */
export type Level = ApiSettings & { path?: string | URL; '~operation'?: Dialect }
