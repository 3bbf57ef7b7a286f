import { createClient } from '@kit/core'
import { nodeHandler } from '@kit/node'

/** The client that a recipe extends, for `describe.each(bases)('on %s', (_name, base) => ...)`. */
export const bases = [
  ["Node's fetch", createClient()],
  ['nodeHandler', createClient({ fetchHandler: nodeHandler() })],
]
