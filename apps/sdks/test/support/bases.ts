import { createClient } from '@kit/core'

/** The client that a recipe extends, for `describe.each(bases)('on %s', (_name, base) => ...)`. */
export const bases = [["Node's fetch", createClient()]]
