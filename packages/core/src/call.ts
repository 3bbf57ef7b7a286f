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
  let response: Response | undefined
  let failure: unknown
  try {
    try {
      if (transformRequest)
        request = (await abortable(signal, () => transformRequest(request))) || request
      if (before) await abortable(signal, () => before(request))
      response = await abortable(signal, () => handler(request), release)
      if (transformResponse) {
        response =
          (await abortable(signal, () => transformResponse(request, response as Response))) ||
          response
      }
      if (after) await abortable(signal, () => after(request, response as Response))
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
