export { compile } from './compile'
export { InvalidStepsError, type StepFault, TransformError } from './errors'
export type { CompileOptions, Middleware, Pipeline } from './pipeline'
export type { CoerceRule, Condition, Step } from './steps'
