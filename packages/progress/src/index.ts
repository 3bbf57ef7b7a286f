export type { Progress, ProgressListener } from './meter'
export { type ProgressOptions, progress } from './progress'
