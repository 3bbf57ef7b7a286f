export { type ConfigOptions, generateConfig } from './config/generate'
export { formatProblem, OpenApiError, type Problem } from './document/problems'
export { type Generated, type GenerateOptions, generateEndpoints } from './generate'
