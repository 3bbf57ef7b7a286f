export { handlers } from './handlers'
export { serve } from './server'
export { deferred, hang, rejection } from './waits'
