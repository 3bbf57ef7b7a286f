import nodeFetch from 'node-fetch'

/** For `describe.each(handlers)('on %s', (_name, fetchHandler) => ...)`. */
export const handlers = [
  ['native fetch', fetch],
  ['node-fetch', nodeFetch],
]
