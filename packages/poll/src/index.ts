export { PollLimitError } from './error'
export type { PollOptions, PollRound } from './options'
export { poll } from './poll'
