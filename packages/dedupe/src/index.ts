export { dedupe } from './dedupe'
export { SharedBodyError, SupersededError } from './error'
export { type LatestOptions, latest } from './latest'
export type { DedupeOptions } from './options'
