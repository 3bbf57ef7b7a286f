export { ConfigError, formatIssue } from './config/error'
export { parseConfig } from './config/parse'
export type { Config, ConfigIssue, LoadedConfig, ParseOptions, RequestConfig } from './config/types'
export { createRunner, type RunnerOptions } from './runner/from-text'
export type {
  Middleware,
  MiddlewareContext,
  MiddlewareOptions,
  RequestPreview,
  RunAllOptions,
  Runner,
  RunOverrides,
} from './runner/types'
