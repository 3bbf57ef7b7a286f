export { ConfigError, formatIssue } from './config/error'
export { loadConfig } from './config/load'
export { parseConfig } from './config/parse'
export type {
  Config,
  ConfigIssue,
  LoadedConfig,
  LoadOptions,
  ParseOptions,
  RequestConfig,
} from './config/types'
export { createRunner, type RunnerOptions } from './runner/from-file'
export type {
  Middleware,
  MiddlewareContext,
  MiddlewareOptions,
  RequestPreview,
  RunAllOptions,
  Runner,
  RunOverrides,
} from './runner/types'
