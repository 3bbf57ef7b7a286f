export type { CacheStore } from './store'
