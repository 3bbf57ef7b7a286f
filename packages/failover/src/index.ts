export { type FailoverHooks, type FailoverMembers, failover } from './failover'
export type { HostHealth } from './host'
export type { FailoverOptions } from './options'
