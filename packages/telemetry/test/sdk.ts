import { context, metrics, propagation, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node'
import { onTestFinished } from 'vitest'

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** Registers the real SDK for the current test. */
export function startSdk({ processors = [], register = {} } = {}) {
  const exporter = new InMemorySpanExporter()
  const spanProcessors = [new SimpleSpanProcessor(exporter), ...processors]
  new NodeTracerProvider({ spanProcessors }).register(register)
  const reader = new Reader()
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  onTestFinished(() => {
    for (const api of [context, metrics, propagation, trace]) api.disable()
  })
  return {
    spans: () =>
      exporter
        .getFinishedSpans()
        .filter((span) => span.instrumentationScope.name === '@kit/telemetry'),
    /** Each series of a metric, as its attributes with its `value`. */
    async series(name) {
      const { scopeMetrics } = (await reader.collect()).resourceMetrics
      const metric = scopeMetrics[0].metrics.find(({ descriptor }) => descriptor.name === name)
      return metric?.dataPoints.map(({ attributes, value }) => ({ ...attributes, value }))
    },
    metric: async () => (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics[0],
  }
}

/** Runs `work` under a span of the caller's own, and returns that span. */
export const inSpan = (work) =>
  trace.getTracer('app').startActiveSpan('caller', async (span) => {
    await work()
    span.end()
    return span
  })
