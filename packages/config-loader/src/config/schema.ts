import * as z from 'zod/mini'
import {
  choice,
  convert,
  count,
  duration,
  either,
  expecting,
  filledText,
  flag,
  headerName,
  headerValue,
  kinds,
  list,
  map,
  method,
  notes,
  number,
  record,
  type Schema,
  text,
  unread,
  url,
} from './values'

/** The format, and the parts of it that its JSON Schema names. */
export interface Schemas {
  config: Schema
  version: Schema
  request: Schema
  /** Any data here: `@kit/transforms` checks steps. */
  step: Schema
  param: Schema
  settings: Record<string, Schema>
}

let built: Schemas | undefined

/** Built on first use, so that importing the package does no work. */
export function schemas(): Schemas {
  built ??= build()
  return built
}

function build(): Schemas {
  const param: Schema = z.lazy(() => paramForms)
  const paramForms = either(text(), list(param), record(text(), param), expecting('null', z.null()))
  const step = z.unknown()
  const settings = {
    headers: record(headerName(), headerValue()),
    params: record(text(), param),
    pathParams: record(text(), text()),
    arrayFormat: choice('brackets', 'repeat', 'comma', 'indexed'),
    bodyFormat: choice('json', 'form', 'multipart'),
    parse: choice('json', 'text', 'csv', 'ndjson', 'arrayBuffer', 'blob', 'stream'),
    credentials: choice('omit', 'same-origin', 'include'),
    auth: orOff(auth()),
    paginate: orOff(paginate()),
    ...pluginSettings(),
  }
  const request = map(
    { path: filledText() },
    {
      method: method(),
      body: unread(),
      transform: list(step),
      axiosConfig: axiosConfig(),
      ...settings,
    },
  )
  const version = expecting('1, the only version that this release reads', z.literal(1))
  const connection = connectionSettings()
  const config = map(
    { baseUrl: url({ allowPath: true }), requests: record(filledText(), request) },
    {
      version,
      extends: either(filledText(), list(filledText())),
      ...settings,
      ...connection,
    },
  )
  const laterKeys = Object.keys(connection)
  notes.set(config, { expected: 'a map', laterKeys })
  notes.set(request, { expected: 'a map', topKeys: laterKeys })
  return { config, version, request, step, param, settings }
}

function orOff(...forms: Schema[]): Schema {
  return either(...forms, expecting('false', z.literal(false)))
}

function connectionSettings(): Record<string, Schema> {
  // Any scheme passes here, so that a SOCKS proxy can be told as one.
  const proxy = text(
    'a URL such as http://proxy.example.com:3128, or env',
    /^\s*(env\s*$|\w+:\/\/)/,
  )
  const pem = expecting('a path, or PEM text', filledText())
  const pfx = expecting('a path', filledText())
  return {
    proxy: orOff(convert(proxy, (value) => `${value}`.trim())),
    tls: orOff(map({}, { ca: pem, cert: pem, key: pem, pfx, passphrase: text() })),
    cookies: flag(),
  }
}

function pluginSettings(): Record<string, Schema> {
  const withDefaults = convert(expecting('true', z.literal(true)), () => ({}))
  const lifetime = duration(0, 3650 * 864e5)
  const retry = {
    retries: count(0),
    delay: duration(),
    backoff: number(1),
    maxDelay: duration(),
    jitter: either(number(0, 1), flag()),
    retryOn: list(count(100, 599)),
    methods: list(method()),
    idempotencyKey: flag(),
  }
  const circuitBreaker = {
    threshold: count(1),
    reset: duration(1),
    failureRate: number(0, 1),
    window: duration(1),
    probes: count(1, 1000),
  }
  const cache = { ttl: lifetime, staleWhileRevalidate: lifetime, staleIfError: lifetime }
  return {
    timeout: orOff(duration(1)),
    retry: orOff(
      map({}, retry),
      convert(retry.retries, (retries) => ({ retries })),
      withDefaults,
    ),
    circuitBreaker: orOff(map({}, circuitBreaker), withDefaults),
    cache: orOff(
      map({}, cache),
      convert(lifetime, (ttl) => ({ ttl })),
      withDefaults,
    ),
    dedupe: orOff(map({}, { window: duration(), methods: list(method()) }), withDefaults),
    rateLimit: orOff(
      map({ limit: count(1) }, { interval: duration(1, 3650 * 864e5), burst: count(1) }),
    ),
    poll: orOff(map({ until: z.unknown() }, { interval: duration(), maxAttempts: count(1) })),
  }
}

function auth(): Schema {
  const origins = list(url())
  return kinds(
    'type',
    map(
      { type: choice('apiKey'), value: filledText() },
      { in: choice('header', 'query'), name: filledText(), origins },
    ),
    map({ type: choice('bearer'), token: filledText() }, { origins }),
    map(
      { type: choice('basic'), username: text('text with no colon', /^[^:]*$/), password: text() },
      { origins },
    ),
    map(
      {
        type: choice('oauth2'),
        tokenUrl: url(),
        clientId: filledText(),
        clientSecret: filledText(),
      },
      {
        scope: either(text(), list(text())),
        params: record(text(), text()),
        clientAuth: choice('basic', 'body'),
        origins,
      },
    ),
  )
}

function paginate(): Schema {
  const shared = { items: filledText(), maxPages: count(1) }
  const param = filledText()
  return kinds(
    'by',
    map({ by: choice('link') }, shared),
    map({ by: choice('cursor'), cursor: filledText() }, { param, ...shared }),
    map(
      { by: choice('page', 'offset') },
      { param, start: count(0), pageSize: count(1), ...shared },
    ),
  )
}

function axiosConfig(): Schema {
  const responseType = choice('json', 'text', 'arraybuffer', 'blob', 'stream', 'document')
  const schema = map({}, { timeout: duration(), responseType, withCredentials: flag() })
  const otherKeys =
    'Ignored: only timeout, responseType and withCredentials are read from axiosConfig'
  notes.set(schema, { expected: 'a map', otherKeys })
  return schema
}
