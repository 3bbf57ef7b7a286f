export { dedupe } from './dedupe'
export { SharedBodyError } from './error'
export type { DedupeOptions } from './options'
