export type { BudgetOptions } from './budget'
export { RetryLimitError } from './error'
export type { RetryContext, RetryOptions } from './policy'
export { retry } from './retry'
