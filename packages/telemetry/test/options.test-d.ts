import { createClient } from '@kit/core'
import { type LogRecord, logger, requestId, tracing } from '@kit/telemetry'
import * as api from '@opentelemetry/api'
import { MeterProvider } from '@opentelemetry/sdk-metrics'
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node'
import pino from 'pino'
import { expectTypeOf } from 'vitest'

logger({ log: console })
logger({ log: (record) => expectTypeOf(record).toEqualTypeOf<LogRecord>() })
tracing({ api: { ...api, trace: new NodeTracerProvider(), metrics: new MeterProvider() } })

const client = createClient({
  plugins: [logger({ log: pino() }), requestId(), tracing({ api })],
  hooks: { onRequestId: (_request, { id }) => expectTypeOf(id).toBeString() },
})
client('/users', { logger: false, requestId: 'abc', tracing: { propagate: false } })
// @ts-expect-error an ID is a string
client('/users', { requestId: 1 })
// @ts-expect-error the plugin is missing
createClient({ plugins: [logger()] })('/users', { tracing: false })
