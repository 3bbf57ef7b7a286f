// In a universal `load` on the server, SvelteKit wraps each response in a proxy that copies what is
// read into the page.

import { entriesOf, hasOnlyGet } from './mocks'

/** The response beneath SvelteKit's proxy, where a look at the body copies nothing. */
export function unwrap(response: Response): Response {
  return response.valueOf() as Response
}

/**
 * A response's header, or `undefined`. Plugins use this because `headers.get()` throws in
 * SvelteKit for every header that the app has not allowed.
 */
export function readHeader(response: Response, name: string): string | undefined {
  const headers: unknown = response.headers
  if (hasOnlyGet(headers)) return headers.get(name)?.toString()
  for (const [key, value] of entriesOf(headers))
    if (key.toLowerCase() === name) return value?.toString()
}
