// The parts of `@opentelemetry/api` that `tracing` uses. They are described here and not imported,
// so that neither a bundler nor a type checker looks for a package that may not be installed.

export type Attributes = Record<string, string | number | boolean>

export interface Context {
  getValue(key: symbol): unknown
  setValue(key: symbol, value: unknown): Context
  deleteValue(key: symbol): Context
}

export interface Span {
  setAttributes(attributes: Attributes): unknown
  setStatus(status: { code: number }): unknown
  addEvent(name: string, attributes?: Attributes): unknown
  end(): void
}

export interface Histogram {
  record(value: number, attributes: Attributes, context?: Context): void
}

export interface Counter {
  add(value: number, attributes: Attributes): void
}

interface Tracer {
  startSpan(name: string, options: { kind: number; attributes: Attributes }, parent: Context): Span
}

export interface Meter {
  createHistogram(
    name: string,
    options: { description: string; unit: string; advice: { explicitBucketBoundaries: number[] } },
  ): Histogram
  // These are optional, so that a hand-made meter with only a histogram still has the shape.
  createCounter?(name: string, options: { description: string; unit: string }): Counter
  createUpDownCounter?(name: string, options: { description: string; unit: string }): Counter
}

type Carrier = Record<string, string>

/** The `@opentelemetry/api` module has this shape, and so do the providers of an SDK. */
export interface OpenTelemetry {
  trace?: { getTracer(name: string): Tracer } | undefined
  metrics?: { getMeter(name: string): Meter } | undefined
  context?: { active(): Context; with<T>(context: Context, work: () => T): T } | undefined
  propagation?:
    | {
        inject(
          context: Context,
          carrier: Carrier,
          setter: { set(carrier: Carrier, key: string, value: string): void },
        ): void
      }
    | undefined
}

export const SPAN_KIND_CLIENT = 2
export const STATUS_ERROR = 2

// Copies of the API with one major version work together through these two keys, so they are fixed.
const REGISTRY = 'opentelemetry.js.api.1'
const SPAN = 'OpenTelemetry Context Key SPAN'

/** What the app's SDK has registered so far, if anything. */
export function registered(): OpenTelemetry | undefined {
  return (globalThis as Record<symbol, OpenTelemetry | undefined>)[Symbol.for(REGISTRY)]
}

/** The active context, which is an empty one in an app that has no context manager. */
export function activeContext(api: OpenTelemetry): Context {
  return api.context?.active() ?? contextOf({})
}

function contextOf(values: Record<symbol, unknown>): Context {
  return {
    getValue: (key) => values[key],
    setValue: (key, value) => contextOf({ ...values, [key]: value }),
    deleteValue: (key) => contextOf({ ...values, [key]: undefined }),
  }
}

/** `context` with `span` as its active span. */
export function withSpan(context: Context, span: Span): Context {
  return context.setValue(Symbol.for(SPAN), span)
}

/** The span that is active now. */
export function activeSpan(api: OpenTelemetry | undefined): Span | undefined {
  return api?.context?.active().getValue(Symbol.for(SPAN)) as Span | undefined
}
