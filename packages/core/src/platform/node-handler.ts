// `@kit/node` is the one fetch handler that the kit knows from the inside. Plugins ask here whether a
// call goes to it, and never import it.

import type { FetchHandler } from '../request'

// A registered symbol, so that the ESM and CJS copies of this module agree.
export const NODE_HANDLER: unique symbol = /* @__PURE__ */ Symbol.for('kit.node')

/** What a handler of `@kit/node` holds under {@link NODE_HANDLER}. */
export interface NodeHandlerParts {
  /** The handler itself, so that a wrapper that copies its properties is not taken for it. */
  handler: FetchHandler
  /** A handler with the same proxy, certificate and connections, and no cookie jar. */
  withoutCookies: FetchHandler
}

/** The parts of a handler from `@kit/node`, or `undefined` for any other. */
export function nodeHandlerOf(fetchHandler: FetchHandler): NodeHandlerParts | undefined {
  const parts = (fetchHandler as { [NODE_HANDLER]?: NodeHandlerParts })[NODE_HANDLER]
  return parts?.handler === fetchHandler ? parts : undefined
}
