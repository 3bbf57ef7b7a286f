export { handlers } from './handlers'
export { enterNextRender } from './next-render'
export { serve } from './server'
export { deferred, hang, rejection } from './waits'
