export { forLoad } from './for-load'
export { withHydration } from './with-hydration'
