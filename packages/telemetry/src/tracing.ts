import { checkList, type KitRequest, type Plugin } from '@kit/core'
import { type Timings, whenTimed } from '@kit/core/plugin'
import {
  absoluteUrl,
  durationOf,
  failureAttributes,
  KNOWN_METHODS,
  responseAttributes,
  SCOPE,
  serverAttributes,
  timingAttributes,
} from './conventions'
import { eventHooks } from './events'
import { quietly } from './failure'
import {
  type Attributes,
  activeContext,
  type Context,
  type OpenTelemetry,
  registered,
  SPAN_KIND_CLIENT,
  STATUS_ERROR,
  withSpan,
} from './open-telemetry'
import { type Propagate, resolvePropagate } from './propagate'
import { redactedUrl } from './redact'
import { countAttempt, resetCount, withCount } from './resends'

/** The options of {@link tracing}. */
export interface TracingOptions {
  /** The `@opentelemetry/api` module, or your own providers. Default: what the SDK registered. */
  api?: OpenTelemetry | undefined
  /**
   * Further origins that get `traceparent`, a function that alone decides, or `false` for none.
   * Default: the page's origin in a browser, and elsewhere that of `baseUrl` if there is one.
   */
  propagate?: Propagate | undefined
  /** The query parameters whose values may be shown. A credential never is. Default: none. */
  showQuery?: readonly string[] | undefined
  /** The methods that are not reported as `_OTHER`. Default: those of RFC 9110, PATCH and QUERY. */
  knownMethods?: readonly string[] | undefined
}

interface Attempt {
  /** With the attempt's span active. */
  context: Context
  timings?: Timings
  end(outcome: Attributes): void
}

/**
 * Reports each attempt to OpenTelemetry as a client span and a duration, and sends `traceparent`.
 * It also counts retries, circuit changes, queues and cache hits. It does nothing until the app
 * has registered an SDK.
 *
 * @example
 * const client = createClient({ plugins: [tracing(), retry()] })
 * await client('/menu', { tracing: { propagate: false } })
 */
export function tracing(
  options: TracingOptions = {},
): Plugin<{ tracing?: { propagate?: boolean | undefined } | false | undefined }> {
  const { api: given, showQuery = [], knownMethods = KNOWN_METHODS } = options
  if (given !== undefined && !(given?.trace?.getTracer || given?.metrics?.getMeter)) {
    throw new TypeError('tracing api must be the @opentelemetry/api module, or have its shape')
  }
  checkList('tracing showQuery', showQuery, 'string')
  checkList('tracing knownMethods', knownMethods, 'string')
  const mayPropagate = resolvePropagate('tracing propagate', options.propagate)
  // Looked up at each use, since a client is often made before the SDK starts.
  const currentApi = (): OpenTelemetry | undefined => given ?? registered()

  function begin(api: OpenTelemetry, request: KitRequest): Attempt {
    const { method } = request
    const isKnown = knownMethods.includes(method)
    const url = absoluteUrl(request.url)
    const shared = { 'http.request.method': isKnown ? method : '_OTHER', ...serverAttributes(url) }
    const attributes: Attributes = {
      ...shared,
      'url.full': redactedUrl({ ...request, url: url?.href ?? request.url }, showQuery),
    }
    if (!isKnown) attributes['http.request.method_original'] = method
    const resends = countAttempt(request)
    if (resends) attributes['http.request.resend_count'] = resends

    const parent = activeContext(api)
    const span = api.trace
      ?.getTracer(SCOPE)
      .startSpan(isKnown ? method : 'HTTP', { kind: SPAN_KIND_CLIENT, attributes }, parent)
    const context = span ? withSpan(parent, span) : parent
    const startedAt = performance.now()
    return {
      context,
      end(outcome) {
        const seconds = (performance.now() - startedAt) / 1000
        quietly(() => durationOf(api)?.record(seconds, { ...shared, ...outcome }, context))
        quietly(() => {
          span?.setAttributes({ ...outcome, ...timingAttributes(this.timings) })
          if (outcome['error.type']) span?.setStatus({ code: STATUS_ERROR })
          span?.end()
        })
      },
    }
  }

  return {
    name: 'tracing',
    order: 1200,
    wrap: (next) =>
      async function withTracing(request) {
        const api = currentApi()
        const attempt = api && quietly(() => begin(api, request))
        if (!attempt) return next(request)
        try {
          const { propagate = mayPropagate(request) } = request.options.tracing || {}
          const traced = propagate ? withTraceHeaders(api, attempt.context, request) : request
          const timed = whenTimed(traced, (timings) => {
            attempt.timings = timings
          })
          const response = await (api.context?.with(attempt.context, () => next(timed)) ??
            next(timed))
          attempt.end(responseAttributes(response))
          return response
        } catch (error) {
          attempt.end(failureAttributes(request, error))
          throw error
        }
      },
    hooks: {
      ...eventHooks(currentApi),
      transformRequest: withCount,
      // A poll's next round is a new request and not a resend.
      onPoll: resetCount,
    },
  }
}

function withTraceHeaders(api: OpenTelemetry, context: Context, request: KitRequest): KitRequest {
  // A caller who set `traceparent` is carrying a trace by hand, which ours would cut short.
  if (request.headers.traceparent) return request
  const added: Record<string, string> = {}
  quietly(() =>
    api.propagation?.inject(context, added, {
      set(carrier, name, value) {
        carrier[name.toLowerCase()] = value
      },
    }),
  )
  return { ...request, headers: { ...added, ...request.headers } }
}
