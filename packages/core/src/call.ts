import { abortable } from './abort'
import type { Handler } from './contract'
import { HttpError } from './errors'
import { release } from './platform/bodies'
import type { KitRequest } from './request'

/** One call from its first hook to its last, with `handler` as the plugins in between. */
export async function runCall(
  request: KitRequest,
  handler: Handler,
  throwOnHttpError: boolean | undefined,
): Promise<Response> {
  const { hooks, signal } = request
  const { transformRequest, before, transformResponse, after, onComplete } = hooks
  // A hook may add a signal to the caller's, so each wait takes the request's latest.
  const wait = <T>(work: () => T | Promise<T>, discard?: (late: T) => void): T | Promise<T> =>
    abortable(request.signal, work, discard)
  let response: Response | undefined
  let failure: unknown
  try {
    try {
      if (transformRequest) request = (await wait(() => transformRequest(request))) || request
      if (before) await wait(() => before(request))
      response = await wait(() => handler(request), release)
      if (transformResponse) {
        response = (await wait(() => transformResponse(request, response as Response))) || response
      }
      if (after) await wait(() => after(request, response as Response))
    } catch (error) {
      release(response)
      throw error
    }
    if (throwOnHttpError && response.status >= 400) throw new HttpError(request, response)
    return response
  } catch (error) {
    failure = error
    if (signal?.aborted) await hooks.onAbort?.(request)
    await hooks.onError?.(request, error)
    throw error
  } finally {
    if (onComplete) await onComplete(request, response, failure)
  }
}
