import type { Condition, Step } from '@kit/transforms'

/** A JSON value. An integer beyond 2^53 is a `bigint`, which `JSON.stringify` refuses. */
export type ConfigValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | ConfigValue[]
  | { [key: string]: ConfigValue }

/** A query value. Numbers and booleans are text, as they were typed. */
export type ParamValue = string | null | ParamValue[] | { [key: string]: ParamValue }

/** Credentials, with the options of the `@kit/auth` plugin that `type` names. */
export type AuthConfig = { origins?: string[] } & (
  | { type: 'apiKey'; value: string; in?: 'header' | 'query'; name?: string }
  | { type: 'bearer'; token: string }
  | { type: 'basic'; username: string; password: string }
  | {
      type: 'oauth2'
      tokenUrl: string
      clientId: string
      clientSecret: string
      scope?: string | string[]
      params?: Record<string, string>
      clientAuth?: 'basic' | 'body'
    }
)

/** How a request leads from page to page. */
export type PaginateConfig = {
  /** The dotted path of a page's list of items. Default: the page itself. */
  items?: string
  maxPages?: number
} & (
  | { by: 'link' }
  | {
      by: 'cursor'
      /** The dotted path of the next cursor in a page. */
      cursor: string
      param?: string
    }
  | { by: 'page' | 'offset'; param?: string; start?: number; pageSize?: number }
)

/**
 * What can be set for every request or for one. `headers`, `params` and `pathParams` merge by name.
 * Any other setting on a request replaces the top one whole, and `false` turns it off. Durations
 * are milliseconds, and an option that is left out has its plugin's default.
 */
export interface Settings {
  /** Names are in lower case. */
  headers?: Record<string, string>
  params?: Record<string, ParamValue>
  pathParams?: Record<string, string>
  /** How a list is written in a query. Default: `'brackets'`. */
  arrayFormat?: 'brackets' | 'repeat' | 'comma' | 'indexed'
  /** How a body is encoded. Default: by the content type, else `'json'`. */
  bodyFormat?: 'json' | 'form' | 'multipart'
  /** How a reply is read. Default: by its content type. */
  parse?: 'json' | 'text' | 'csv' | 'ndjson' | 'arrayBuffer' | 'blob' | 'stream'
  /** fetch's option of this name. */
  credentials?: 'omit' | 'same-origin' | 'include'
  auth?: false | AuthConfig
  /** The limit for each attempt. */
  timeout?: false | number
  retry?:
    | false
    | {
        retries?: number
        delay?: number
        backoff?: number
        maxDelay?: number
        jitter?: number | boolean
        retryOn?: number[]
        methods?: string[]
        idempotencyKey?: boolean
      }
  circuitBreaker?:
    | false
    | { threshold?: number; reset?: number; failureRate?: number; window?: number; probes?: number }
  cache?: false | { ttl?: number; staleWhileRevalidate?: number; staleIfError?: number }
  dedupe?: false | { window?: number; methods?: string[] }
  rateLimit?: false | { limit: number; interval?: number; burst?: number }
  poll?:
    | false
    | {
        /** Holds for the parsed body of the last round. */
        until: Condition
        interval?: number
        maxAttempts?: number
      }
  paginate?: false | PaginateConfig
}

/** One request. Its `axiosConfig` has become `timeout`, `parse` and `credentials`. */
export interface RequestConfig extends Settings {
  description?: string
  path: string
  /** In upper case. */
  method: string
  body?: ConfigValue
  transform?: Step[]
}

/**
 * Whom to trust, and the client's certificate. `ca`, `cert` and `key` are each a path or PEM text.
 * `loadConfig` makes every path absolute.
 */
export interface TlsConfig {
  /** The authorities to trust, in place of Node's own. */
  ca?: string
  cert?: string
  key?: string
  /** The path of a PKCS#12 file, in place of `cert` and `key`. */
  pfx?: string
  /** Opens `key` or `pfx`. */
  passphrase?: string
}

/** How all the requests of a config connect. These need Node, and `false` turns one off. */
export interface ConnectionConfig {
  /** The URL of an HTTP or HTTPS proxy, or `'env'` for `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. */
  proxy?: false | string
  tls?: false | TlsConfig
  /** Whether the requests share a cookie jar, which is kept in memory. */
  cookies?: boolean
}

/** A checked config, with its bases and overlays merged and its variables filled in. */
export interface Config extends Settings, ConnectionConfig {
  version: 1
  description?: string
  baseUrl: string
  /** In the order of the file. Look a name up with `Object.hasOwn`. */
  requests: Record<string, RequestConfig>
}

/** A fault or a warning, and where it is. It never repeats a value, which may be a secret. */
export interface ConfigIssue {
  message: string
  /** The keys that lead to it, such as `['requests', 'users', 'method']`. */
  path: (string | number)[]
  file?: string
  /** From 1, as is `column`. A config given as an object has neither. */
  line?: number
  column?: number
}

/** What `loadConfig` and `parseConfig` return. */
export interface LoadedConfig {
  config: Config
  warnings: ConfigIssue[]
  /** The values that came from the environment or are credentials, longest first, none empty. */
  secrets: string[]
}

/** A config before it is checked: an object, or a string (text to `parseConfig`, else a path). */
export type ConfigSource = string | object

/** Options of `parseConfig`. */
export interface ParseOptions {
  /** The variables for `${env.NAME}`. Default: none. */
  env?: Record<string, string | undefined> | undefined
  /** Texts or objects to merge over the config, in order. Default: none. */
  overlays?: readonly ConfigSource[] | undefined
  /** What to call the text in messages. Default: nothing. */
  file?: string | undefined
}

/** Options of `loadConfig`. */
export interface LoadOptions {
  /** The variables for `${env.NAME}`. They win over `envFiles`. Default: `process.env`. */
  env?: Record<string, string | undefined> | undefined
  /** `.env` files, of which a later one wins. Default: the `.env` beside the config, if any. */
  envFiles?: readonly string[] | undefined
  /**
   * Paths or objects to merge over the config, in order. A bare name such as `prod` stands for
   * `api.prod.yaml` beside `api.yaml`. Default: none.
   */
  overlays?: readonly ConfigSource[] | undefined
}
