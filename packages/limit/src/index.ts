export type { Pace, RateLimitStore } from './store'
