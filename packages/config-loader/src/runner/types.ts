import type { Client, HeadersInput } from '@kit/core'
import type { Step } from '@kit/transforms'
import type { Config, ConfigIssue, RequestConfig } from '../config/types'

/** What `createRunner` takes besides the config and the options that load it. */
export interface RunnerSettings {
  /**
   * Sends every request, so its hooks see them all. A feature in the config replaces the client's
   * plugin of the same name. Default: a client with no plugins.
   */
  client?: Client | undefined
  /** Read JSON integers beyond ±(2^53 - 1) as `bigint`, with all their digits. Default: `false`. */
  bigint?: boolean | undefined
}

/** What one run changes about a request. Values are data: `${env.NAME}` is not expanded here. */
export interface RunOverrides {
  /** Values for the `:name` placeholders of the path. They are encoded. */
  pathParams?: Record<string, string | number | bigint | undefined> | undefined
  /** Merged over the config's by name. `undefined` removes one. */
  params?: Record<string, unknown> | undefined
  /** Merged over the config's by name. `undefined` removes one. */
  headers?: HeadersInput | undefined
  /** Replaces the config's body. */
  body?: unknown
  /** Replaces the config's method. */
  method?: string | undefined
  /** Replaces the config's path. */
  path?: string | URL | undefined
  /** Replaces the config's steps. Global middleware still runs. */
  transform?: readonly Step[] | undefined
  signal?: AbortSignal | undefined
  /** Gets the data after each step, with the step's index. The steps then run one by one. */
  onStep?: ((data: unknown, index: number) => void) | undefined
}

/** The options of {@link Runner.runAll}. */
export interface RunAllOptions {
  /** The requests to run, in this order. Default: all of them. */
  names?: readonly string[] | undefined
  /** How many run at once. Default: `1`. */
  concurrency?: number | undefined
  /** Give a failed request's `Error` as its result, and run the rest. Default: `false`. */
  continueOnError?: boolean | undefined
  /** Ends every request and rejects, even with `continueOnError`. */
  signal?: AbortSignal | undefined
}

/** What a middleware is told about the run. */
export interface MiddlewareContext {
  requestName: string
  config: Config
  def: RequestConfig
}

/** Gives the data for the next step, and may be async. It declares the data's type unchecked. */
export type Middleware<Data = unknown> = (data: Data, context: MiddlewareContext) => unknown

/** The options of {@link Runner.use}. */
export interface MiddlewareOptions {
  /** Run it for every request, after the request's own steps. Default: `false`. */
  global?: boolean | undefined
  /** Of two global ones the higher runs first, and equals run as registered. Default: `0`. */
  priority?: number | undefined
}

/** A request as it would be sent, with secrets hidden. */
export interface RequestPreview {
  method: string
  url: string
  /** With lower-case names. */
  headers: Record<string, string>
  /** As text. A multipart body has a line for each field. */
  body: string | undefined
}

/** Runs the requests of one config. */
export interface Runner {
  /** Gives a request's transformed data. A status outside 2xx rejects. */
  run<Data = unknown>(name: string, overrides?: RunOverrides): Promise<Data>
  /** Gives results by name. The first failure ends the other requests and rejects. */
  runAll(
    overridesByName?: Record<string, RunOverrides | undefined>,
    options?: RunAllOptions,
  ): Promise<Record<string, unknown>>
  /**
   * Gives the result of `run` in parts, and fetches a page only when the loop asks for it. Each
   * part is the array of one page's transformed rows. Without `paginate`, or with a step that needs
   * all rows at once, the whole result is the only part, and it need not be an array.
   */
  pages<Data = unknown>(name: string, overrides?: RunOverrides): AsyncGenerator<Data, void>
  /** The first request that `run` would send. It sends nothing and fetches no token. */
  preview(name: string, overrides?: RunOverrides): Promise<RequestPreview>
  /** Puts `***` in place of the config's secrets and of credentials in a URL's query. */
  redact(text: string): string
  /** The same for headers. One that is named as credentials are is hidden whole. */
  redact(headers: HeadersInput): Record<string, string>
  /** The checked config, with variables expanded. It holds secrets. */
  getConfig(): Config
  /** Registers a middleware, replaces the one of that name, or with `null` removes it. */
  use<Data = unknown>(name: string, fn: Middleware<Data> | null, options?: MiddlewareOptions): this
  /** What loading found odd but not wrong, such as an unknown key. */
  readonly warnings: readonly ConfigIssue[]
}
