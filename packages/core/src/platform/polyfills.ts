// React Native and Jest's jsdom environment have no streams. Their `Response` comes from a polyfill:
// whatwg-fetch's has no `body`, and node-fetch's would turn a web stream into text.

import { isReplayable } from './bodies'
import { isMock } from './mocks'

/**
 * Whether a response's body can be passed on as a stream, in a response made by `rebuildResponse`.
 * If not, `blobOf` gives it whole.
 */
export function canStream(response: Response): boolean {
  const rebuilt = globalThis.Response?.prototype ?? {}
  if (!('body' in rebuilt) || 'buffer' in rebuilt || !globalThis.ReadableStream) return false
  return isMock(response) ? !isReplayable(response.body) : 'body' in response
}
