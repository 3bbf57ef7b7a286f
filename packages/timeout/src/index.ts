export { TimeoutError } from './error'
export { deadline, type TimeLimit, type TimeoutOptions, timeout } from './timeout'
