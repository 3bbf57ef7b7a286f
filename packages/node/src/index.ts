export { type NodeHandler, nodeHandler } from './node-handler'
export type { NodeHandlerOptions } from './options'
