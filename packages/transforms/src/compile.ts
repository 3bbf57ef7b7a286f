import type { CompileOptions, Pipeline } from './pipeline'
import type { Step } from './steps'

/** Checks the steps and returns a reusable function on data. Throws an `InvalidStepsError`. */
export declare function compile<Context = unknown>(
  steps: readonly Step[],
  options?: CompileOptions<Context>,
): Pipeline<Context>
