export { type LoggerOptions, logger } from './logger'
export type { LogRecord } from './record'
export { type RequestIdHooks, type RequestIdOptions, requestId } from './request-id'
export { type TracingOptions, tracing } from './tracing'
