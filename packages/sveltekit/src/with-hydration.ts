import { rebuildResponse } from '@kit/core'
import { readTicket } from './ticket'

/** As much of the argument of SvelteKit's `handleFetch` as is used here. */
interface FetchInput {
  event: { url: URL }
  request: Request
  fetch: typeof fetch
}

/**
 * Makes the `handleFetch` hook that `forLoad` needs. Every real request, retries included, goes to
 * `handleFetch`. Default: it is sent as it is.
 *
 * @example
 * // src/hooks.server.ts
 * export const handleFetch = withHydration()
 */
export function withHydration<Input extends FetchInput>(
  handleFetch: (input: Input) => Response | Promise<Response> = ({ request, fetch }) =>
    fetch(request),
): (input: Input) => Promise<Response> {
  if (typeof handleFetch !== 'function') {
    throw new TypeError('Call withHydration with your handleFetch function, or with nothing')
  }
  return async (input) => {
    const run = readTicket(input.request.signal)
    if (!run) return handleFetch(input)

    const answer = await run()
    // SvelteKit is about to check CORS a second time. The answer passed when it was fetched, but
    // its `headers.get` has been made to throw since, and a stored one may name another of our hosts.
    const response = rebuildResponse(answer, answer.body)
    const { origin } = input.event.url
    if (new URL(input.request.url).origin !== origin) {
      response.headers.set('access-control-allow-origin', origin)
    }
    return response
  }
}
