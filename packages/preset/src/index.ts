export { type RecommendedOptions, recommended } from './recommended'
